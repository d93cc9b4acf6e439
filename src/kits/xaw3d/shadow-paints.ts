import { FillStyle, type GcValues, type Pixmap } from '../../client/index.js';
import {
  type Application,
  booleanType,
  dimensionType,
  intType,
  pixelType,
  pixmapType,
  pointerType,
  resource,
  type XtObject,
} from '../../xt/index.js';

export const SHADOW_RESOURCES = {
  shadowWidth: resource(dimensionType, 'ShadowWidth', 2, 'The width of the shadow.'),
  beNiceToColormap: resource(
    booleanType,
    'BeNiceToColormap',
    true,
    'Whether shadows are stippled, and so need no colours of their own.',
  ),
  topShadowContrast: resource(
    intType,
    'TopShadowContrast',
    20,
    'By what percentage a lit edge is lighter than the background.',
  ),
  bottomShadowContrast: resource(intType, 'BottomShadowContrast', 40, 'By what percentage an unlit edge is darker.'),
  topShadowPixel: resource(
    pixelType,
    'TopShadowPixel',
    'XtDefaultForeground',
    'The colour of lit edges, if they are not stippled.',
    { defaultText: 'from the background', look: false },
  ),
  bottomShadowPixel: resource(
    pixelType,
    'BottomShadowPixel',
    'XtDefaultForeground',
    'The colour of unlit edges, if they are not stippled.',
    { defaultText: 'from the background', look: false },
  ),
  topShadowPixmap: resource(pixmapType, 'TopShadowPixmap', null, 'What tiles lit edges, if they are stippled.', {
    look: false,
  }),
  bottomShadowPixmap: resource(
    pixmapType,
    'BottomShadowPixmap',
    null,
    'What tiles unlit edges, if they are stippled.',
    { look: false },
  ),
  userData: resource(pointerType<unknown>(), 'UserData', null, 'Any value, for the application.'),
};

/** The resources whose change makes the paints anew. A new background alone does not, as in the real library. */
export const PAINT_RESOURCES = Object.keys(SHADOW_RESOURCES).filter(
  (name) => name !== 'shadowWidth' && name !== 'userData',
);

export interface Shadowed extends XtObject {
  readonly beNiceToColormap: boolean;
  readonly topShadowContrast: number;
  readonly bottomShadowContrast: number;
  readonly topShadowPixel: number;
  readonly bottomShadowPixel: number;
  readonly topShadowPixmap: Pixmap | null;
  readonly bottomShadowPixmap: Pixmap | null;
}

/** The graphics contexts for lit and unlit edges. */
export interface ShadowPaints {
  readonly top: number;
  readonly bottom: number;
}

type Side = keyof ShadowPaints;

/** `period` is the size of the tile on white or black, which is not the same for widgets and menu entries. */
export function shadowPaints(widget: Shadowed, period: number): ShadowPaints {
  const { display, app } = widget;
  const paint = (side: Side): GcValues => {
    if (widget.beNiceToColormap || display.depth === 1) {
      const tile = widget[`${side}ShadowPixmap`] ?? app.part(ShadowTiles).get(side, widget.windowed.background, period);
      return { fillStyle: FillStyle.Tiled, tile: tile.id };
    }
    const given = widget.topShadowPixel !== widget.bottomShadowPixel;
    return { foreground: given ? widget[`${side}ShadowPixel`] : derivedColor(widget, side) };
  };
  return { top: widget.gc(paint('top')), bottom: widget.gc(paint('bottom')) };
}

function derivedColor(widget: Shadowed, side: Side): number {
  const {
    display,
    windowed: { background },
  } = widget;
  const contrast = widget[`${side}ShadowContrast`];
  const isExtreme = background === display.whitePixel || background === display.blackPixel;
  const { red, green, blue } = display.queryColor(isExtreme ? display.whitePixel : background);
  // White cannot get lighter nor black darker, so both get two greys.
  const percent = isExtreme
    ? side === 'top'
      ? 100 - contrast
      : contrast
    : side === 'top'
      ? 100 + contrast
      : 100 - contrast;
  const scaled = (value: number): number => Math.max(0, Math.min(0xffff, Math.trunc(value * (percent / 100))));
  return display.allocColor({ red: scaled(red), green: scaled(green), blue: scaled(blue) });
}

/** An application's stipples, each made once. */
class ShadowTiles {
  private readonly tiles = new Map<string, Pixmap>();

  constructor(private readonly app: Application) {}

  get(side: Side, background: number, period: number): Pixmap {
    const key = `${side} ${background} ${period}`;
    const tile = this.tiles.get(key) ?? this.make(side, background, period);
    this.tiles.set(key, tile);
    return tile;
  }

  /** On a colour, a chequer of it and white or black. On white or black, one diagonal in three. */
  private make(side: Side, background: number, period: number): Pixmap {
    const { display } = this.app;
    const { whitePixel: white, blackPixel: black } = display;
    const isExtreme = background === white || background === black;
    const size = isExtreme ? period : 2;
    const isMarked = (x: number, y: number): boolean => (isExtreme ? (x + 2 * y + 2) % 3 : (x + y) % 2) === 0;
    const [marked, rest] =
      background === black
        ? [black, side === 'top' ? white : black]
        : background === white && side === 'top'
          ? [white, black]
          : [side === 'top' ? white : black, background];
    const bits = Uint8Array.from({ length: size }, (_, y) => {
      let row = 0;
      for (let x = 0; x < size; x++) row |= Number(isMarked(x, y)) << x;
      return row;
    });
    return display.createPixmapFromBits({ width: size, height: size, bits }, { foreground: marked, background: rest });
  }
}
