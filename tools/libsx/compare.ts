// Runs programs against the real libsx and with xstill, and compares their logs and snapshots.
import type { Image } from '../../src/formats/image.js';
import { FontCache } from '../../src/server/fonts/font-cache.js';
import { compareImages } from '../../src/snapshot/compare.js';
import { writeAtomically } from '../../src/support/files.js';
import { type RunningDisplay, startXvfb } from '../support/xvfb.js';
import type { Verdict } from '../widgets/compare.js';
import type { Outcome, SxProgram } from './program.js';
import { runOurs } from './run-ours.js';
import { buildPlayer, runReal } from './run-real.js';

/** Keeps one Xvfb for each kind of screen. */
export class ProgramJudge {
  private readonly displays = new Map<string, Promise<RunningDisplay>>();
  private readonly player = buildPlayer();
  private readonly fonts = new FontCache();

  /** `unplayable` means that the real library itself fails on the program. With `saveAs`, a difference leaves files. */
  async judge(program: SxProgram, saveAs?: string): Promise<Verdict> {
    const key = JSON.stringify(program.screen);
    const display = this.displays.get(key) ?? startXvfb(program.screen);
    this.displays.set(key, display);
    const { display: name } = await display;
    const save = (suffix: string, contents: Uint8Array | string): void => {
      if (saveAs) writeAtomically(`${saveAs}.${suffix}`, contents);
    };
    let real: Outcome<Image> | undefined;
    try {
      real = runReal(this.player, name, program);
      checkSame(real, await runOurs(program, this.fonts), save);
      return { kind: 'same' };
    } catch (error) {
      save('json', JSON.stringify(program));
      // The program may have taken the server with it.
      if (!real && this.displays.delete(key)) await (await display).stop();
      return { kind: real ? 'different' : 'unplayable', cause: (error as Error).message.trim() };
    }
  }

  async close(): Promise<void> {
    for (const display of this.displays.values()) await (await display).stop();
  }
}

function checkSame(real: Outcome<Image>, ours: Outcome<Image>, save: (suffix: string, png: Uint8Array) => void): void {
  for (const [index, image] of ours.snapshots.entries()) {
    const { matches, pixels, box } = compareImages(real.snapshots[index], image);
    if (matches) continue;
    save('real.png', real.snapshots[index].toPng());
    save('ours.png', image.toPng());
    throw new Error(`pixels: ${pixels} differ in ${JSON.stringify(box)} of snapshot ${index}`);
  }
  const line = [...real.log, undefined].findIndex((text, index) => text !== ours.log[index]);
  if (line >= 0)
    throw new Error(`log: line ${line} is ${JSON.stringify(ours.log[line])}, not ${JSON.stringify(real.log[line])}`);
}
