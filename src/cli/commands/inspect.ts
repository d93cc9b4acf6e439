import type { Layout } from '../../formats/layout.js';
import { PngFile } from '../../formats/png-file.js';
import { programLayout, type Scene, ScenePlayer, type Snapshot } from '../../scene/index.js';
import { formatFinding, lintLayout } from '../../snapshot/layout/lint.js';
import { formatTree } from '../../snapshot/layout/tree.js';
import { snapshotName } from '../../snapshot/names.js';
import { counted, printable } from '../../snapshot/wording.js';
import { readBytes } from '../../support/files.js';
import type { Size } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import type { ScreenFlags } from '../shared-options.js';
import { failureResult, type Job, Plan } from '../suite/plan.js';
import { Terminal } from '../terminal.js';

interface InspectFlags extends ScreenFlags {
  readonly filter?: readonly string[];
}

/** Goes through scenes one by one, for the commands that look at widgets and not at pixels. */
class Inspector {
  readonly terminal = new Terminal();
  readonly player: ScenePlayer;
  readonly jobs: readonly Job[];
  private readonly plan: Plan;

  constructor(paths: readonly string[], flags: InspectFlags) {
    this.plan = new Plan(paths);
    this.jobs = this.plan.select(flags);
    this.player = new ScenePlayer({ screen: flags.screen, fontPath: flags.fontPath, capture: { area: 'screen' } });
  }

  /** Returns whether every scene could be played. */
  async eachScene(visit: (scene: Scene, job: Job) => Promise<void>): Promise<boolean> {
    let isSound = true;
    for (const job of this.jobs) {
      let failure = job.error;
      try {
        if (!failure) await visit(this.plan.scenes.sceneOf(job), job);
      } catch (error) {
        failure = failureResult(job.name, job.file, error);
      }
      if (failure) this.terminal.result(failure);
      isSound &&= !failure;
    }
    return isSound;
  }

  async eachLayout(
    scene: Scene,
    job: Job,
    size: Size | undefined,
    visit: (name: string, layout: Layout) => void,
  ): Promise<void> {
    const wanted = new Set(job.snapshots);
    const onSnapshot = ({ name, image }: Snapshot): void => {
      const fullName = snapshotName(job.name, name);
      if (image.layout && wanted.has(fullName)) visit(fullName, image.layout);
    };
    const { warnings } = await this.player.play(scene, { size, onSnapshot });
    this.terminal.warnings({ file: job.file }, warnings);
  }
}

export async function tree(paths: readonly string[], program: readonly string[], flags: InspectFlags): Promise<number> {
  if (paths.length > 0 === program.length > 0) throw new InputError('give either scenes, or a program after "--"');
  if (program.length > 0 || (paths.length === 1 && /\.png$/i.test(paths[0]))) {
    const layout = program.length > 0 ? await programLayout([...program], flags) : storedLayout(paths[0]);
    new Terminal().out(formatTree(layout));
    return 0;
  }
  const inspector = new Inspector(paths, flags);
  const isAlone = inspector.jobs.flatMap(({ snapshots }) => snapshots).length === 1;
  const isSound = await inspector.eachScene((scene, job) =>
    inspector.eachLayout(scene, job, undefined, (name, layout) => {
      inspector.terminal.out(isAlone ? formatTree(layout) : `# ${printable(name)}\n${formatTree(layout)}`);
    }),
  );
  return isSound ? 0 : 2;
}

function storedLayout(file: string): Layout {
  const layout = new PngFile(readBytes(file), file).layout();
  if (!layout) throw new InputError('this PNG carries no layout; only pictures that xstill took do', { file });
  return layout;
}

export async function lint(
  paths: readonly string[],
  flags: InspectFlags & { readonly sizes?: Size[] },
): Promise<number> {
  const inspector = new Inspector(paths, flags);
  let count = 0;
  const isSound = await inspector.eachScene(async (scene, job) => {
    for (const size of flags.sizes ?? [undefined]) {
      // A fault that lasts through several snapshots is one fault.
      const seen = new Set<string>();
      await inspector.eachLayout(scene, job, size, (name, layout) => {
        for (const finding of lintLayout(layout).filter(({ message }) => !seen.has(message))) {
          seen.add(finding.message);
          inspector.terminal.out(`${printable(`${job.file} (${name})`)}: ${formatFinding({ ...finding, size })}`);
        }
      });
      count += seen.size;
    }
  });
  inspector.terminal.out(`${counted(count, 'problem')} in ${counted(inspector.jobs.length, 'scene')}`);
  return isSound ? Math.min(count, 1) : 2;
}

export async function explain(path: string, widget: string, resource: string, flags: InspectFlags): Promise<number> {
  const inspector = new Inspector([path], flags);
  const isSound = await inspector.eachScene(async (scene) => {
    const text = await inspector.player.explain(scene, widget, resource);
    inspector.terminal.out(inspector.jobs.length > 1 ? `# ${printable(scene.name)}\n${text}` : text);
  });
  return isSound ? 0 : 2;
}
