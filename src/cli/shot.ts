import { constants } from 'node:os';
import { Image } from '../formats/image.js';
import { capture } from '../screen/capture/capture.js';
import { screenLayout } from '../screen/layout.js';
import { serverOptions } from '../screen/options.js';
import { ProgramError } from '../screen/program/program-error.js';
import { Programs } from '../screen/program/programs.js';
import { describeMissing, findWindow } from '../screen/program/targets.js';
import { Server } from '../server/server.js';
import { writeAtomically } from '../support/files.js';
import type { Rect } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { STOP_SIGNALS, warn } from './process-edge.js';
import type { RunFlags } from './run.js';
import { type CaptureFlags, captureOptions } from './shared-options.js';

export interface ShotFlags extends RunFlags, CaptureFlags {
  readonly out: string;
  readonly waitForWindow?: string;
  readonly waitForText?: string;
  readonly window?: boolean;
  readonly timeout?: number;
  readonly patience?: number;
}

/** Starts a program, saves its picture and stops it. Returns the exit status. */
export async function shotCommand(argv: readonly string[], flags: ShotFlags): Promise<number> {
  const server = new Server(serverOptions({ ...flags.screen, fontPath: flags.fontPath }));
  const programs = new Programs(server);
  let interruption: number | undefined;
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => {
      interruption = 128 + constants.signals[signal];
      programs.close();
    });
  }
  try {
    const { waitForWindow: window, waitForText: text, timeout, patience } = flags;
    const [waitFor, next] = [...(window === undefined ? [] : [{ window }]), ...(text === undefined ? [] : [{ text }])];
    setImmediate(() => prepare(server));
    await programs.launch(argv, {
      timeout,
      patience,
      waitFor,
      window: flags.window,
      fontDir: flags.fontDir,
      wm: flags.wm,
    });
    if (next) await programs.waitFor(next, { timeout, patience });
    const subjects = { layout: screenLayout(server, []), boxOf: (title: string) => boxOf(server, title) };
    writeAtomically(flags.out, capture(server, captureOptions(flags), subjects).toPng());
    programs.warnings.forEach(warn);
    return 0;
  } catch (error) {
    if (interruption) return interruption;
    if (!(error instanceof ProgramError)) throw error;
    throw new InputError(`${error.message}\n${saveFailure(error, flags.out)}`);
  } finally {
    await programs.close();
  }
}

/** Loads the fonts' indexes and the encoder while the program is itself still loading. */
function prepare(server: Server): void {
  server.fonts.list('', 1);
  new Image(1, 1).toPng();
}

function boxOf(server: Server, title: string): Rect {
  const box = findWindow(server, title);
  if (!box) throw new InputError(describeMissing(server, { window: title }));
  return box;
}

/** Beside the output, which may hold a good picture from an earlier run. */
function saveFailure({ image }: ProgramError, out: string): string {
  const file = `${out.replace(/\.png$/i, '')}.failed.png`;
  try {
    writeAtomically(file, image.toPng());
    return `The screen at that moment is in ${file}`;
  } catch (error) {
    return (error as InputError).message;
  }
}
