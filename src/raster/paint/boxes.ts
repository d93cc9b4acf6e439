// The innermost loops, each through a surface's kernels if it has them. A box is the index of its first pixel and
// its size, and is never empty.
import type { Surface } from '../surface.js';

/** From this many pixels on, a call of the engine's own fill or copy is quicker than a loop. */
const LONG_ROW = 48;
const LONG_KERNEL_ROW = 256;

/** Sets every pixel to `(pixel & keep) ^ flip`. */
export function paintBox(
  surface: Surface,
  start: number,
  width: number,
  height: number,
  keep: number,
  flip: number,
): void {
  const { kernels, width: stride } = surface;
  if (kernels === undefined) paintRows(surface, start, width, height, keep, flip);
  else if (keep === 0) kernels.fill(start << 2, stride << 2, width << 2, height, flip);
  else kernels.mix(start << 2, stride << 2, start << 2, stride << 2, width << 2, height, keep, flip);
}

function paintRows(
  { pixels, width: stride }: Surface,
  start: number,
  width: number,
  height: number,
  keep: number,
  flip: number,
): void {
  for (let row = start, left = height; left > 0; left--, row += stride) {
    const end = row + width;
    if (keep !== 0) for (let i = row; i < end; i++) pixels[i] = (pixels[i] & keep) ^ flip;
    else if (width < LONG_ROW) for (let i = row; i < end; i++) pixels[i] = flip;
    else pixels.fill(flip, row, end);
  }
}

/** Copies a box within one surface, with any overlap. */
export function moveBox(
  { pixels, kernels, width: stride }: Surface,
  from: number,
  to: number,
  width: number,
  height: number,
): void {
  const first = to > from ? (height - 1) * stride : 0;
  const step = to > from ? -stride : stride;
  if (kernels === undefined) {
    for (let row = first, left = height; left > 0; left--, row += step)
      pixels.copyWithin(to + row, from + row, from + row + width);
  } else if (width >= LONG_KERNEL_ROW || (to > from && to < from + width)) {
    kernels.move((from + first) << 2, (to + first) << 2, step << 2, width << 2, height);
  } else {
    kernels.mix((from + first) << 2, step << 2, (to + first) << 2, step << 2, width << 2, height, -1, 0);
  }
}

/** Copies a box from another surface, and keeps only the bits of `mask`. */
export function copyBox(
  source: Surface,
  from: number,
  target: Surface,
  to: number,
  width: number,
  height: number,
  mask: number,
): void {
  const { pixels, kernels, width: stride } = target;
  const rowsAtOnce = kernels ? Math.floor(kernels.stage.length / source.width) : 0;
  if (kernels && rowsAtOnce > 0 && 2 * width >= source.width) {
    for (let row = 0; row < height; row += rowsAtOnce) {
      const rows = Math.min(rowsAtOnce, height - row);
      const start = from + row * source.width;
      kernels.stage.set(source.pixels.subarray(start, start + (rows - 1) * source.width + width));
      kernels.mix(
        kernels.stage.byteOffset,
        source.width << 2,
        (to + row * stride) << 2,
        stride << 2,
        width << 2,
        rows,
        mask,
        0,
      );
    }
    return;
  }
  for (let left = height, start = from, row = to; left > 0; left--, start += source.width, row += stride) {
    if (mask === -1 && width >= LONG_ROW) pixels.set(source.pixels.subarray(start, start + width), row);
    else for (let i = 0; i < width; i++) pixels[row + i] = source.pixels[start + i] & mask;
  }
}
