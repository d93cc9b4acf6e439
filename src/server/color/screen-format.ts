import { InputError } from '../../support/input-error.js';
import { VisualClass } from '../constants.js';

export interface Visual {
  readonly id: number;
  readonly depth: number;
  readonly class: number;
  readonly bitsPerRgb: number;
  /** Cells in a colormap; for TrueColor and DirectColor, in each of its three tables. */
  readonly entries: number;
  readonly redMask: number;
  readonly greenMask: number;
  readonly blueMask: number;
}

export interface PixmapFormat {
  readonly depth: number;
  readonly bitsPerPixel: number;
  readonly scanlinePad: number;
}

const PIXMAP_FORMATS: readonly PixmapFormat[] = [
  { depth: 1, bitsPerPixel: 1, scanlinePad: 32 },
  { depth: 4, bitsPerPixel: 8, scanlinePad: 32 },
  { depth: 8, bitsPerPixel: 8, scanlinePad: 32 },
  { depth: 16, bitsPerPixel: 16, scanlinePad: 32 },
  { depth: 24, bitsPerPixel: 32, scanlinePad: 32 },
  { depth: 32, bitsPerPixel: 32, scanlinePad: 32 },
];

const UNMASKED = { bitsPerRgb: 8, redMask: 0, greenMask: 0, blueMask: 0 };
const RGB_888 = { bitsPerRgb: 8, redMask: 0xff0000, greenMask: 0xff00, blueMask: 0xff };
const BGR_233 = { bitsPerRgb: 8, redMask: 0x07, greenMask: 0x38, blueMask: 0xc0 };

/** By the depth of the screen, with the root's visual first. The ids are Xvfb's. */
const VISUALS: Readonly<Record<number, readonly Visual[]>> = {
  1: [{ id: 0x21, depth: 1, class: VisualClass.StaticGray, entries: 2, ...UNMASKED, bitsPerRgb: 1 }],
  8: [
    { id: 0x21, depth: 8, class: VisualClass.PseudoColor, entries: 256, ...UNMASKED },
    { id: 0x22, depth: 8, class: VisualClass.GrayScale, entries: 256, ...UNMASKED },
    { id: 0x23, depth: 8, class: VisualClass.StaticColor, entries: 256, ...BGR_233 },
    { id: 0x24, depth: 8, class: VisualClass.TrueColor, entries: 8, ...BGR_233 },
    { id: 0x25, depth: 8, class: VisualClass.DirectColor, entries: 8, ...BGR_233 },
    { id: 0x26, depth: 8, class: VisualClass.StaticGray, entries: 256, ...UNMASKED },
  ],
  24: [
    { id: 0x21, depth: 24, class: VisualClass.TrueColor, entries: 256, ...RGB_888 },
    { id: 0x22, depth: 24, class: VisualClass.DirectColor, entries: 256, ...RGB_888 },
    { id: 0x40, depth: 32, class: VisualClass.TrueColor, entries: 256, ...RGB_888 },
  ],
};

/** The depths, visuals and pixel layouts that a screen offers. */
export class ScreenFormat {
  readonly visuals: readonly Visual[];
  readonly rootVisual: Visual;
  /** The depths that pixmaps may have, the screen's own first. */
  readonly depths: readonly number[];
  readonly pixmapFormats = PIXMAP_FORMATS;
  readonly blackPixel = 0;
  readonly whitePixel: number;

  constructor(readonly depth: number) {
    if (!Object.hasOwn(VISUALS, depth)) throw new InputError(`a screen's depth is 24, 8 or 1, not ${depth}`);
    this.visuals = VISUALS[depth];
    this.rootVisual = this.visuals[0];
    this.depths = [depth, ...PIXMAP_FORMATS.map((format) => format.depth).filter((other) => other !== depth)];
    this.whitePixel = depth === 24 ? 0xffffff : 1;
  }

  visual(id: number): Visual | undefined {
    return this.visuals.find((visual) => visual.id === id);
  }
}
