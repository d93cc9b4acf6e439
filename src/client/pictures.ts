import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { parseXbm } from '../formats/xbm.js';
import { chooseXpmColor, parseXpm, type Xpm } from '../formats/xpm.js';
import { atPlace, InputError } from '../support/input-error.js';
import { readText } from '../support/text.js';
import type { Display } from './display.js';
import type { Pixmap } from './pixmap.js';

/** Where X keeps its stock bitmaps, such as `gray` and `xlogo32`. */
const STOCK_BITMAPS = '/usr/include/X11/bitmaps';

/** Finds picture files, and loads them into the server. */
export class Pictures {
  /** The files that were read. */
  readonly files = new Set<string>();

  constructor(
    private readonly display: Display,
    /** Where relative names start. */
    public folder: string,
    /** Further folders, joined by colons, as in the resource `bitmapFilePath`. */
    private readonly searchPath = '',
  ) {}

  /** A relative file name as seen from the working directory. */
  resolve(name: string): string {
    return isAbsolute(name) ? name : join(this.folder, name);
  }

  /** The file that a name stands for. Only a name that starts with neither `/` nor `./` is sought on the path. */
  locate(name: string): string {
    const file = this.find(name);
    if (file) return file;
    throw new InputError(`cannot find the picture "${name}" (looked for ${this.candidates(name).join(' and ')})`);
  }

  /** As `locate`, but nothing if there is no such file. */
  find(name: string): string | undefined {
    const file = this.candidates(name).find(existsSync);
    if (file) this.files.add(file);
    return file;
  }

  private candidates(name: string): string[] {
    const isPath = isAbsolute(name) || /^\.\.?\//.test(name);
    const folders = isPath ? [] : [...this.searchPath.split(':').filter(Boolean), STOCK_BITMAPS];
    return [name, ...folders.map((folder) => join(folder, name))].map((file) => this.resolve(file));
  }

  /** An XBM file as a bitmap, or an XPM file in its colours. */
  bitmap(name: string): Pixmap {
    return this.load(name, undefined);
  }

  /** The same at the screen's depth, with an XBM in two colours. */
  pixmap(name: string, colors = { foreground: this.display.blackPixel, background: this.display.whitePixel }): Pixmap {
    return this.load(name, colors);
  }

  private load(name: string, colors: { foreground: number; background: number } | undefined): Pixmap {
    const file = this.locate(name);
    const text = readText(file);
    const isXpm = /\.xpm$/i.test(file) || /^\s*\/\*\s*XPM\s*\*\//.test(text);
    const pixmap = isXpm
      ? atPlace({ file }, () => this.fromXpm(parseXpm(text, file)))
      : this.display.createPixmapFromBits(parseXbm(text, file), colors);
    pixmap.name = name;
    return pixmap;
  }

  /** A pixmap of an XPM picture, with a mask if any of its colours is None. */
  fromXpm({ width, height, colors, pixels }: Xpm): Pixmap {
    const { display } = this;
    const names = colors.map((color) => chooseXpmColor(color, display.depth));
    const draw = (palette: readonly number[], depth: number): Pixmap => {
      const pixmap = display.createPixmap(width, height, depth);
      const gc = display.createGc(pixmap.id);
      display.putPixels(
        pixmap.id,
        gc,
        { x: 0, y: 0, width, height },
        Uint32Array.from(pixels, (index) => palette[index]),
        depth,
      );
      display.freeGc(gc);
      return pixmap;
    };
    const pixmap = draw(
      names.map((name) => (name === undefined ? 0 : display.allocNamedColor(name))),
      display.depth,
    );
    if (names.includes(undefined))
      pixmap.mask = draw(
        names.map((name) => Number(name !== undefined)),
        1,
      );
    return pixmap;
  }
}
