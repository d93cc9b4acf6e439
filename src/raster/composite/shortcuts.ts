// The commonest work, done straight on the surfaces: fills, copies, and Over and Add on the formats of toolkits.

import { blit } from '../paint/blit.js';
import { copyBox, paintBox } from '../paint/boxes.js';
import { Mixer } from '../paint/mixer.js';
import type { Region } from '../region.js';
import { depthMask, type Surface } from '../surface.js';
import { add, multiply, over, scale } from './bytes.js';
import { Operator } from './operators.js';
import { DirectFormat, type PixelFormat } from './pixel-format.js';
import type { Layer } from './sampling.js';
import type { Operand } from './source.js';
import { SurfaceSource } from './surface-source.js';

/**
 * Works on a box of the target, given as the index of its first pixel and its size. `input` is read one for one from
 * the index `from`. `color` is the operand that is the same everywhere, and `kept` the bits that the target has.
 */
export type BoxLoop = (
  target: Surface,
  to: number,
  width: number,
  height: number,
  input: Surface,
  from: number,
  color: number,
  kept: number,
) => void;

const fill: BoxLoop = (target, to, width, height, _input, _from, pixel) =>
  paintBox(target, to, width, height, 0, pixel);

const copy: BoxLoop = (target, to, width, height, input, from, _, kept) =>
  copyBox(input, from, target, to, width, height, kept);

const colorOver: BoxLoop = ({ pixels, width: stride }, to, width, height, _input, _from, color, kept) => {
  // Interfaces are mostly flat, so the last result usually serves again.
  let before = 0;
  let after = color & kept;
  for (let row = to, left = height; left > 0; left--, row += stride) {
    for (let i = row; i < row + width; i++) {
      if ((pixels[i] | 0) !== before) {
        before = pixels[i] | 0;
        after = over(color, before) & kept;
      }
      pixels[i] = after;
    }
  }
};

const colorThroughAlpha: BoxLoop = ({ pixels, width: stride }, to, width, height, input, from, color, kept) => {
  const { pixels: coverage, width: inputStride } = input;
  const replacing = color >>> 24 === 0xff ? 0xff : -1;
  const gain = input.depth === 1 ? 0xff : 1;
  for (let row = to, start = from, left = height; left > 0; left--, row += stride, start += inputStride) {
    for (let x = 0; x < width; x++) {
      const alpha = Math.imul(coverage[start + x], gain);
      if (alpha === 0) continue;
      pixels[row + x] = (alpha === replacing ? color : over(scale(color, alpha), pixels[row + x] | 0)) & kept;
    }
  }
};

const colorThroughChannels: BoxLoop = ({ pixels, width: stride }, to, width, height, input, from, color, kept) => {
  const { pixels: coverage, width: inputStride } = input;
  const alpha = color >>> 24;
  for (let row = to, start = from, left = height; left > 0; left--, row += stride, start += inputStride) {
    for (let x = 0; x < width; x++) {
      const mask = coverage[start + x] | 0;
      if (mask === 0) continue;
      const alphas = alpha === 0xff ? mask : scale(mask, alpha);
      pixels[row + x] = add(multiply(color, mask), multiply(pixels[row + x] | 0, ~alphas)) & kept;
    }
  }
};

const imageOver: BoxLoop = ({ pixels, width: stride }, to, width, height, input, from, mask, kept) => {
  const { pixels: image, width: inputStride } = input;
  const opacity = mask >>> 24;
  for (let row = to, start = from, left = height; left > 0; left--, row += stride, start += inputStride) {
    for (let x = 0; x < width; x++) {
      const pixel = image[start + x] | 0;
      if (pixel === 0) continue;
      const color = opacity === 0xff ? pixel : scale(pixel, opacity);
      pixels[row + x] = (color >>> 24 === 0xff ? color : over(color, pixels[row + x] | 0)) & kept;
    }
  }
};

const addAlphas: BoxLoop = ({ pixels, width: stride, depth }, to, width, height, input, from) => {
  const { pixels: alphas, width: inputStride } = input;
  const full = depthMask(depth);
  for (let row = to, start = from, left = height; left > 0; left--, row += stride, start += inputStride) {
    for (let x = 0; x < width; x++) {
      const sum = (alphas[start + x] + pixels[row + x]) | 0;
      pixels[row + x] = (sum | ((full - sum) >> 31)) & full;
    }
  }
};

const addColors: BoxLoop = ({ pixels, width: stride }, to, width, height, input, from) => {
  const { pixels: image, width: inputStride } = input;
  for (let row = to, start = from, left = height; left > 0; left--, row += stride, start += inputStride) {
    for (let x = 0; x < width; x++) {
      const pixel = image[start + x] | 0;
      const there = pixels[row + x] | 0;
      pixels[row + x] = there === 0 ? pixel : add(pixel, there);
    }
  }
};

