// Random pieces that the RENDER families share.
import { depthMask } from '../../src/raster/surface.js';
import { PictFormats } from '../../src/server/render/formats.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../src/server/server.js';
import type { Size } from '../../src/support/geometry.js';
import type { Random } from '../support/random.js';
import { latin1 } from '../support/x-client.js';
import { RandomSketch } from './drawing-parts.js';
import type { Family } from './family.js';
import { type Canvas, valueList } from './sketch.js';

export const RENDER = 139;
export const ONE = 0x10000;

const ATTRIBUTES = [
  'repeat',
  'alphaMap',
  'alphaXOrigin',
  'alphaYOrigin',
  'clipXOrigin',
  'clipYOrigin',
  'clipMask',
  'graphicsExposures',
  'subwindowMode',
  'polyEdge',
  'polyMode',
  'dither',
  'componentAlpha',
] as const;

export interface Format {
  readonly id: number;
  readonly depth: number;
}

export interface PictureOf {
  readonly id: number;
  readonly canvas: Canvas;
  readonly unusedBits: number;
}

/** The ids are taken from xstill. The `render-requests` family shows that they are Xvfb's. */
const formatsByDepth = new Map<number, { formats: PictFormats; root: Format }>();

function formatsAt(depth: number): { formats: PictFormats; root: Format } {
  let known = formatsByDepth.get(depth);
  if (!known) {
    const server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 1, height: 1, depth });
    const formats = server.part(PictFormats);
    known = { formats, root: { id: formats.ofVisual(server.format.rootVisual).id, depth } };
    formatsByDepth.set(depth, known);
  }
  return known;
}

export class RenderSketch extends RandomSketch {
  /** By its depth and layout, as in `8 a8`. */
  format(name: string): Format {
    const { id, pixels } = formatsAt(this.depth).formats.direct(name);
    return { id, depth: pixels.depth };
  }

  /** Mostly one of the formats that toolkits use. */
  anyFormat(): Format {
    const { random } = this;
    if (random.chance(0.75))
      return this.format(random.pick(['32 a8r8g8b8', '32 a8r8g8b8', '24 x8r8g8b8', '8 a8', '1 a1']));
    const { id, pixels } = random.pick(formatsAt(this.depth).formats.all);
    return { id, depth: pixels.depth };
  }

  operator(): number {
    const { random } = this;
    if (random.chance(0.3)) return random.pick([1, 3, 3, 12]);
    return random.pick([
      random.int(0, 13),
      random.int(0, 13),
      random.int(0x10, 0x1b),
      random.int(0x20, 0x2b),
      random.int(0x30, 0x3e),
    ]);
  }

  /** Red, green, blue and alpha. */
  color(): number[] {
    const { random } = this;
    return random.list(4, 4, () =>
      random.pick([0, 0xffff, random.int(0, 0xffff), random.int(0, 0xffff), 257 * random.int(0, 255)]),
    );
  }

  /** In fixed point, and often on a whole or half pixel. */
  fixed(low: number, high: number): number {
    const { random } = this;
    return random.chance(0.3) ? (random.int(2 * low, 2 * high) * ONE) / 2 : random.int(low * ONE, high * ONE);
  }

  fixedPoint({ width, height }: Size): number[] {
    return [this.fixed(-8, width + 8), this.fixed(-8, height + 8)];
  }

  pictureOf(canvas: Canvas, format: Format): PictureOf {
    const id = this.newId();
    this.keep(RENDER, 4, 'llll', [id, canvas.id, format.id, 0]);
    const { channels } = formatsAt(this.depth).formats.get(format.id).pixels;
    const usedBits = channels.reduce((used, { shift, bits }) => used | (((1 << bits) - 1) << shift), 0);
    return { id, canvas, unusedBits: usedBits && ~usedBits & depthMask(format.depth) };
  }

  change(picture: number, settings: { readonly [Name in (typeof ATTRIBUTES)[number]]?: number }): void {
    for (const [name, value] of Object.entries(settings))
      this.add(RENDER, 5, 'lll', [picture, ...valueList(ATTRIBUTES, { [name]: value })]);
  }

