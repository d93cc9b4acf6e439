import { resolve } from 'node:path';
import { InputError } from '../../support/input-error.js';
import { describeError, type Terminal } from '../terminal.js';
import { findSceneFiles, stat } from './scene-files.js';

const POLL_INTERVAL_MS = 150;

export interface Watched {
  readonly scenes: readonly string[];
  /** Other files that a pass reads, as they are now. */
  readonly others?: () => string[];
  /** Files that a pass writes. They must not start the next. */
  readonly outputs?: readonly (string | undefined)[];
}

/**
 * Runs `pass`, and runs it again whenever a scene or a file that it adds to `inputs` changes, until the process is
 * stopped. It polls, because file events get lost in containers, on network disks and when editors replace files.
 */
export async function watch(
  watched: Watched,
  terminal: Terminal,
  pass: (inputs: Set<string>) => Promise<unknown>,
): Promise<never> {
  const inputs = new Set<string>();
  for (;;) {
    const before = stamps(watched, inputs);
    try {
      await pass(inputs);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      terminal.err(`xstill: ${describeError(error)}`);
    }
    // An edit made during the pass counts, but a file that the pass has only now told us of is no edit.
    const seen = new Map([...stamps(watched, inputs)].filter(([file]) => inputs.has(file)).concat([...before]));
    terminal.out('Watching for changes. Press Ctrl+C to stop.');
    await changeFrom(seen, () => stamps(watched, inputs));
    terminal.out('');
  }
}

async function changeFrom(seen: Map<string, string>, look: () => Map<string, string>): Promise<void> {
  for (let cost = 0, changed = false; !changed; ) {
    // A large suite is looked at less often, so that waiting stays cheap.
    await new Promise((done) => setTimeout(done, POLL_INTERVAL_MS + 10 * cost));
    const start = performance.now();
    const now = look();
    changed = now.size !== seen.size || [...now].some(([file, stamp]) => seen.get(file) !== stamp);
    cost = performance.now() - start;
  }
}

function stamps({ scenes, others, outputs = [] }: Watched, inputs: ReadonlySet<string>): Map<string, string> {
  const ignored = new Set(outputs.map((file) => file && resolve(file)));
  let files = [...inputs];
  try {
    files = files.concat(
      findSceneFiles(scenes).map(({ file }) => file),
      others?.() ?? [],
    );
  } catch (error) {
    // A folder that cannot be read now is a change, and the next pass reports it.
    if (!(error instanceof InputError)) throw error;
  }
  return new Map(
    files
      .filter((file) => !ignored.has(resolve(file)))
      .map((file) => {
        const stats = stat(file);
        return [file, `${stats?.mtimeMs} ${stats?.size} ${stats?.ino}`];
      }),
  );
}
