import type { Region } from '../region.js';
import { Surface } from '../surface.js';
import { combineBytes, maskByteChannels, maskBytes } from './combine-bytes.js';
import { carryBlues, combineFloats, maskFloatChannels, maskFloats } from './combine-floats.js';
import { divides, forOpaqueSource, Operator } from './operators.js';
import { alphaMapIndex, type Layer, mappedAlpha } from './sampling.js';
import { takeShortcut, trimToSource } from './shortcuts.js';
import { isWithinReach, type Operand } from './source.js';
import { SurfaceSource } from './surface-source.js';

const KEPT_MASK_PIXELS = 2 ** 18;

function isOpaque({ source, dx, dy }: Operand, region: Region): boolean {
  return source.isOpaqueOver(region, dx, dy);
}

/** The operator that does the same with less work, and so rounds as X.Org does. */
function simplify(op: number, covers: boolean): number {
  if (!covers) return op;
  return op === Operator.Saturate ? Operator.OverReverse : forOpaqueSource(op);
}

interface Rows<Row> {
  readonly colors: Row;
  readonly alphas: Row;
  readonly result: Row;
}

function rowsOf<Row>(Kind: new (length: number) => Row, length: number): Rows<Row> {
  return { colors: new Kind(length), alphas: new Kind(length), result: new Kind(length) };
}

/** Computes `(source IN mask) OP target` a row at a time. Keeps its buffers. */
export class Compositor {
  private narrow = rowsOf(Int32Array, 0);
  private maskPixels = new Uint32Array(0);
  private wide = rowsOf(Float32Array, 0);

  /** A cleared surface to build a mask in, which lasts until the next call. */
  blankMask(width: number, height: number, depth: number): Surface {
    const count = width * height;
    if (count > KEPT_MASK_PIXELS) return new Surface(width, height, depth);
    if (this.maskPixels.length < count) this.maskPixels = new Uint32Array(2 * count);
    return new Surface(width, height, depth, this.maskPixels.fill(0, 0, count));
  }

  /** `area` must lie within the target's surface and its alpha map. */
  composite(operator: number, source: Operand, anyMask: Operand | undefined, target: Layer, area: Region): void {
    if (!isWithinReach(source, area) || (anyMask && !isWithinReach(anyMask, area))) return;
    const region = trimToSource(operator, source, target, area);
    if (region.isEmpty) return;
    const mask = anyMask && (anyMask.componentAlpha || !isOpaque(anyMask, region)) ? anyMask : undefined;
    const op = simplify(operator, !mask && isOpaque(source, region));
    const needsWide = divides(op) || target.format.isWide || source.source.isWide || mask?.source.isWide === true;
    // A wide mask that is opaque still makes Xvfb work in floats, except on common paths whose source covers the area.
    const addsColor =
      op === Operator.Add && (target.format.isPlain || target.format.isAlphaByte) && source.source.solid !== undefined;
    const isWide = needsWide || (anyMask?.source.isWide === true && !addsColor);
    const mayCut = region === area ? !needsWide : !isWide;
    if (op === Operator.Dst || (mayCut && takeShortcut(op, source, mask, target, region))) return;

    const width = region.right - region.left;
    if (this.narrow.colors.length < width) this.narrow = rowsOf(Int32Array, 2 * width);
    if (isWide && this.wide.colors.length < 4 * width) this.wide = rowsOf(Float32Array, 8 * width);
    const showsHiddenBlue = op >= Operator.Hue && source.source instanceof SurfaceSource && source.source.isSampled;
    const { boxes } = region;
    for (let i = 0; i < boxes.length; i += 4) {
      const blues = showsHiddenBlue ? new Float32Array(width) : undefined;
      for (let y = boxes[i + 1]; y < boxes[i + 3]; y++) {
        if (isWide) this.wideRow(op, source, mask, target, boxes[i], y, boxes[i + 2] - boxes[i], blues);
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
    const { colors, alphas, result } = this.narrow;
    const { surface, format, alphaMap } = target;
    const start = y * surface.width + x;
    source.source.read(x + source.dx, y + source.dy, count, colors);
    if (mask) {
      mask.source.read(x + mask.dx, y + mask.dy, count, alphas);
      if (mask.componentAlpha) maskByteChannels(colors, alphas, count);
      else maskBytes(colors, alphas, count);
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
    blues: Float32Array | undefined,
  ): void {
    const { colors, alphas, result } = this.wide;
    const { surface, format, alphaMap } = target;
    const start = y * surface.width + x;
    source.source.readWide(x + source.dx, y + source.dy, count, colors);
    if (alphaMap)
      alphaMap.layer.format.decodeWide(alphaMap.layer.surface.pixels, alphaMapIndex(alphaMap, x, y), count, alphas, 0);
    format.decodeWide(surface.pixels, start, count, result, 0);
    if (alphaMap) for (let i = 0; i < count * 4; i += 4) result[i] = alphas[i];
    if (mask) {
      mask.source.readWide(x + mask.dx, y + mask.dy, count, alphas);
      if (blues) carryBlues(colors, alphas, count, blues);
      if (mask.componentAlpha) maskFloatChannels(colors, alphas, count);
      else maskFloats(op, colors, alphas, count);
    }
    // Under component alpha these modes mix nothing in, though a palette's pixels still become their nearest entries.
    if (op < Operator.Hue || !mask?.componentAlpha)
      combineFloats(op, colors, mask?.componentAlpha ? alphas : undefined, result, count);
    format.encodeWide(result, count, surface.pixels, start);
    alphaMap?.layer.format.encodeWide(result, count, alphaMap.layer.surface.pixels, alphaMapIndex(alphaMap, x, y));
  }
}
