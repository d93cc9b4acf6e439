import { readBytes } from './files.js';
import { InputError } from './input-error.js';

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
    return latin1(buffer, file);
  }
}

function utf16Order([first, second]: Uint8Array): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'little';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'big';
  return undefined;
}

/** Bytes 0x80 to 0x9f are no text in Latin-1, so they betray some other code page, which we will not guess. */
function latin1(buffer: Buffer, file: string | undefined): string {
  const text = buffer.toString('latin1');
  const stray = text.search(/[\x80-\x9f]/);
  if (stray < 0) return text;
  const line = text.slice(0, stray).split('\n').length;
  const cause = `byte 0x${buffer[stray].toString(16)} is neither UTF-8 nor Latin-1; save the file as UTF-8`;
  throw new InputError(cause, { file, line });
}
