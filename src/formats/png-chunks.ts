import { InputError } from '../support/input-error.js';

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

export const COLOR_TYPE = { grey: 0, rgb: 2, indexed: 3, greyAlpha: 4, rgba: 6 } as const;
export const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 } as const;

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const LFS_POINTER = 'version https://git-lfs';
const RESTORE = 'restore it from version control, or write it again';

/** A chunk is its length, type, data and checksum. */
const CHUNK_OVERHEAD = 12;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The CRC-32 of PNG chunks. `zlib.crc32` would do, but early Node 20 lacks it. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The same memory with Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A whole PNG file from its chunks. It adds the signature and IEND. */
export function joinChunks(chunks: readonly Chunk[]): Buffer {
  const all = [...chunks, { type: 'IEND', data: new Uint8Array(0) }];
  const file = Buffer.alloc(all.reduce((size, { data }) => size + CHUNK_OVERHEAD + data.length, SIGNATURE.length));
  let at = file.write(SIGNATURE, 'latin1');
  for (const { type, data } of all) {
    const end = at + 8 + data.length;
    file.writeUInt32BE(data.length, at);
    file.write(type, at + 4, 'latin1');
    file.set(data, at + 8);
    at = file.writeUInt32BE(crc32(file.subarray(at + 4, end)), end);
  }
  return file;
}

/** The chunks before IEND. Bytes after it are ignored, and so are damaged chunks that pixels do not depend on. */
export function splitChunks(bytes: Uint8Array, file?: string): Chunk[] {
  const buffer = asBuffer(bytes);
  if (buffer.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE) throw new InputError(whyNoPng(buffer), { file });
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; at + CHUNK_OVERHEAD <= buffer.length; ) {
    const end = at + 8 + buffer.readUInt32BE(at);
    if (end + 4 > buffer.length) break;
    const type = buffer.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return chunks;
    if (crc32(buffer.subarray(at + 4, end)) === buffer.readUInt32BE(end)) {
      chunks.push({ type, data: buffer.subarray(at + 8, end) });
    } else if (!/^[a-z]/.test(type) || type === 'tRNS') {
      throw damagedPng(`the chunk at byte ${at} fails its checksum`, file);
    }
    at = end + 4;
  }
  throw new InputError(cutOff(buffer), { file });
}

export function damagedPng(cause: string, file: string | undefined): InputError {
  return new InputError(`this PNG is damaged (${cause}); ${RESTORE}`, { file });
}

export function isLfsPointer(bytes: Uint8Array): boolean {
  return asBuffer(bytes).toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER;
}

function cutOff(buffer: Buffer): string {
  return `this PNG is cut off after ${buffer.length} bytes; ${RESTORE}`;
}

function whyNoPng(buffer: Buffer): string {
  const start = buffer.toString('latin1', 0, SIGNATURE.length);
  if (isLfsPointer(buffer)) {
    return 'this is a Git LFS pointer, not the image; run "git lfs pull" (in GitHub Actions, check out with "lfs: true")';
  }
  if (buffer.length === 0) return `this file is empty; ${RESTORE}`;
  if (SIGNATURE.startsWith(start)) return cutOff(buffer);
  if (start.startsWith('\x89PNG')) {
    return `this PNG had its line ends converted; put "*.png binary" in .gitattributes, then ${RESTORE}`;
  }
  if (start.startsWith('\xff\xd8\xff')) return 'this is a JPEG, not a PNG; save the picture as PNG';
  if (start.startsWith('GIF8')) return 'this is a GIF, not a PNG; save the picture as PNG';
  return 'this is not a PNG file';
}
