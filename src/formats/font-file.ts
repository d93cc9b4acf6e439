import { createRequire } from 'node:module';
import { InputError } from '../support/input-error.js';
import { decodeText } from '../support/text.js';
import { parseBdf } from './bdf.js';
import type { Font } from './font.js';
import { parsePcf } from './pcf.js';

const MAX_UNPACKED_BYTES = 64 * 2 ** 20;

export function isFontFileName(name: string): boolean {
  return /\.(?:pcf|bdf)(?:\.gz)?$/i.test(name);
}

/** Reads a PCF or BDF font, gzipped or not. */
export function parseFontFile(bytes: Uint8Array, file: string): Font {
  const plain = bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes, file) : bytes;
  return /\.bdf(?:\.gz)?$/i.test(file) ? parseBdf(decodeFontText(plain, file), file) : parsePcf(plain, file);
}

/** Font names and properties are bytes to X, so only a byte-order mark or UTF-16 changes how these files are read. */
export function decodeFontText(bytes: Uint8Array, file: string): string {
  const isMarked = bytes[0] >= 0xef || bytes[0] === 0 || bytes[1] === 0;
  return isMarked
    ? decodeText(bytes, file)
    : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

function gunzip(bytes: Uint8Array, file: string): Uint8Array {
  // Loaded late, because the usual fonts are not compressed and start-up time counts.
  const zlib: typeof import('node:zlib') = createRequire(import.meta.url)('node:zlib');
  try {
    return zlib.gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED_BYTES });
  } catch (error) {
    const cause = error instanceof RangeError ? 'it unpacks to more than 64 MiB' : (error as Error).message;
    throw new InputError(`cannot unpack: ${cause}`, { file });
  }
}
