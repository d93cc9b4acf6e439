import { IndexedFormat } from '../../raster/composite/indexed-format.js';
import { DirectFormat, type PixelFormat } from '../../raster/composite/pixel-format.js';
import { narrowColor16 } from '../../raster/composite/source.js';
import type { Client } from '../client.js';
import { Colormap } from '../color/colormap.js';
import type { Rgb } from '../color/rgb.js';
import type { Visual } from '../color/screen-format.js';
import { NONE, VisualClass } from '../constants.js';
import { XError } from '../errors.js';
import type { Server } from '../server.js';

export interface PictFormat {
  readonly id: number;
  readonly pixels: PixelFormat;
  /** For an indexed format: its colormap, and the colours of the pixels that drawing uses, from 0 up. */
  readonly index?: { readonly colormap: number; readonly colors: readonly Rgb[] };
}

// Xvfb's formats, in its order: those of the visuals come between these two lists.
const FIRST_FORMATS = ['1 a1', '8 a8', '32 a8r8g8b8', '32 x8r8g8b8', '32 b8g8r8a8', '32 b8g8r8x8'];
const LAST_FORMATS = [
  ...[
    'x4r4g4b4',
    'x4b4g4r4',
    'x1r5g5b5',
    'x1b5g5r5',
    'a1r5g5b5',
    'a1b5g5r5',
    'r5g6b5',
    'b5g6r5',
    'a4r4g4b4',
    'a4b4g4r4',
  ].map((name) => `16 ${name}`),
  ...['24 x8r8g8b8', '24 x8b8g8r8', '32 x8b8g8r8'],
  ...['a2r10g10b10', 'x2r10g10b10', 'a2b10g10r10', 'x2b10g10r10'].map((name) => `32 ${name}`),
];
const VISUAL_FORMATS: Readonly<Record<number, string>> = { 8: '8 b2g3r3', 24: '24 x8r8g8b8', 32: '32 a8r8g8b8' };

/** The server's own cells of a PseudoColor screen's default colormap. */
const RESERVED_CELLS = 73;
const FIRST_INDEX_COLORMAP = 0x48;

/** The picture formats of a screen. */
export class PictFormats {
  readonly all: PictFormat[] = [];
  private readonly byName = new Map<string, PictFormat>();
  private readonly byVisual = new Map<number, PictFormat>();
  private readonly firstId: number;

  constructor(private readonly server: Server) {
    const { visuals, depth } = server.format;
    this.firstId = Math.max(...visuals.map((visual) => (visual.depth === depth ? visual.id : 0))) + 1;
    for (const name of FIRST_FORMATS) this.direct(name);
    for (const visual of visuals) {
      const isDirect = visual.class >= VisualClass.TrueColor;
      this.byVisual.set(visual.id, isDirect ? this.direct(VISUAL_FORMATS[visual.depth]) : this.indexed(visual));
    }
    if (depth === 24) this.direct('24 x8b8g8r8');
    for (const name of LAST_FORMATS) this.direct(name);
  }

  get(id: number): PictFormat {
    const format = this.all[id - this.firstId];
    if (!format) throw new XError('RENDER:PictFormat', id);
    return format;
  }

  ofVisual(visual: Visual): PictFormat {
    return this.byVisual.get(visual.id) as PictFormat;
  }

  /** By its depth and layout, as in `8 a8`. */
  direct(name: string): PictFormat {
    const known = this.byName.get(name);
    if (known) return known;
    const [depth, layout] = name.split(' ');
    const format = this.add(new DirectFormat(Number(depth), layout));
    this.byName.set(name, format);
    return format;
  }

  private indexed(visual: Visual): PictFormat {
    const isDefault = visual === this.server.format.rootVisual;
    const others = this.all.filter(({ index }) => index).length - 1;
    const fixedClass = visual.class === VisualClass.GrayScale ? VisualClass.StaticGray : visual.class;
    const colormap = isDefault
      ? this.server.colormaps.default
      : new Colormap(FIRST_INDEX_COLORMAP + others, { ...visual, class: fixedClass });
    const usable = visual.class === VisualClass.PseudoColor ? RESERVED_CELLS : visual.entries;
    const colors = Array.from({ length: usable }, (_, pixel) => colormap.query(pixel));
    const palette = colors.map(({ red, green, blue }) => narrowColor16([0xffff, red, green, blue]));
    const isGray = visual.class <= VisualClass.GrayScale;
    return this.add(new IndexedFormat(visual.depth, palette, isGray), { colormap: colormap.id, colors });
  }

  private add(pixels: PixelFormat, index?: PictFormat['index']): PictFormat {
    const format = { id: this.firstId + this.all.length, pixels, index };
    this.all.push(format);
    return format;
  }
}

export function getPixelFormat(client: Client, id: number): PixelFormat {
  return client.server.part(PictFormats).get(id).pixels;
}

export function getMaskFormat(client: Client, id: number): PixelFormat | undefined {
  return id === NONE ? undefined : getPixelFormat(client, id);
}

export function queryPictIndexValues(client: Client, id: number): readonly Rgb[] {
  const { index } = client.server.part(PictFormats).get(id);
  if (!index) throw new XError('Match', id, 'the format is not indexed');
  return index.colors;
}
