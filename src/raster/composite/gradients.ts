import { ColorRamp, type Stop } from './color-ramp.js';
import {
  FIXED_ONE,
  fillRow,
  IDENTITY,
  isAffine,
  mapCenter,
  Repeat,
  type Source,
  spreadWide,
  type Transform,
} from './source.js';

/** All lengths are in fixed point, and so is the angle, in degrees. */
export type GradientShape =
  | { readonly kind: 'linear'; readonly x: number; readonly y: number; readonly dx: number; readonly dy: number }
  | {
      readonly kind: 'radial';
      readonly x: number;
      readonly y: number;
      readonly dx: number;
      readonly dy: number;
      readonly radius: number;
      readonly growth: number;
    }
  | { readonly kind: 'conical'; readonly x: number; readonly y: number; readonly angle: number };

type ShapeOf<Kind> = Extract<GradientShape, { kind: Kind }>;

/** The angle of a vector as a fraction of a turn. It uses only arithmetic that every engine rounds alike. */
function turnsOf(x: number, y: number): number {
  if (x < 0) return (y < 0 ? -0.5 : 0.5) - turnsOf(-x, y);
  if (x === 0) return Math.sign(y) / 4;
  // Four halvings of the angle make the series short.
  let tangent = y / x;
  for (let i = 0; i < 4; i++) tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  let sum = 0;
  for (let n = 17; n > 0; n -= 2) sum = 1 / n - sum * tangent * tangent;
  return (8 * tangent * sum) / Math.PI;
}

/** The last row that was worked out, by where it starts. */
class KeptRow {
  private x = 0;
  private values: Int32Array | Float32Array | undefined = undefined;

  keep(x: number, length: number, row: Int32Array | Float32Array): void {
    this.x = x;
    this.values = row.slice(0, length);
  }

  recall(x: number, length: number, row: Int32Array | Float32Array): boolean {
    if (x !== this.x || this.values?.length !== length) return false;
    row.set(this.values);
    return true;
  }
}

export class GradientSource implements Source {
  readonly isWide = false;
  readonly solid = undefined;
  private readonly ramp: ColorRamp;
  readonly transform: Transform;
  /** A row's places on the ramp; NaN where the gradient is not defined. */
  private positions = new Float64Array(0);
  /** Most gradients in interfaces run straight down or straight across. */
  private readonly isLevelAcross: boolean;
  private readonly isLevelDown: boolean;
  private readonly narrowRow = new KeptRow();
  private readonly wideRow = new KeptRow();

  constructor(
    private readonly shape: GradientShape,
    private readonly stops: readonly Stop[],
    private readonly repeat: number,
    transform: Transform | undefined,
  ) {
    this.ramp = new ColorRamp(stops, repeat);
    const matrix = transform ?? IDENTITY;
    const isLevel = (column: number): boolean =>
      shape.kind === 'linear' &&
      isAffine(matrix) &&
      matrix[column] * shape.dx === 0 &&
      matrix[column + 3] * shape.dy === 0;
    this.transform = matrix;
    this.isLevelAcross = isLevel(0);
    this.isLevelDown = isLevel(1);
  }

  isOpaqueOver(): boolean {
    const { shape } = this;
    const coversPlane =
      shape.kind !== 'radial' || shape.dx * shape.dx + shape.dy * shape.dy < shape.growth * shape.growth;
    return coversPlane && this.repeat !== Repeat.None && this.stops.every(({ color }) => color[0] === 0xffff);
  }

  read(x: number, y: number, count: number, colors: Int32Array): void {
    const { ramp } = this;
    if (this.isLevelAcross) {
      ramp.read(this.locate(x, y, 1), 1, colors);
      fillRow(colors, count, colors[0]);
    } else if (!this.isLevelDown) ramp.read(this.locate(x, y, count), count, colors);
    else if (!this.narrowRow.recall(x, count, colors)) {
      ramp.read(this.locate(x, y, count), count, colors);
      this.narrowRow.keep(x, count, colors);
    }
  }

  readWide(x: number, y: number, count: number, colors: Float32Array): void {
    const { ramp } = this;
    if (this.isLevelAcross) {
      ramp.readWide(this.locate(x, y, 1), 1, colors);
      spreadWide(colors, count);
    } else if (!this.isLevelDown) ramp.readWide(this.locate(x, y, count), count, colors);
    else if (!this.wideRow.recall(x, 4 * count, colors)) {
      ramp.readWide(this.locate(x, y, count), count, colors);
      this.wideRow.keep(x, 4 * count, colors);
    }
  }

  private locate(x: number, y: number, count: number): Float64Array {
    if (this.positions.length < count) this.positions = new Float64Array(count);
    const { shape, transform, positions } = this;
    let u = mapCenter(transform, 0, x, y);
    let v = mapCenter(transform, 1, x, y);
    let w = mapCenter(transform, 2, x, y);
    if (shape.kind === 'linear' && transform[6] === 0) {
      // The start and the steps from it are rounded apart.
      const start = Math.trunc(linearPosition(shape, u, v, w, shape.x, shape.y));
      const step = linearPosition(shape, transform[0], transform[3], w, 0, 0);
      for (let i = 0; i < count; i++) positions[i] = start + Math.trunc(step * i);
      return positions;
    }
    for (let i = 0; i < count; i++, u += transform[0], v += transform[3], w += transform[6]) {
      const scale = FIXED_ONE / w;
      let position: number;
      if (shape.kind === 'linear') position = linearPosition(shape, u, v, w, shape.x, shape.y);
      else if (shape.kind === 'radial')
        position = radialPosition(shape, u * scale - shape.x, v * scale - shape.y, this.repeat);
      else position = conicalPosition(shape, u * scale - shape.x, v * scale - shape.y);
      positions[i] = Math.trunc(position);
    }
    return positions;
  }
}

/** How far along the gradient's axis the point (u / w, v / w) lies from (x, y). */
function linearPosition({ dx, dy }: ShapeOf<'linear'>, u: number, v: number, w: number, x: number, y: number): number {
  const lengthSquared = dx * dx + dy * dy;
  if (lengthSquared === 0 || w === 0) return 0;
  const scale = FIXED_ONE / w;
  // With a true quotient, a pixel just on a sharp stop can fall on the other side than on Xvfb.
  return ((u * scale - x) * dx + (v * scale - y) * dy) * (FIXED_ONE / lengthSquared);
}

/** As PDF has it: the last circle, of those that move from the first to the second, that passes through the point. */
function radialPosition({ dx, dy, radius, growth }: ShapeOf<'radial'>, x: number, y: number, repeat: number): number {
  const a = dx * dx + dy * dy - growth * growth;
  const b = x * dx + y * dy + radius * growth;
  const c = x * x + y * y - radius * radius;
  const root = Math.sqrt(b * b - a * c);
  for (let sign = 1; sign >= -1; sign -= 2) {
    const t = a === 0 ? ((FIXED_ONE / 2) * c) / b : (b + sign * root) * (FIXED_ONE / a);
    const exists = repeat === Repeat.None ? t >= 0 && t <= FIXED_ONE : t * growth >= -FIXED_ONE * radius;
    if (exists && Number.isFinite(t)) return t;
  }
  return Number.NaN;
}

function conicalPosition({ angle }: ShapeOf<'conical'>, x: number, y: number): number {
  const turns = turnsOf(x, y) + angle / (360 * FIXED_ONE);
  return (1 - (turns - Math.floor(turns))) * FIXED_ONE;
}
