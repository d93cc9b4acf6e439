// Random pieces that drawing families share.
import { rowBytes } from '../../src/raster/image-bytes.js';
import type { Size } from '../../src/support/geometry.js';
import type { Random } from '../support/random.js';
import { ROOT, type Step } from './family.js';
import { type Canvas, Sketch } from './sketch.js';

export const PIXMAP_DEPTHS = [1, 4, 8, 16, 24, 32];

export function bitsPerPixel(depth: number): number {
  return { 4: 8, 24: 32 }[depth] ?? depth;
}

/** After a copy of no width or height Xvfb may report an exposure of no area, where the protocol has NoExpose. */
export function normalizeEmptyCopy(packet: Buffer, cause: Step | undefined): boolean {
  const isCopy = cause?.opcode === 62 || cause?.opcode === 63;
  return !(isCopy && packet[0] > 1 && cause.values[7] * cause.values[8] === 0);
}

/** A sketch that makes its own random choices. */
export class RandomSketch extends Sketch {
  constructor(
    readonly random: Random,
    readonly depth: number,
  ) {
    super();
  }

  /** Near the canvas, and with the chance `far` anywhere in the 16-bit range. */
  point({ width, height }: Size, far = 0): number[] {
    const { random } = this;
    return [width, height].map((size) => (random.chance(far) ? random.int(-32768, 32767) : random.int(-10, size + 10)));
  }

  rectangle(canvas: Size, far = 0): number[] {
    const { random } = this;
    const side = (size: number): number =>
      random.int(0, random.chance(far) ? 65535 : random.pick([3, size >> 1, size]));
    return [...this.point(canvas, far), side(canvas.width), side(canvas.height)];
  }

  /** Fills a canvas with random pixels. */
  scramble(canvas: Canvas): Canvas {
    const { id, width, height, depth } = canvas;
    const words = Array.from(
      { length: (rowBytes(width, bitsPerPixel(depth)) * height) / 4 },
      () => this.random.bits() | 0,
    );
    this.keep(72, 2, 'llwwwwbbxx', [id, this.gc(canvas), width, height, 0, 0, 0, depth, ...words], 'l');
    return canvas;
  }

  noise(width: number, height: number, depth: number): Canvas {
    return this.scramble(this.pixmap(width, height, depth));
  }

  /** A tile, stipple or clip mask, often of a size that servers treat specially. */
  pattern(depth: number): Canvas {
    const { random } = this;
    const side = (): number => (random.chance(0.4) ? random.pick([1, 2, 4, 8, 16, 32]) : random.int(1, 40));
    return this.noise(side(), side(), depth);
  }

  /** A pixmap or a window, of the screen's depth as a rule. */
  canvas(): Canvas {
    const { random } = this;
    const [width, height] = [random.int(40, 90), random.int(30, 60)];
    if (random.chance(0.6))
      return this.pixmap(width, height, random.chance(0.8) ? this.depth : random.pick(PIXMAP_DEPTHS), random.bits());
    return this.window(ROOT, { x: random.int(0, 70), y: random.int(0, 70), width, height }, this.depth, random.bits());
  }

  /** A window with children, partly off the screen or under a sibling. */
  crowdedWindow(): Canvas {
    const { random } = this;
    const place = (reach: number, size: number) => ({
      x: random.int(-15, reach),
      y: random.int(-15, reach),
      width: random.int(size >> 2, size),
      height: random.int(size >> 2, size),
    });
    const window = this.window(ROOT, place(60, 110), this.depth, random.bits(), random.int(0, 3));
    for (let count = random.int(0, 5); count > 0; count--) {
      this.window(random.chance(0.7) ? window.id : ROOT, place(80, 40), this.depth, random.bits(), random.int(0, 2));
    }
    return window;
  }

  /** A GC with random colours. */
  coloredGc(canvas: Canvas): number {
    return this.gc(canvas, { foreground: this.random.bits(), background: this.random.bits() });
  }

  varyOp(gc: number): void {
    const { random } = this;
    this.changeGc(gc, { function: random.int(0, 15), ...(random.chance(0.5) && { planeMask: random.bits() }) });
  }

  varyFill(gc: number, { depth }: Canvas): void {
    const { random } = this;
    this.changeGc(gc, {
      fillStyle: random.int(0, 3),
      ...(random.chance(0.9) && { tile: this.pattern(depth).id, stipple: this.pattern(1).id }),
      tileStippleXOrigin: random.int(-100, 100),
      tileStippleYOrigin: random.int(-100, 100),
      foreground: random.bits(),
    });
  }

  varyClip(gc: number, canvas: Canvas): void {
    const { random } = this;
    const [clipXOrigin, clipYOrigin] = [random.int(-10, 20), random.int(-10, 20)];
    if (random.chance(0.4))
      this.changeGc(gc, { clipMask: this.noise(random.int(1, 70), random.int(1, 50), 1).id, clipXOrigin, clipYOrigin });
    else
      this.add(
        59,
        0,
        'lww',
        [gc, clipXOrigin, clipYOrigin, ...random.list(0, 8, () => this.rectangle(canvas)).flat()],
        'wwww',
      );
  }

  /** Changes the op, the fill and the clip, each with the given chance. */
  vary(gc: number, canvas: Canvas, chance: number): void {
    if (this.random.chance(chance)) this.varyOp(gc);
    if (this.random.chance(chance)) this.varyFill(gc, canvas);
    if (this.random.chance(chance)) this.varyClip(gc, canvas);
  }
}
