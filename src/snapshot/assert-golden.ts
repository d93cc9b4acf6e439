import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Image } from '../formats/image.js';
import { decodePng } from '../formats/png-file.js';
import { formatPlace, InputError } from '../support/input-error.js';
import { Failures } from './failures.js';
import { checkGolden, type GoldenCheck, goldenPath } from './golden.js';
import { filesIn } from './golden-folder.js';
import { collisionKey, describeCollision } from './names.js';
import type { CompareOptions } from './options.js';
import { detailLines, isFailure, type Result } from './result.js';
import { logSafe, printable } from './wording.js';

export interface GoldenOptions extends CompareOptions {
  /** The folder of goldens. */
  readonly folder?: string;
  /** Write the golden if it is missing or does not match. The default is whether `XSTILL_UPDATE` is 1. */
  readonly update?: boolean;
  /** Where a failure leaves its actual and diff images. The default is `.xstill`. */
  readonly failures?: string;
}

/** Apart from the goldens of scenes, which `xstill check --prune` takes for its own. */
const DEFAULT_FOLDER = join('golden', 'tests');

/**
 * Throws unless a picture, or the bytes of a PNG, matches the golden `name`. It needs no particular test runner.
 * The default folder is `golden/tests`.
 */
export function assertGolden(picture: Image | Uint8Array, name: string, options: GoldenOptions = {}): void {
  const { folder = DEFAULT_FOLDER, update = isSwitchedOn('XSTILL_UPDATE') } = options;
  const golden = goldenPath(folder, name);
  const failures = new Failures(options.failures);
  const result = checkInTest({ name, golden, image: toImage(picture), compare: options, update, failures });
  // Not an AssertionError, to which Jest would add a comparison of two undefined values.
  if (isFailure(result)) throw new Error(describeFailure(result, 'run again with XSTILL_UPDATE=1'));
}

export function isSwitchedOn(variable: string): boolean {
  return /^(1|true)$/i.test(process.env[variable] ?? '');
}

export function toImage(picture: unknown): Image {
  if (picture instanceof Image) return picture;
  // Test runners give each file globals of its own, which defeats instanceof for bytes.
  if (ArrayBuffer.isView(picture))
    return decodePng(new Uint8Array(picture.buffer, picture.byteOffset, picture.byteLength));
  throw new InputError('expected a picture from screen.capture(), or the bytes of a PNG file');
}

/** Checks a golden for a test, which cannot know the names in other tests, and prints what a pass forgave. */
export function checkInTest(check: GoldenCheck): Result {
  refuseOtherCase(check.golden);
  const result = checkGolden(check);
  if (result.status === 'passed' && result.message)
    console.log(logSafe(`${printable(result.name)}: ${result.message}`));
  return result;
}

export function describeFailure(result: Result, howToUpdate: string): string {
  const { name, status, message, place = {} } = result;
  const subject = printable(status === 'error' ? formatPlace(place) : name);
  const advice = result.diff ? [`If the new picture is right, use "xstill review" or ${howToUpdate}.`] : [];
  return logSafe([`${subject}: ${message}`, ...detailLines(result), ...advice].join('\n  '));
}

function refuseOtherCase(golden: string): void {
  const name = basename(golden);
  const key = collisionKey(name);
  // Where case is ignored, the file opens under its other name; elsewhere only a listing shows it.
  const candidates = existsSync(golden) ? [basename(realpathSync.native(golden))] : filesIn(dirname(golden));
  const twin = candidates.find((other) => other.normalize('NFC') !== name && collisionKey(other) === key);
  if (twin) throw new InputError(describeCollision(name, twin, `in ${dirname(golden)}`));
}