  noisePicture(width: number, height: number, format = this.anyFormat()): PictureOf {
    return this.pictureOf(this.noise(width, height, format.depth), format);
  }

  windowPicture(): PictureOf {
    return this.pictureOf(this.scramble(this.crowdedWindow()), formatsAt(this.depth).root);
  }

  /** A picture of random pixels to draw on, sometimes a window's and sometimes clipped. */
  target(): PictureOf {
    const { random } = this;
    const target = random.chance(0.15)
      ? this.windowPicture()
      : this.noisePicture(random.int(20, 40), random.int(15, 30));
    const { id, canvas } = target;
    if (canvas.isWindow) this.change(id, { subwindowMode: random.int(0, 1) });
    const [clipXOrigin, clipYOrigin] = [random.int(-5, 10), random.int(-5, 10)];
    if (random.chance(0.1)) this.change(id, { clipMask: this.noise(30, 20, 1).id, clipXOrigin, clipYOrigin });
    else if (random.chance(0.15))
      this.add(
        RENDER,
        6,
        'lww',
        [id, clipXOrigin, clipYOrigin, ...random.list(0, 5, () => this.rectangle(canvas)).flat()],
        'wwww',
      );
    return target;
  }

  /** A colour, a single repeated pixel or a pixmap with any repeat. */
  source(): number {
    const { random } = this;
    if (random.chance(0.2)) {
      const id = this.newId();
      this.keep(RENDER, 33, 'lwwww', [id, ...this.color()]);
      return id;
    }
    const { id } = random.chance(0.2)
      ? this.noisePicture(1, 1)
      : this.noisePicture(random.int(1, 40), random.int(1, 30));
    this.change(id, { repeat: random.int(0, 3) });
    return id;
  }

  /** A scale, or any affine transform. */
  transform(picture: number, perspective = [0, 0, ONE]): void {
    const { random } = this;
    const turns = random.chance(0.5);
    const [a, d] = random.list(2, 2, () => random.pick([ONE, -ONE, this.fixed(0, 3), this.fixed(-2, 2)]));
    const [b, c] = random.list(2, 2, () => (turns ? this.fixed(-1, 1) : 0));
    this.add(RENDER, 28, 'llllllllll', [picture, a, b, this.fixed(-10, 20), c, d, this.fixed(-10, 20), ...perspective]);
  }

  filter(picture: number, name: string, values: number[] = []): void {
    const padded = [...latin1(name), 0, 0, 0].slice(0, Math.ceil(name.length / 4) * 4);
    this.add(RENDER, 30, `lwxx${'b'.repeat(padded.length)}${'l'.repeat(values.length)}`, [
      picture,
      name.length,
      ...padded,
      ...values,
    ]);
  }

  composite(op: number, source: number, mask: number, { id, canvas }: PictureOf, place?: () => number): void {
    const { random } = this;
    const offsets = random.list(4, 4, place ?? (() => (random.chance(0.4) ? 0 : random.int(-8, 12))));
    const area = random.chance(0.5) ? [0, 0, canvas.width, canvas.height] : this.rectangle(canvas);
    this.add(RENDER, 8, 'bxxxlllwwwwwwww', [op, source, mask, id, ...offsets, ...area]);
  }
}

/** A family that draws on one target and compares its pixels. */
export function renderFamily(
  name: string,
  about: string,
  draw: (sketch: RenderSketch, target: PictureOf, random: Random) => void,
): Family {
  return {
    name,
    about,
    generate(random, depth) {
      const sketch = new RenderSketch(random, depth);
      const target = sketch.target();
      draw(sketch, target, random);
      // A format's unused bits are left in no defined state, so clear them.
      const { canvas, unusedBits } = target;
      if (unusedBits)
        sketch.keep(70, 0, 'llwwww', [
          canvas.id,
          sketch.gc(canvas, { planeMask: unusedBits }),
          0,
          0,
          canvas.width,
          canvas.height,
        ]);
      sketch.picture(target.canvas.isWindow ? undefined : target.canvas);
      return sketch.steps;
    },
  };
}
