import { XError } from '../client/index.js';
import {
  allocColorCells,
  createColormap,
  freeColormap,
  freeColors,
  getWindowAttributes,
  installColormap,
  storeColors,
} from '../client/requests.js';
import { libsxRgb } from '../kits/draw/arguments.js';
import { InputError } from '../support/input-error.js';
import { PALETTE_SIZE, predefinedPalette, type Rgb } from './palettes.js';
import type { Session } from './session.js';

const STANDARD_COLORS = ['BLACK', 'WHITE', 'RED', 'GREEN', 'BLUE', 'YELLOW'] as const;
const ALL_CELLS = 1;
const ALL_PRIMARIES = 7;

/** The pixel for a colour that a program gave to `call`. As in C, the -1 of a failed allocation has every bit set. */
export function checkedColor(call: string, color: number): number {
  if (Number.isInteger(color)) return color >>> 0;
  throw new InputError(
    `${call} needs a colour's number, such as RED or one from GetNamedColor, not ${JSON.stringify(color)}`,
  );
}

/** Runs an allocation, for which libsx reports any failure as -1. */
function orFailure(allocate: () => number): number {
  try {
    return allocate();
  } catch (error) {
    if (error instanceof XError || error instanceof InputError) return -1;
    throw error;
  }
}

/** Colours and colormaps. Only a screen of depth 8 has cells that can change. */
export class ColorCalls {
  readonly #session: Session;
  #ownColormap: number | undefined;
  #hasStandardColors = false;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  get #colormap(): number {
    return this.#ownColormap ?? this.#session.display.defaultColormap;
  }

  /** Sets BLACK, WHITE, RED, GREEN, BLUE and YELLOW. */
  GetStandardColors = (): void => {
    if (this.#hasStandardColors) return;
    this.#hasStandardColors = true;
    for (const name of STANDARD_COLORS) this.#session.variables[name] = this.GetNamedColor(name.toLowerCase());
  };

  FreeStandardColors = (): void => {
    if (!this.#hasStandardColors) return;
    this.#hasStandardColors = false;
    for (const name of STANDARD_COLORS) this.FreePrivateColor(this.#session.variables[name]);
  };

  /** Returns -1 for an unknown name, or when the colormap is full. */
  GetNamedColor = (name: string): number =>
    orFailure(() => this.#session.display.allocNamedColor(name, this.#colormap));

  /** Each part is from 0 to 255. */
  GetRGBColor = (red: number, green: number, blue: number): number =>
    orFailure(() => this.#session.display.allocColor(libsxRgb(red, green, blue), this.#colormap));

  /** Returns -1 when there is no free cell, as on any screen deeper than 8. */
  GetPrivateColor = (): number =>
    orFailure(() => this.#session.display.send(allocColorCells, 0, this.#colormap, 1, 0).pixels[0]);

  /** Recolours all that is drawn with the cell. */
  SetPrivateColor = (cell: number, red: number, green: number, blue: number): void => {
    if (cell < 0 || !this.#store([libsxRgb(red, green, blue)], cell)) {
      throw new InputError(`SetPrivateColor: ${cell} is no cell from GetPrivateColor, which needs a screen of depth 8`);
    }
  };

  FreePrivateColor = (cell: number): void => {
    orFailure(() => {
      this.#session.display.send(freeColors, this.#colormap, 0, [cell >>> 0]);
      return cell;
    });
  };

  /** Takes a colormap of 256 cells, and installs it as a window manager would. Returns 0 on a screen deeper than 8. */
  GetAllColors = (): number => {
    const { display } = this.#session;
    if (this.#ownColormap) return 1;
    if (2 ** display.depth !== PALETTE_SIZE) return 0;
    const colormap = display.newId();
    const { visual } = display.send(getWindowAttributes, display.root);
    display.send(createColormap, ALL_CELLS, colormap, display.root, visual);
    this.#ownColormap = colormap;
    this.#useColormap();
    return 1;
  };

  FreeAllColors = (): void => {
    const colormap = this.#ownColormap;
    if (!colormap) return;
    this.#ownColormap = undefined;
    this.#useColormap();
    this.#session.display.send(freeColormap, colormap);
  };

  /** `palette` is GREY_SCALE_1, GREY_SCALE_2, RAINBOW_1 or RAINBOW_2. */
  SetColorMap = (palette: number): void => this.#fill('SetColorMap', predefinedPalette(palette));

  /** Sets the first `count` cells. Each part is from 0 to 255. */
  SetMyColorMap = (count: number, red: ArrayLike<number>, green: ArrayLike<number>, blue: ArrayLike<number>): void => {
    if (!(count >= 0 && count <= Math.min(PALETTE_SIZE, red.length, green.length, blue.length))) {
      throw new InputError(
        `SetMyColorMap sets at most ${PALETTE_SIZE} colours, and needs all three parts of all ${count}`,
      );
    }
    const colors = Array.from({ length: count }, (_, cell) =>
      libsxRgb(red[cell] & 0xff, green[cell] & 0xff, blue[cell] & 0xff),
    );
    this.#fill('SetMyColorMap', colors);
  };

  #fill(call: string, colors: readonly Rgb[]): void {
    if (this.GetAllColors()) this.#store(colors, 0);
    else this.#session.app.warn(`${call} has no effect: it needs a screen of depth 8`);
  }

  #store(colors: readonly Rgb[], firstCell: number): boolean {
    const items = colors.map((color, index) => ({ ...color, pixel: firstCell + index, flags: ALL_PRIMARIES }));
    return (
      orFailure(() => {
        this.#session.display.send(storeColors, this.#colormap, items);
        return 0;
      }) === 0
    );
  }

  #useColormap(): void {
    const { display, current } = this.#session;
    const colormap = this.#colormap;
    for (const widget of [current?.shell, current?.area]) if (widget?.window) widget.changeWindow({ colormap });
    display.send(installColormap, colormap);
  }
}
