import { readBytes } from './files.js';
import { InputError, type Place } from './input-error.js';

/**
 * Decodes a text file as people save them: UTF-8 or UTF-16, with or without a byte-order mark, or else Latin-1.
 * Line ends become `\n` and accents are composed.
 */
export function decodeText(bytes: Uint8Array, file?: string): string {
  const text = decode(bytes, file);
  if (text.includes('\0')) throw new InputError('this is not a text file; save it as UTF-8', { file });
  return text.replace(/\r\n?/g, '\n').normalize('NFC');
}

export function readText(file: string): string {
  return decodeText(readBytes(file), file);
}

/** Reads a file that another file names. If it cannot be read, the fault lies at `place`, where it is named. */
export function readNamedText(file: string, place: Place, prefix = ''): string {
  let bytes: Uint8Array;
  try {
    bytes = readBytes(file);
  } catch (error) {
    throw new InputError(prefix + (error as Error).message, place);
  }
  return decodeText(bytes, file);
}

function decode(bytes: Uint8Array, file: string | undefined): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const order = utf16Order(bytes);
  if (order) {
    if (bytes.length % 2) throw new InputError('this UTF-16 file is cut off in the middle of a character', { file });
    return (order === 'big' ? Buffer.from(buffer).swap16() : buffer).toString('utf16le').replace(/^\uFEFF/, '');
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return withLatin1(buffer, file);
  }
}

function utf16Order([first, second]: Uint8Array): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'big';
  return undefined;
}

/** UTF-8 for an accented letter, a quote, a dash or the mark, read as Latin-1. No Latin-1 text looks like these. */
const SURE_UTF8 = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|^\xef\xbb\xbf/;
const UTF8_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;

/** Latin-1, or UTF-8 into which some Latin-1 was pasted. */
function withLatin1(buffer: Buffer, file: string | undefined): string {
  const text = buffer.toString('latin1');
  return text
    .replace(SURE_UTF8.test(text) ? UTF8_OR_BYTE : /[\x80-\x9f]/g, (bytes, at: number) => {
      if (bytes.length > 1) return buffer.toString('utf8', at, at + bytes.length);
      // Bytes 0x80 to 0x9f are no text in Latin-1, so they betray some other code page, which we will not guess.
      const cause = `byte 0x${buffer[at].toString(16)} is neither UTF-8 nor Latin-1; save the file as UTF-8`;
      throw new InputError(cause, { file, line: text.slice(0, at).split('\n').length });
    })
    .replace(/^\uFEFF/, '');
}
