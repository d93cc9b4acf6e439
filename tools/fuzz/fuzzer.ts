import { readdirSync } from 'node:fs';
import { InputError } from '../../src/support/input-error.js';
import { Random } from '../support/random.js';
import { mutate } from './mutate.js';

/** A parser to fuzz. Each file in targets/ exports one as `target`. */
export interface FuzzTarget {
  /** Valid inputs to start from. */
  samples(): Uint8Array[];
  /** May throw InputError. Any other exception is a bug. */
  run(bytes: Uint8Array): void;
}

export interface Crash {
  readonly seed: number;
  readonly input: Uint8Array;
  readonly error: unknown;
}

export interface FuzzResult {
  /** Inputs that the parser took, and inputs that it refused with an input error. */
  accepted: number;
  refused: number;
  readonly crashes: Crash[];
}

const MAX_CRASHES = 10;

export function targetNames(): string[] {
  const files = readdirSync(new URL('targets', import.meta.url));
  return files
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -3))
    .sort();
}

export async function loadTarget(name: string): Promise<FuzzTarget> {
  return (await import(`./targets/${name}.ts`)).target;
}

/** Runs one mutated sample for each seed from `firstSeed` on. */
export function fuzz(
  target: FuzzTarget,
  firstSeed: number,
  count: number,
  beforeEach?: (seed: number) => void,
): FuzzResult {
  const samples = target.samples();
  const result: FuzzResult = { accepted: 0, refused: 0, crashes: [] };
  for (let seed = firstSeed; seed < firstSeed + count && result.crashes.length < MAX_CRASHES; seed++) {
    const input = mutate(new Random(seed), samples);
    beforeEach?.(seed);
    try {
      target.run(input.slice());
      result.accepted++;
    } catch (error) {
      if (error instanceof InputError) result.refused++;
      else result.crashes.push({ seed, input, error });
    }
  }
  return result;
}
