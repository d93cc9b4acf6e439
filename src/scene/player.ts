import type { Frame } from '../formats/gif.js';
import type { Image } from '../formats/image.js';
import type { Layout } from '../formats/layout.js';
import type { CaptureOptions } from '../screen/capture-options.js';
import type { DisplayOptions } from '../screen/options.js';
import { Screen } from '../screen/screen.js';
import { ColorNames } from '../server/color/color-names.js';
import { FontCache } from '../server/fonts/font-cache.js';
import type { CompareOptions } from '../snapshot/options.js';
import type { Size } from '../support/geometry.js';
import { atPlace, type Place } from '../support/input-error.js';
import type { Kit } from '../xt/index.js';
import { draw } from './draw.js';
import { explainResource } from './explain.js';
import { Film } from './film.js';
import type { Step } from './read/steps.js';
import type { Scene } from './scene.js';
import { placing, Stage, valuesOf } from './stage.js';

export interface PlayerOptions {
  /** Wins over a scene's own `screen`. */
  readonly screen?: Size & { readonly depth?: number };
  readonly fontPath?: readonly string[];
  /** Wins over a scene's `snapshot` options, though not over a step's. */
  readonly capture?: CaptureOptions;
}

export interface Snapshot {
  readonly name: string | undefined;
  readonly image: Image;
  readonly compare: CompareOptions;
}

export interface PlayOptions {
  /** Record an animation. */
  readonly frames?: boolean;
  /** Resize the top-level window before the first step. */
  readonly size?: Size;
  /** Takes each snapshot as it is made, in place of `Played.snapshots`, so that a long scene holds one at a time. */
  readonly onSnapshot?: (snapshot: Snapshot) => void;
}

export interface Played {
  readonly snapshots: readonly Snapshot[];
  readonly frames: readonly Frame[];
  readonly warnings: readonly string[];
  /** The files that were read. */
  readonly inputs: readonly string[];
}

type SnapshotStep = Extract<Step, { verb: 'snapshot' }>;

/** Plays scenes, each on a fresh screen. Only fonts and colour names carry over from one to the next. */
export class ScenePlayer {
  private readonly display: DisplayOptions;
  private readonly capture: CaptureOptions;

  constructor({ screen, fontPath, capture = {} }: PlayerOptions = {}) {
    this.display = {
      ...withoutUndefined(screen ?? {}),
      fontPath,
      fontCache: new FontCache(),
      colorNames: new ColorNames(),
    };
    this.capture = withoutUndefined(capture);
  }

  async play(scene: Scene, options: PlayOptions = {}): Promise<Played> {
    const snapshots: Snapshot[] = [];
    const { size = scene.variation.size, onSnapshot = (snapshot) => snapshots.push(snapshot) } = options;
    const stage = await Stage.open(scene, this.display);
    const { screen } = stage;
    try {
      await stage.start();
      const start = { file: scene.file };
      if (size) await perform(screen, { verb: 'resize', value: size, place: start });
      const film = options.frames ? new Film(screen, { ...scene.contents.snapshot, ...this.capture }) : undefined;
      for (const step of withSnapshot(scene.contents.steps ?? [], start)) {
        if (step.verb === 'snapshot' && scene.runsProgram) await placing(step.place, screen.askWidgets());
        if (step.verb === 'snapshot') onSnapshot(this.snapshot(stage, step));
        else for (const part of film?.slices(step) ?? [step]) await perform(screen, part);
      }
      return { snapshots, frames: film?.frames ?? [], warnings: screen.warnings, inputs: stage.inputs };
    } finally {
      await screen.close();
    }
  }

  /** Says which line gave a widget's resource its value. */
  async explain(scene: Scene, widget: string, resource: string): Promise<string> {
    const stage = await Stage.open({ ...scene, contents: { ...scene.contents, run: undefined } }, this.display);
    await stage.start();
    return atPlace({ file: scene.file }, () => explainResource(stage, widget, resource));
  }

  private snapshot({ scene, screen }: Stage, { value, place }: SnapshotStep): Snapshot {
    const general = scene.contents.snapshot;
    const { name, maxPixels, maxRatio, threshold, mask: _, ...capture } = { ...general, ...this.capture, ...value };
    const mask = [...(general?.mask ?? []), ...(value.mask ?? [])];
    const image = atPlace(place, () => screen.capture(capture));
    return { name, image, compare: { maxPixels, maxRatio, threshold, mask } };
  }
}

/** The windows of a real program, with its widgets' names where it tells them. */
export async function programLayout(
  argv: readonly string[],
  { screen: size, fontPath }: PlayerOptions,
): Promise<Layout> {
  const screen = new Screen({ ...size, fontPath });
  try {
    await screen.launch(argv);
    await screen.askWidgets();
    return screen.layout();
  } finally {
    await screen.close();
  }
}

function withoutUndefined<T extends object>(options: T): Partial<T> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** A scene without a snapshot step ends in one. */
function withSnapshot(steps: readonly Step[], place: Place): readonly Step[] {
  return steps.some(({ verb }) => verb === 'snapshot') ? steps : [...steps, { verb: 'snapshot', value: {}, place }];
}

async function perform(screen: Screen<Kit>, step: Exclude<Step, SnapshotStep>): Promise<void> {
  if (step.verb === 'waitFor') return placing(step.place, screen.waitFor(step.value));
  atPlace(step.place, () => act(screen, step));
  return placing(step.place, screen.settled());
}

function act(screen: Screen<Kit>, { verb, value }: Exclude<Step, { verb: 'snapshot' | 'waitFor' }>): void {
  switch (verb) {
    case 'move':
    case 'click':
    case 'press':
    case 'release':
      screen[verb](value);
      break;
    case 'type':
    case 'key':
    case 'popup':
    case 'popdown':
      screen[verb](value);
      break;
    case 'maximize':
    case 'closeWindow':
      screen[verb](value);
      break;
    case 'wait':
      screen.wait(value);
      break;
    case 'resize':
      screen.resize(value);
      break;
    case 'draw':
      draw(screen, value);
      break;
    case 'set':
      screen.set(
        value.widget,
        valuesOf(value.resources, screen.app.findWidget(value.widget)?.className),
        (key) => value.resources.get(key)?.place,
      );
  }
}
