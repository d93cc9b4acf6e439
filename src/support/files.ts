import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { threadId } from 'node:worker_threads';
import { InputError } from './input-error.js';

const MAX_FILE_BYTES = 256 * 2 ** 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  ENAMETOOLONG: 'the name is too long',
};

/** Turns a failed file operation into an input error such as `a.png: cannot read: permission denied`. */
export function fileError(error: unknown, verb: string, file: string): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${verb}: ${CAUSES[code] ?? message}`, { file });
}

export function readBytes(file: string): Uint8Array {
  try {
    const stats = statSync(file);
    if (stats.isCharacterDevice()) throw new InputError('cannot read: it is a device', { file });
    if (stats.size > MAX_FILE_BYTES) throw new InputError('cannot read: it is larger than 256 MiB', { file });
    return readFileSync(file);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}

/** Writes beside the target and renames, so that a reader or a crash sees the old file or the new one, whole. */
export function writeAtomically(file: string, contents: Uint8Array | string): void {
  const folder = dirname(file);
  const temporary = join(folder, `.xstill-${process.pid}-${threadId}.tmp`);
  try {
    if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
    try {
      writeFileSync(temporary, contents);
      renameSync(temporary, file);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  } catch (error) {
    throw fileError(error, 'write', file);
  }
}

/** The path of a file in assets/. This module sits two folders deep in both src/ and dist/. */
export function assetPath(name: string): string {
  return fileURLToPath(new URL(`../../assets/${name}`, import.meta.url));
}
