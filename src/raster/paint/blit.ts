import type { Region } from '../region.js';
import { depthMask, Surface } from '../surface.js';
import { copyBox, moveBox } from './boxes.js';
import type { Mixer } from './mixer.js';

/**
 * Mixes into each pixel of `region` the source's pixel at (x - dx, y - dy). Both must lie within their surfaces,
 * which may be one and the same: the order of boxes, rows and pixels reads everything before it is overwritten.
 */
export function blit(source: Surface, target: Surface, region: Region, dx: number, dy: number, mixer: Mixer): void {
  const { boxes } = region;
  const mask = source.depth > target.depth ? depthMask(target.depth) : -1;
  let done = 0;
  while (done < boxes.length) {
    let start = dy > 0 ? boxes.length - done - 4 : done;
    let end = start + 4;
    while (start > 0 && boxes[start - 3] === boxes[start + 1]) start -= 4;
    while (end < boxes.length && boxes[end + 1] === boxes[start + 1]) end += 4;
    done += end - start;
    for (let box = start; box < end; box += 4) {
      const i = dx > 0 ? start + end - 4 - box : box;
      const from = (boxes[i + 1] - dy) * source.width + boxes[i] - dx;
      const to = boxes[i + 1] * target.width + boxes[i];
      const width = boxes[i + 2] - boxes[i];
      const height = boxes[i + 3] - boxes[i + 1];
      if (!mixer.copies) mixBox(source, from, target, to, width, height, mixer);
      else if (source.pixels === target.pixels) moveBox(target, from, to, width, height);
      else copyBox(source, from, target, to, width, height, mask);
    }
  }
}

function mixBox(
  source: Surface,
  from: number,
  target: Surface,
  to: number,
  width: number,
  height: number,
  mixer: Mixer,
): void {
  const { pixels } = target;
  const step = to > from ? -1 : 1;
  for (let rows = height, y = step < 0 ? height - 1 : 0; rows > 0; rows--, y += step) {
    const sourceRow = from + y * source.width;
    const row = to + y * target.width;
    for (let left = width, x = step < 0 ? width - 1 : 0; left > 0; left--, x += step)
      pixels[row + x] = mixer.mix(source.pixels[sourceRow + x] | 0, pixels[row + x] | 0);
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
