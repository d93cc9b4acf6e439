import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PngFile } from '../formats/png-file.js';
import { fileError, readBytes } from '../support/files.js';
import { InputError } from '../support/input-error.js';
import { collisionKey } from './names.js';

/** The names of the plain files in a folder, which need not exist. */
export function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries
      .filter((entry) => entry.isFile())
      .map(({ name }) => name)
      .sort();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw fileError(error, 'read', folder);
  }
}

/** The paths of the PNG files in `folder` that none of the file names in `used` opens on any platform. */
export function unusedGoldens(folder: string, used: ReadonlySet<string>): string[] {
  const present = new Set(filesIn(folder));
  const inOtherCase = new Set([...used].filter((name) => !present.has(name)).map(collisionKey));
  return [...present]
    .filter((name) => name.endsWith('.png') && !used.has(name) && !inOtherCase.has(collisionKey(name)))
    .map((name) => join(folder, name));
}

/** Removes those of the files that xstill wrote, and returns them. */
export function pruneGoldens(files: readonly string[]): string[] {
  const ours = files.filter(isWrittenByXstill);
  for (const file of ours) remove(file);
  return ours;
}

/** Removes the temporary files of updates that were killed. */
export function removeLeftovers(folder: string): void {
  for (const name of filesIn(folder)) {
    const writer = /^\.xstill-(\d+)-\d+\.tmp$/.exec(name)?.[1];
    if (writer && !isRunning(Number(writer))) remove(join(folder, name));
  }
}

function remove(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch (error) {
    throw fileError(error, 'remove', file);
  }
}

function isWrittenByXstill(file: string): boolean {
  try {
    return new PngFile(readBytes(file)).isWrittenByXstill;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
