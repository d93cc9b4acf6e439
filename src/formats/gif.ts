import type { Rect } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { loadPackage } from '../support/load-package.js';
import { type Pixels, padPixels, pixelWords } from './pixels.js';

export interface Frame {
  readonly image: Pixels;
  /** When it appears, in milliseconds. */
  readonly time: number;
}

export interface GifOptions {
  /** How long to show the last frame, and any after which the clock did not move. The default is 500 ms. */
  readonly hold?: number;
}

/** GIF counts time in hundredths of a second, and browsers slow down any frame that is shorter than two. */
const SHORTEST_DELAY = 2;
const LONGEST_DELAY = 0xffff;
const LONGEST_SIDE = 0xffff;
const DISPOSAL = { keep: 1, clear: 2 } as const;
const TRANSPARENT = -1;

/** A looping GIF. A frame with more than 256 colours loses its lowest bits; all others are exact. */
export function encodeGif(frames: readonly Frame[], { hold = 500 }: GifOptions = {}): Uint8Array {
  const width = frames.reduce((most, { image }) => Math.max(most, image.width), 0);
  const height = frames.reduce((most, { image }) => Math.max(most, image.height), 0);
  if (!(Math.min(width, height) > 0 && Math.max(width, height) <= LONGEST_SIDE)) {
    throw new InputError(`cannot make a GIF of ${width}x${height} pixels from ${frames.length} frames`);
  }
  const shown = timed(frames, hold);
  // A transparent pixel lets the frame before show through, unless that one is cleared.
  const clears = shown.some(({ image }) => image.width < width || image.height < height || hasTransparency(image));
  const { GifWriter } = loadPackage<typeof import('omggif')>('omggif');
  const bytes: number[] = [];
  const writer = new GifWriter(bytes, width, height, { loop: 0 });
  let previous: Pixels | undefined;
  for (const { image, delay } of shown) {
    const sheet = padPixels(image, { width, height });
    const box = previous && !clears ? changedRows(previous, sheet) : { x: 0, y: 0, width, height };
    const { indices, colors } = toPalette(sheet.data.subarray(box.y * width * 4, (box.y + box.height) * width * 4));
    const size = Math.max(2, 2 ** (32 - Math.clz32(colors.length - 1)));
    writer.addFrame(box.x, box.y, box.width, box.height, indices as unknown as number[], {
      palette: Array.from({ length: size }, (_, index) => Math.max(0, colors[index] ?? 0)),
      transparent: colors.includes(TRANSPARENT) ? colors.indexOf(TRANSPARENT) : undefined,
      disposal: clears ? DISPOSAL.clear : DISPOSAL.keep,
      delay,
    });
    previous = sheet;
  }
  const length = writer.end();
  return Uint8Array.from(bytes.slice(0, length));
}

/** The frames that differ from the one before, each with its delay. */
function timed(frames: readonly Frame[], hold: number): { image: Pixels; delay: number }[] {
  const distinct = frames.filter(({ image }, index) => index === 0 || !isSame(image, frames[index - 1].image));
  const end = frames[frames.length - 1].time;
  const shown: { image: Pixels; delay: number }[] = [];
  let elapsed = 0;
  let written = 0;
  distinct.forEach(({ image, time }, index) => {
    const isLast = index === distinct.length - 1;
    elapsed += (isLast ? end : distinct[index + 1].time) - time || hold;
    // Rounding the running total keeps long animations in time.
    const delay = Math.round(elapsed / 10) - written;
    if (delay < SHORTEST_DELAY && !isLast) return;
    written += delay;
    shown.push({ image, delay: Math.min(Math.max(delay, SHORTEST_DELAY), LONGEST_DELAY) });
  });
  return shown;
}

function isSame(a: Pixels, b: Pixels): boolean {
  return a.width === b.width && Buffer.compare(a.data, b.data) === 0;
}

function hasTransparency({ data }: Pixels): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] < 128) return true;
  return false;
}

function changedRows(before: Pixels, after: Pixels): Rect {
  const was = pixelWords(before.data);
  const now = pixelWords(after.data);
  let first = 0;
  let last = now.length - 1;
  while (first < last && was[first] === now[first]) first++;
  while (last > first && was[last] === now[last]) last--;
  const y = Math.floor(first / after.width);
  return { x: 0, y, width: after.width, height: Math.floor(last / after.width) - y + 1 };
}

/** Colours that agree in all but their `droppedBits` lowest bits share the first one's entry. */
function toPalette(data: Uint8Array, droppedBits = 0): { indices: Uint8Array; colors: number[] } {
  const mask = ((0xff << droppedBits) & 0xff) * 0x010101;
  const indices = new Uint8Array(data.length / 4);
  const colors: number[] = [];
  const entries = new Map<number, number>();
  for (let i = 0, at = 0; i < indices.length; i++, at += 4) {
    const color = data[at + 3] < 128 ? TRANSPARENT : (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
    const key = color === TRANSPARENT ? color : color & mask;
    let index = entries.get(key);
    if (index === undefined) {
      if (colors.length === 256) return toPalette(data, droppedBits + 1);
      index = colors.push(color) - 1;
      entries.set(key, index);
    }
    indices[i] = index;
  }
  return { indices, colors };
}
