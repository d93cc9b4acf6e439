import { dirname, isAbsolute, join, resolve } from 'node:path';
import { type Blueprint, mount } from '../screen/mount.js';
import type { DisplayOptions } from '../screen/options.js';
import { Screen } from '../screen/screen.js';
import { atPlace, type Place, withPlace } from '../support/input-error.js';
import { readNamedText } from '../support/text.js';
import { checkWidgetCount } from '../xt/creation.js';
import type { Kit, Values } from '../xt/index.js';
import type { Placed } from './document/values.js';
import { loadClasses } from './modules.js';
import { readDrawCalls } from './read/draw.js';
import type { ResourceValue, WidgetDescription } from './read/widget.js';
import type { Scene } from './scene.js';

/** A scene's screen, with its resources loaded. */
export class Stage {
  private readonly files: string[] = [];

  private constructor(
    readonly scene: Scene,
    readonly screen: Screen<Kit>,
  ) {}

  /** `display` wins over the scene's own screen, and a matrix over both. */
  static async open(scene: Scene, display: DisplayOptions): Promise<Stage> {
    const { contents, variation, file } = scene;
    const folder = dirname(file);
    const modules = (contents.modules ?? []).map(({ value, place }) => ({ value: beside(file, value), place }));
    const options = {
      ...contents.screen?.value,
      ...display,
      ...variation.screen,
      ...(variation.depth && { depth: variation.depth }),
      kit: variation.kit ?? contents.kit,
      classes: await loadClasses(modules),
      application: contents.application,
      wm: contents.wm,
      logsText: contents.steps?.some(({ value }) => typeof value === 'object' && 'text' in value) ?? false,
      folder,
    };
    const stage = new Stage(
      scene,
      atPlace(contents.screen?.place ?? { file }, () => new Screen<Kit>(options)),
    );
    stage.files.push(file, ...modules.map(({ value }) => value));
    for (const name of contents.resourceFiles ?? []) stage.loadResourceFile(name);
    for (const lines of [contents.resources, variation.resources]) {
      if (lines) stage.screen.database.load(lines.value, lines.place, { folder });
    }
    return stage;
  }

  /** The files that the scene has read so far. */
  get inputs(): string[] {
    const pictures = this.scene.contents.root ? this.screen.app.pictures.files : [];
    return [...this.files, ...this.screen.database.includedFiles, ...pictures];
  }

  /** Mounts the scene's widgets and launches its program. */
  async start(): Promise<void> {
    const { file, contents } = this.scene;
    const { root, run, env, timeout, patience, fontDir } = contents;
    if (root) {
      checkWidgetCount(countOf(root), root.place);
      atPlace(root.place, () => {
        mount(this.screen.app, blueprintOf(root));
        this.screen.handlePending();
      });
    }
    if (!run) return;
    const options = { cwd: dirname(file), env, timeout, patience, fontDir: fontDir && resolve(dirname(file), fontDir) };
    await placing(run.place, this.screen.launch(run.value, options));
  }

  private loadResourceFile({ value, place }: Placed<string>): void {
    const file = beside(this.scene.file, value);
    this.files.push(file);
    this.screen.database.load(readNamedText(file, place), { file }, { folder: dirname(file) });
  }
}

function beside(sceneFile: string, name: string): string {
  return isAbsolute(name) ? name : join(dirname(sceneFile), name);
}

/** Gives a place to the failure of something asynchronous. */
export async function placing(place: Place, work: Promise<unknown>): Promise<void> {
  try {
    await work;
  } catch (error) {
    throw withPlace(error, place);
  }
}

export function valuesOf(resources: ReadonlyMap<string, ResourceValue>, className: string | undefined): Values {
  const isDrawList = (key: string): boolean => key === 'draw' && className === 'DrawArea';
  return Object.fromEntries(
    [...resources].map(([key, { value, node }]) => [key, isDrawList(key) ? readDrawCalls(node) : value]),
  );
}

function countOf({ children, popups }: WidgetDescription): number {
  return [...children, ...popups].reduce((count, inner) => count + countOf(inner), 1);
}

function blueprintOf({ className, name, resources, children, popups }: WidgetDescription): Blueprint {
  return {
    class: className.value,
    name,
    values: valuesOf(resources, className.value),
    children: children.map(blueprintOf),
    popups: popups.map(blueprintOf),
    placeOf: (key) => (resources.get(key) ?? className).place,
  };
}
