import { crc32 } from '../formats/png-chunks.js';
import { InputError } from '../support/input-error.js';
import { quoted } from './wording.js';

/** Leaves room for `.actual.png` within the 255 bytes of most file systems, even with accents decomposed. */
const LONGEST_STEM_BYTES = 200;

/** What some file system forbids: these characters, a leading dot or space, and the device names of Windows. */
const UNPORTABLE = /[<>:"/\\|?*\p{Cc}]|^[. ]|^(?=(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$))./giu;

/** The name of a snapshot of a scene. */
export function snapshotName(scene: string, snapshot: string | undefined): string {
  return snapshot === undefined ? scene : `${scene}.${snapshot}`;
}

/** A name as the start of a file name that is valid everywhere and cannot leave its folder. */
export function fileStem(name: string): string {
  if (typeof name !== 'string' || name === '') throw new InputError('the name of a golden must be text, and not empty');
  const stem = Buffer.from(name.normalize('NFC'))
    .toString()
    .replace(UNPORTABLE, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
  const bytes = Buffer.from(stem);
  if (bytes.length <= LONGEST_STEM_BYTES) return stem;
  const start = bytes.toString('utf8', 0, LONGEST_STEM_BYTES - 9).replace(/\uFFFD$/, '');
  return `${start}~${crc32(bytes).toString(16).padStart(8, '0')}`;
}

/** Equal for two file names that are one file on macOS or Windows. */
export function collisionKey(fileName: string): string {
  return fileName.normalize('NFC').toUpperCase().toLowerCase();
}

export function describeCollision(name: string, other: string, where: string): string {
  if (name === other) return `the name ${quoted(name)} is also used by ${where}; rename one of them`;
  return `the name ${quoted(name)} collides with ${quoted(other)} (${where}): on macOS and Windows they are one file; rename one of them`;
}
