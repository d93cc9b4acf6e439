import { blit } from '../paint/blit.js';
import { Mixer } from '../paint/mixer.js';
import type { Region } from '../region.js';
import { fillRegion } from '../region-paint.js';
import { add, combineBytes, maskBytes, scale } from './combine-bytes.js';
import { combineFloats, maskFloats } from './combine-floats.js';
import { divides, forOpaqueSource, Operator } from './operators.js';
import { DirectFormat } from './pixel-format.js';
import { alphaMapIndex, type Layer, mappedAlpha } from './sampling.js';
import type { Source } from './source.js';
import { SurfaceSource } from './surface-source.js';

/** A source, of which the target surface's pixel (x, y) reads (x + dx, y + dy). */
export interface Operand {
  readonly source: Source;
  readonly dx: number;
  readonly dy: number;
  /** As a mask, it has an alpha for each channel. */
  readonly componentAlpha?: boolean;
}

/** The operator that does the same with less work, and so rounds as X.Org does. */
function simplify(op: number, isOpaque: boolean): number {
  if (!isOpaque) return op;
  return op === Operator.Saturate ? Operator.OverReverse : forOpaqueSource(op);
}

/** Computes `(source IN mask) OP target` a row at a time. Keeps its row buffers. */
export class Compositor {
  private narrow = [new Int32Array(0)];
  private wide = [new Float32Array(0)];

  /** `region` must lie within the target's surface and its alpha map. */
  composite(operator: number, source: Operand, anyMask: Operand | undefined, target: Layer, region: Region): void {
    if (region.isEmpty) return;
    const isOpaque = ({ source, dx, dy }: Operand): boolean => source.isOpaqueOver(region, dx, dy);
    const mask = anyMask && (anyMask.componentAlpha || !isOpaque(anyMask)) ? anyMask : undefined;
    const op = simplify(operator, !mask && isOpaque(source));
    const isWide = divides(op) || target.format.isWide || source.source.isWide || anyMask?.source.isWide === true;
    if (op === Operator.Dst || (!isWide && takeShortcut(op, source, mask, target, region))) return;
    if (op >= Operator.Hue && mask?.componentAlpha) return;

    const width = region.right - region.left;
    if (this.narrow[0].length < width) this.narrow = [0, 1, 2].map(() => new Int32Array(2 * width));
    if (isWide && this.wide[0].length < 4 * width) this.wide = [0, 1, 2].map(() => new Float32Array(8 * width));
    const { boxes } = region;
    for (let i = 0; i < boxes.length; i += 4) {
      for (let y = boxes[i + 1]; y < boxes[i + 3]; y++) {
        if (isWide) this.wideRow(op, source, mask, target, boxes[i], y, boxes[i + 2] - boxes[i]);
        else this.narrowRow(op, source, mask, target, boxes[i], y, boxes[i + 2] - boxes[i]);
      }
    }
  }

  private narrowRow(
    op: number,
    source: Operand,
    mask: Operand | undefined,
    target: Layer,
    x: number,
    y: number,
    count: number,
  ): void {
    const [colors, alphas, result] = this.narrow;
    const { surface, format, alphaMap } = target;
    const start = y * surface.width + x;
    source.source.read(x + source.dx, y + source.dy, count, colors);
    if (mask) {
      mask.source.read(x + mask.dx, y + mask.dy, count, alphas);
      maskBytes(colors, alphas, count, mask.componentAlpha === true);
    }
    if (op !== Operator.Src) {
      format.decode(surface.pixels, start, count, result, 0);
      if (alphaMap)
        for (let i = 0; i < count; i++) result[i] = (result[i] & 0xffffff) | mappedAlpha(alphaMap, x + i, y);
      combineBytes(op, colors, mask?.componentAlpha ? alphas : undefined, result, count);
    }
    const row = op === Operator.Src ? colors : result;
    format.encode(row, count, surface.pixels, start);
    alphaMap?.layer.format.encode(row, count, alphaMap.layer.surface.pixels, alphaMapIndex(alphaMap, x, y));
  }

  private wideRow(
    op: number,
    source: Operand,
    mask: Operand | undefined,
    target: Layer,
    x: number,
    y: number,
    count: number,
  ): void {
    const [colors, alphas, result] = this.wide;
    const { surface, format, alphaMap } = target;
    const start = y * surface.width + x;
    source.source.readWide(x + source.dx, y + source.dy, count, colors);
    if (alphaMap)
      alphaMap.layer.format.decodeWide(alphaMap.layer.surface.pixels, alphaMapIndex(alphaMap, x, y), count, alphas, 0);
    format.decodeWide(surface.pixels, start, count, result, 0);
    if (alphaMap) for (let i = 0; i < count * 4; i += 4) result[i] = alphas[i];
    mask?.source.readWide(x + mask.dx, y + mask.dy, count, alphas);
    maskFloats(op, colors, alphas, count, mask ? (mask.componentAlpha ? 'components' : 'alpha') : 'none');
    combineFloats(op, colors, alphas, result, count);
    format.encodeWide(result, count, surface.pixels, start);
    alphaMap?.layer.format.encodeWide(result, count, alphaMap.layer.surface.pixels, alphaMapIndex(alphaMap, x, y));
  }
}

/** The operand's layer, if the region reads its pixels one for one. */
function directLayer({ source, dx, dy }: Operand, region: Region): Layer | undefined {
  return source instanceof SurfaceSource && source.holds(region, dx, dy) ? source.layer : undefined;
}

/** Does the commonest work straight on the surfaces: fills, copies, and a colour through text or a shape. */
function takeShortcut(op: number, source: Operand, mask: Operand | undefined, target: Layer, region: Region): boolean {
  const { surface, format } = target;
  if (target.alphaMap || !(format instanceof DirectFormat)) return false;
  const color = op === Operator.Clear ? 0 : source.source.solid;
  if (color !== undefined && (op === Operator.Clear || (op === Operator.Src && !mask))) {
    fillRegion(surface, region, format.pixelOf(color));
    return true;
  }
  const layer = directLayer(mask ?? source, region);
  if (!layer) return false;
  if (op === Operator.Src && !mask && layer.format === format) {
    blit(layer.surface, surface, region, -source.dx, -source.dy, Mixer.copy(surface.depth));
    return true;
  }
  const isCoverage = mask && !mask.componentAlpha && layer.format instanceof DirectFormat && layer.format.isAlphaByte;
  if (op !== Operator.Over || color === undefined || !isCoverage || !format.isPlain) return false;
  const { boxes } = region;
  const kept = format.hasAlpha ? -1 : 0xffffff;
  for (let i = 0; i < boxes.length; i += 4) {
    for (let y = boxes[i + 1]; y < boxes[i + 3]; y++) {
      const from = (y + mask.dy) * layer.surface.width + boxes[i] + mask.dx;
      coverRow(
        color,
        layer.surface.pixels,
        from,
        surface.pixels,
        y * surface.width + boxes[i],
        boxes[i + 2] - boxes[i],
        kept,
      );
    }
  }
  return true;
}

function coverRow(
  color: number,
  coverage: Uint32Array,
  from: number,
  pixels: Uint32Array,
  to: number,
  count: number,
  kept: number,
): void {
  for (let i = 0; i < count; i++) {
    const alpha = coverage[from + i] | 0;
    if (alpha === 0) continue;
    const part = scale(color, alpha);
    pixels[to + i] = add(part, scale(pixels[to + i] | 0, ~part >>> 24)) & kept;
  }
}
