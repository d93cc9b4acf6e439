import { InputError } from '../../support/input-error.js';
import { decodeText } from '../../support/text.js';
import { type Result, type Run, STATUSES, tally } from '../result.js';

const VERSION = 1;

/** JSON that is also inert inside an HTML script element and in the log of a CI system. */
export function inertJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[<\u007f-\u009f\u2028\u2029]|(?<=##)\[/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function runDocument({ shard, results, unused, pruned }: Run): object {
  return { version: VERSION, shard, summary: tally(results), results, unused, pruned };
}

export function formatJson(run: Run): string {
  return `${inertJson(runDocument(run), 2)}\n`;
}

export function parseRun(text: string, file: string): Run {
  const { shard, results, unused, pruned } = parseVersioned<Run>(text, file);
  const isShard = shard === undefined || [shard?.index, shard?.count].every(Number.isInteger);
  if (!Array.isArray(results) || !results.every(isResult) || !isTexts(unused) || !isTexts(pruned) || !isShard) {
    throw notOurs(file);
  }
  return { shard, results, unused, pruned };
}

export function parseResult(bytes: Uint8Array, file: string): Result {
  const result = parseVersioned<Result>(decodeText(bytes, file), file);
  if (!isResult(result)) throw notOurs(file);
  return result;
}

function parseVersioned<Contents>(text: string, file: string): Contents {
  let document: (Contents & { version?: unknown }) | null;
  try {
    document = JSON.parse(text);
  } catch {
    throw notOurs(file);
  }
  if (typeof document?.version !== 'number') throw notOurs(file);
  if (document.version === VERSION) return document;
  throw new InputError(`these results have format version ${document.version}; upgrade xstill to read them`, { file });
}

function notOurs(file: string): InputError {
  return new InputError('these are not whole results of "xstill check"', { file });
}

function isTexts(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function isResult(result: Result | null): boolean {
  if (!result || !STATUSES.includes(result.status)) return false;
  const { name, message, golden, actual, diff, changes = [], place } = result;
  const optional = [message, golden, actual, diff, place?.file].filter((text) => text !== undefined);
  return (
    isTexts([name, ...optional]) && isTexts(changes) && [place?.line ?? 1, place?.column ?? 1].every(Number.isInteger)
  );
}
