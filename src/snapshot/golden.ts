import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Image } from '../formats/image.js';
import { isLfsPointer } from '../formats/png-chunks.js';
import { PngFile } from '../formats/png-file.js';
import { surelyShows } from '../formats/png-match.js';
import { readBytes, writeAtomically } from '../support/files.js';
import { InputError, type Place } from '../support/input-error.js';
import { type Comparison, compareImages } from './compare.js';
import type { Failures } from './failures.js';
import { maskRects } from './masks.js';
import { fileStem } from './names.js';
import { type CompareOptions, checkCompareOptions } from './options.js';
import { errorResult, type Result } from './result.js';

export interface GoldenCheck {
  readonly name: string;
  /** The path of the golden. */
  readonly golden: string;
  readonly image: Image;
  readonly compare?: CompareOptions;
  /** Write the golden if it is missing, damaged or does not match. */
  readonly update?: boolean;
  /** Where a failure leaves its images. Without it, it leaves none. */
  readonly failures?: Failures;
  readonly place?: Place;
}

interface Verdict {
  readonly result: Result;
  /** Absent when an update must not replace the golden. */
  readonly diffImage?: () => Image;
}

export function goldenPath(folder: string, name: string): string {
  return join(folder, `${fileStem(name)}.png`);
}

/** Compares an image with its golden, and then writes the golden or keeps the failure. */
export function checkGolden(check: GoldenCheck): Result {
  const { golden, image, failures } = check;
  checkCompareOptions(check.compare ?? {});
  const { result, diffImage } = judge(check);
  if (result.status === 'passed') {
    failures?.forget(golden);
    return result;
  }
  if (check.update && diffImage) {
    writeAtomically(golden, image.toPng());
    failures?.forget(golden);
    const message = { missing: 'new', error: 'the old file was damaged' }[result.status as string] ?? result.message;
    return { ...result, status: 'written', message, place: check.place };
  }
  try {
    return failures?.keep(golden, result, image.toPng(), diffImage?.().toPng()) ?? result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...result, message: `${result.message} (its images were not kept: ${error.message})` };
  }
}

function judge({ name, golden, image, compare = {}, place }: GoldenCheck): Verdict {
  const base = { name, place, golden };
  const allNew = (): Image => compareImages(new Image(0, 0), image).diffImage();
  if (!existsSync(golden)) {
    maskRects(compare.mask, [image.layout]);
    return { result: { ...base, status: 'missing', message: 'it has no golden' }, diffImage: allNew };
  }
  let bytes: Uint8Array | undefined;
  let expected: Image | undefined;
  try {
    bytes = readBytes(golden);
    const png = new PngFile(bytes, golden);
    if (!surelyShows(png, image)) expected = png.decode();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Behind a pointer there is a good golden, which an update would replace unseen.
    const isDamaged = bytes && !isLfsPointer(bytes);
    return { result: { ...errorResult(name, error), golden }, diffImage: isDamaged ? allNew : undefined };
  }
  if (expected) {
    const comparison = compareImages(expected, image, compare);
    return { result: comparisonResult(base, comparison), diffImage: comparison.diffImage };
  }
  // A mask that names no widget is an error even while the pictures are the same.
  maskRects(compare.mask, [image.layout]);
  return { result: { ...base, status: 'passed' } };
}

export function comparisonResult(base: Omit<Result, 'status'>, comparison: Comparison): Result {
  const { matches, message, changes, diffImage: _, ...difference } = comparison;
  if (matches) return { ...base, status: 'passed', message: message || undefined };
  return { ...base, status: 'differs', message, changes, difference };
}