/** The bits of a narrow colour that a plain layer stores. */
export function keptBits({ format }: Layer): number {
  return format.hasAlpha ? -1 : 0xffffff;
}

/** The loop that puts a colour over `target` through such a mask, if there is one. */
export function coverageLoop(format: PixelFormat, componentAlpha: boolean, target: Layer): BoxLoop | undefined {
  if (!target.format.isPlain || target.alphaMap) return undefined;
  if (componentAlpha) return format.isPlain && format.hasAlpha ? colorThroughChannels : undefined;
  return format.hasColor ? undefined : colorThroughAlpha;
}

/** The loop that adds one surface to another of this format, if there is one. */
export function addingLoop(format: PixelFormat): BoxLoop | undefined {
  if (!format.hasColor) return addAlphas;
  return format.isPlain && format.hasAlpha ? addColors : undefined;
}

/** The operand's layer, if the region reads its pixels one for one. */
function directLayer({ source, dx, dy }: Operand, region: Region): Layer | undefined {
  return source instanceof SurfaceSource && source.holds(region, dx, dy) ? source.layer : undefined;
}

function run(loop: BoxLoop, target: Layer, region: Region, input: Layer, { dx, dy }: Operand, color: number): true {
  const { surface } = target;
  const { boxes } = region;
  for (let i = 0; i < boxes.length; i += 4) {
    const x = boxes[i];
    const y = boxes[i + 1];
    const to = y * surface.width + x;
    const from = (y + dy) * input.surface.width + x + dx;
    loop(surface, to, boxes[i + 2] - x, boxes[i + 3] - y, input.surface, from, color, keptBits(target));
  }
  return true;
}

/** Settles the part of a region that lies beyond the source's edges, if that is simple. Returns what is left. */
export function trimToSource(op: number, operand: Operand, target: Layer, region: Region): Region {
  const { source, dx, dy } = operand;
  if (op !== Operator.Src && op !== Operator.Over && op !== Operator.Add) return region;
  if (!(source instanceof SurfaceSource) || source.layer.surface === target.surface) return region;
  if (target.alphaMap || !(target.format instanceof DirectFormat)) return region;
  const inside = source.reach(region, dx, dy);
  if (op === Operator.Src && inside !== region) run(fill, target, region.subtract(inside), target, operand, 0);
  return inside;
}

/** Composites in narrow colours, or returns false if there is no shortcut. */
export function takeShortcut(
  op: number,
  source: Operand,
  mask: Operand | undefined,
  target: Layer,
  region: Region,
): boolean {
  if (target.alphaMap) return false;
  const color = op === Operator.Clear ? 0 : source.source.solid;
  if (color === undefined) return imageShortcut(op, source, mask, target, region);
  if (op === Operator.Clear || (op === Operator.Src && !mask))
    return run(fill, target, region, target, source, target.format.pixelOf(color));
  if (op !== Operator.Over || !target.format.isPlain) return false;
  if (!mask) return run(colorOver, target, region, target, source, color);
  const layer = directLayer(mask, region);
  if (!layer || layer.surface === target.surface) return false;
  const loop = coverageLoop(layer.format, mask.componentAlpha, target);
  return loop !== undefined && run(loop, target, region, layer, mask, color);
}

function imageShortcut(op: number, source: Operand, mask: Operand | undefined, target: Layer, region: Region): boolean {
  if (op !== Operator.Src && op !== Operator.Over && op !== Operator.Add) return false;
  const layer = directLayer(source, region);
  const { format, surface } = target;
  if (!layer || !(format instanceof DirectFormat)) return false;
  const isSameFormat = layer.format === format;
  if (op === Operator.Src && !mask && isSameFormat) {
    blit(layer.surface, surface, region, -source.dx, -source.dy, Mixer.copy(surface.depth));
    return true;
  }
  if (layer.surface === surface) return false;
  const isColorImage = layer.format.isPlain && layer.format.hasAlpha;
  if (op === Operator.Add) {
    const loop = !mask && isSameFormat ? addingLoop(format) : undefined;
    return loop !== undefined && run(loop, target, region, layer, source, 0);
  }
  if (!format.isPlain) return false;
  if (op === Operator.Src)
    return !mask && layer.format.isPlain && !format.hasAlpha && run(copy, target, region, layer, source, 0);
  const opacity = mask ? mask.source.solid : -1;
  if (!isColorImage || opacity === undefined || mask?.componentAlpha) return false;
  return run(imageOver, target, region, layer, source, opacity);
}
