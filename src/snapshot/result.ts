import type { InputError, Place } from '../support/input-error.js';
import type { Difference } from './compare.js';
import { atMost, counted, printable } from './wording.js';

export const STATUSES = ['passed', 'written', 'differs', 'missing', 'error'] as const;
export type Status = (typeof STATUSES)[number];

/** What became of one snapshot, or of a scene that could not be played. It is stored as JSON: see docs/ci.md. */
export interface Result {
  readonly name: string;
  readonly status: Status;
  /** Why it failed, what a pass forgave, or why it was written. */
  readonly message?: string;
  /** What happened to which widget. */
  readonly changes?: readonly string[];
  readonly difference?: Difference;
  /** The scene, or the spot that an error is at. */
  readonly place?: Place;
  /** The paths of the golden, and of the images that a failure left. */
  readonly golden?: string;
  readonly actual?: string;
  readonly diff?: string;
}

export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** One run of `xstill check`. */
export interface Run<Entry extends Result = Result> {
  readonly results: readonly Entry[];
  /** Goldens that no scene uses and that are still there. */
  readonly unused: readonly string[];
  readonly pruned: readonly string[];
  readonly shard?: Shard;
}

const MOST_CHANGES_SHOWN = 12;

const TALLY_WORDS: Readonly<Record<Status, (count: number) => string>> = {
  passed: (count) => `${count} passed`,
  written: (count) => `${count} written`,
  differs: (count) => `${count} ${count === 1 ? 'differs' : 'differ'}`,
  missing: (count) => `${count} without a golden`,
  error: (count) => counted(count, 'error'),
};

export function errorResult(name: string, error: InputError, file?: string): Result {
  return { name, status: 'error', message: error.reason, place: { file, ...definedParts(error.place) } };
}

function definedParts(place: Place): Place {
  return Object.fromEntries(Object.entries(place).filter(([, value]) => value !== undefined));
}

export function isFailure({ status }: Result): boolean {
  return status !== 'passed' && status !== 'written';
}

export function tally(results: readonly Result[]): Record<Status, number> {
  const counts = { passed: 0, written: 0, differs: 0, missing: 0, error: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** Such as `12 passed, 1 differs`. */
export function describeTally(results: readonly Result[]): string {
  const counts = tally(results);
  const parts = STATUSES.filter((status) => counts[status] > 0).map((status) => TALLY_WORDS[status](counts[status]));
  return parts.join(', ') || 'no snapshots';
}

/** The lines that go under a result's message: the changes, and where a failure's images are. */
export function detailLines(result: Result): string[] {
  const files = isFailure(result) ? (['golden', 'actual', 'diff'] as const) : [];
  return [
    ...atMost(result.changes ?? [], MOST_CHANGES_SHOWN),
    ...files.flatMap((kind) => (result[kind] ? `${`${kind}:`.padEnd(7)} ${printable(result[kind])}` : [])),
  ];
}
