import { Random } from '../support/random.js';
import { ConnectionError } from '../support/x-client.js';
import { type RunningDisplay, startXvfb } from '../support/xvfb.js';
import { compareOutcomes, type Mismatch } from './compare.js';
import { type Family, SCREEN, type Step } from './family.js';
import { type Outcome, play, playOnXstill } from './play.js';
import { shrink } from './shrink.js';

export interface Verdict {
  readonly steps: readonly Step[];
  readonly expected: Outcome;
  readonly actual: Outcome;
  readonly mismatch: Mismatch | undefined;
}

export interface Sweep {
  readonly agreed: number;
  readonly failedSeeds: number[];
  /** Cases that crashed or hung Xvfb, or that it answered in two ways, which count for neither side. */
  readonly voidSeeds: number[];
}

export function generateCase(family: Family, depth: number, seed: number): Step[] {
  return family.generate(new Random(family.name, depth, seed), depth);
}

/** Plays cases on both servers. Each family and depth gets an Xvfb of its own, and `close` ends the last. */
export class Referee {
  private xvfb: { readonly family: Family; readonly depth: number; readonly running: RunningDisplay } | undefined;

  /** Gives no verdict on a case that Xvfb does not survive. */
  async judge(family: Family, depth: number, steps: readonly Step[]): Promise<Verdict | undefined> {
    const expected = await this.playOnXvfb(family, depth, steps);
    if (!expected) return undefined;
    const actual = await playOnXstill(family, depth, steps);
    return { steps, expected, actual, mismatch: compareOutcomes(expected, actual) };
  }

  async sweep(family: Family, depth: number, firstSeed: number, cases: number): Promise<Sweep> {
    const failedSeeds: number[] = [];
    const voidSeeds: number[] = [];
    for (let seed = firstSeed; seed < firstSeed + cases; seed++) {
      const verdict = await this.judge(family, depth, generateCase(family, depth, seed));
      if (!verdict) voidSeeds.push(seed);
      else if (verdict.mismatch) ((await this.stands(family, depth, verdict)) ? failedSeeds : voidSeeds).push(seed);
    }
    return { agreed: cases - failedSeeds.length - voidSeeds.length, failedSeeds, voidSeeds };
  }

  /** The smallest case found that fails in the same way. */
  async shrink(family: Family, depth: number, failure: Verdict): Promise<Verdict> {
    let smallest = failure;
    await shrink(failure.steps, async (steps) => {
      const verdict = await this.judge(family, depth, steps);
      if (!verdict?.mismatch || verdict.mismatch.kind !== failure.mismatch?.kind) return false;
      smallest = verdict;
      return true;
    });
    return smallest;
  }

  async close(): Promise<void> {
    await this.xvfb?.running.stop();
    this.xvfb = undefined;
  }

  /** Some cases make Xvfb overwrite its own memory, so a mismatch needs the same answer from a new one that checks. */
  private async stands(family: Family, depth: number, { steps, expected }: Verdict): Promise<boolean> {
    await this.close();
    const again = await this.playOnXvfb(family, depth, steps, true);
    await this.close();
    return again !== undefined && !compareOutcomes(expected, again);
  }

  /** Tries twice, since a connection can also be lost to a reset. */
  private async playOnXvfb(
    family: Family,
    depth: number,
    steps: readonly Step[],
    checksHeap = false,
  ): Promise<Outcome | undefined> {
    for (let attempt = 0; attempt < 2; attempt++) {
      if (this.xvfb?.family !== family || this.xvfb.depth !== depth) {
        await this.close();
        const running = await startXvfb({
          ...SCREEN,
          depth,
          fontPath: family.fontPath,
          resets: family.resets,
          checksHeap,
        });
        this.xvfb = { family, depth, running };
      }
      const { socketPath } = this.xvfb.running;
      try {
        const outcome = await play(socketPath, family, steps);
        // A client may be killed by its case, so see whether the server is still there.
        if (outcome.lostClient) await play(socketPath, family, []);
        return outcome;
      } catch (error) {
        if (!(error instanceof ConnectionError)) throw error;
        await this.close();
      }
    }
    return undefined;
  }
}
