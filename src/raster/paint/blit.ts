import type { Region } from '../region.js';
import { Surface } from '../surface.js';
import { LONG_ROW } from './brushes.js';
import type { Mixer } from './mixer.js';

/**
 * Mixes into each pixel of `region` the source's pixel at (x - dx, y - dy). Both must lie within their surfaces,
 * which may be one and the same: the order of boxes, rows and pixels reads everything before it is overwritten.
 */
export function blit(source: Surface, target: Surface, region: Region, dx: number, dy: number, mixer: Mixer): void {
  const { boxes } = region;
  let done = 0;
  while (done < boxes.length) {
    let start = dy > 0 ? boxes.length - done - 4 : done;
    let end = start + 4;
    while (start > 0 && boxes[start - 3] === boxes[start + 1]) start -= 4;
    while (end < boxes.length && boxes[end + 1] === boxes[start + 1]) end += 4;
    done += end - start;
    // A band goes row by row: box by box, one could overwrite what its neighbour has yet to read.
    const top = boxes[start + 1];
    const bottom = boxes[start + 3];
    for (let row = top; row < bottom; row++) {
      const y = dy > 0 ? top + bottom - 1 - row : row;
      for (let box = start; box < end; box += 4) {
        const i = dx > 0 ? start + end - 4 - box : box;
        const from = (y - dy) * source.width + boxes[i] - dx;
        mixRow(source.pixels, from, target.pixels, y * target.width + boxes[i], boxes[i + 2] - boxes[i], mixer);
      }
    }
  }
}

function mixRow(source: Uint32Array, from: number, target: Uint32Array, to: number, count: number, mixer: Mixer): void {
  if (mixer.copies && source === target) {
    target.copyWithin(to, from, from + count);
  } else if (mixer.copies && count >= LONG_ROW) {
    target.set(source.subarray(from, from + count), to);
  } else {
    const { keepSlope, keepBase, flipSlope, flipBase } = mixer;
    const step = to > from ? -1 : 1;
    for (let left = count, i = step < 0 ? count - 1 : 0; left > 0; left--, i += step) {
      const pixel = source[from + i];
      target[to + i] = (target[to + i] & ((pixel & keepSlope) ^ keepBase)) ^ (pixel & flipSlope) ^ flipBase;
    }
  }
}

/** A copy of a box that lies within the surface. */
export function cropSurface(source: Surface, x: number, y: number, width: number, height: number): Surface {
  const copy = new Surface(width, height, source.depth);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * source.width + x;
    copy.pixels.set(source.pixels.subarray(start, start + width), row * width);
  }
  return copy;
}

/** Turns each pixel, in place, into the foreground where it has the plane's bit and the background elsewhere. */
export function colorPlane({ pixels }: Surface, plane: number, foreground: number, background: number): void {
  for (let i = 0; i < pixels.length; i++) pixels[i] = pixels[i] & plane ? foreground : background;
}
