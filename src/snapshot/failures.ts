import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { crc32 } from '../formats/png-chunks.js';
import { PngFile } from '../formats/png-file.js';
import { fileError, readBytes, writeAtomically } from '../support/files.js';
import { parseResult } from './reports/json.js';
import type { Result } from './result.js';

export const DEFAULT_FAILURES_FOLDER = '.xstill';

const RECORD = '.failure.json';

/**
 * Where failed comparisons leave their actual and diff images, with a record that lets them be reviewed and accepted
 * later. Its sub-folders mirror the golden folders.
 */
export class Failures {
  constructor(private readonly root: string = DEFAULT_FAILURES_FOLDER) {}

  /** Returns the result with the paths of its images. Only one with a diff can be accepted. */
  keep(golden: string, result: Result, actualPng: Uint8Array, diffPng?: Uint8Array): Result {
    const { actual, diff, record } = this.filesFor(golden);
    if (basename(this.root) === DEFAULT_FAILURES_FOLDER && !existsSync(this.root)) {
      writeAtomically(join(this.root, '.gitignore'), '*\n');
    }
    this.forget(golden);
    writeAtomically(actual, actualPng);
    if (!diffPng) return { ...result, actual };
    writeAtomically(diff, diffPng);
    const kept = { ...result, actual, diff };
    writeAtomically(record, `${JSON.stringify({ version: 1, ...kept }, undefined, 2)}\n`);
    return kept;
  }

  forget(golden: string): void {
    const { actual, diff, record } = this.filesFor(golden);
    if (!existsSync(actual)) return;
    try {
      for (const file of [record, diff, actual]) rmSync(file, { force: true });
    } catch (error) {
      throw fileError(error, 'remove', actual);
    }
  }

  /** Forgets the failures of a golden folder, but for the goldens that `isUsed` says yes to. */
  forgetOthers(goldenFolder: string, isUsed: (fileName: string) => boolean): void {
    const folder = this.mirror(goldenFolder);
    if (!existsSync(folder)) return;
    for (const record of readdirSync(folder).filter((name) => name.endsWith(RECORD))) {
      const fileName = `${record.slice(0, -RECORD.length)}.png`;
      if (!isUsed(fileName)) this.forget(join(goldenFolder, fileName));
    }
  }

  /** The failures that wait for a decision. */
  pending(): Pending[] {
    return recordsUnder(this.root).flatMap((record) => {
      const result = parseResult(readBytes(record), record);
      const { golden = '' } = result;
      const { actual, diff, record: expected } = this.filesFor(golden);
      // A record that was moved or copied here names a golden that is not ours to write.
      const isInPlace = golden.endsWith('.png') && resolve(expected) === resolve(record);
      return isInPlace && existsSync(actual) ? { ...result, golden, actual, diff } : [];
    });
  }

  /** Makes the actual image the golden. */
  accept({ golden, actual }: Pending): void {
    const bytes = readBytes(actual);
    new PngFile(bytes, actual).scanlines();
    writeAtomically(golden, bytes);
    this.forget(golden);
  }

  private filesFor(golden: string): { actual: string; diff: string; record: string } {
    const stem = join(this.mirror(dirname(golden)), basename(golden, '.png'));
    return { actual: `${stem}.actual.png`, diff: `${stem}.diff.png`, record: stem + RECORD };
  }

  private mirror(goldenFolder: string): string {
    const path = relative('.', goldenFolder);
    if (path.split(sep)[0] !== '..' && !isAbsolute(path)) return join(this.root, path);
    const absolute = resolve(goldenFolder);
    return join(this.root, `${basename(absolute)}-${crc32(Buffer.from(absolute)).toString(16)}`);
  }
}

export interface Pending extends Result {
  readonly golden: string;
  readonly actual: string;
}

function recordsUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  try {
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return paths
      .filter((path) => path.endsWith(RECORD))
      .sort()
      .map((path) => join(folder, path));
  } catch (error) {
    throw fileError(error, 'read', folder);
  }
}
