import type { ColorNames } from '../server/color/color-names.js';
import type { FontCache } from '../server/fonts/font-cache.js';
import { DEFAULT_SERVER_OPTIONS, type ServerOptions } from '../server/server.js';
import { didYouMean, InputError } from '../support/input-error.js';
import type { Kit } from '../xt/index.js';
import { KIT_NAMES, type KitName } from './kit-names.js';

const LONGEST_SIDE = 32767;
const MAX_SCREEN_PIXELS = 2 ** 27;

export interface DisplayOptions {
  /** Default 1024. */
  readonly width?: number;
  /** Default 768. */
  readonly height?: number;
  /** 24 (TrueColor, the default), 8 (PseudoColor) or 1. */
  readonly depth?: number;
  /** Default 96. */
  readonly dpi?: number;
  /** Folders with a fonts.dir, in place of the bundled fonts. */
  readonly fontPath?: readonly string[];
  /** Starts the built-in window manager. */
  readonly wm?: boolean;
  /** @internal */
  readonly fontCache?: FontCache;
  /** @internal */
  readonly colorNames?: ColorNames;
  /** `false` spares mounted widgets the record of drawn text, which only text targets need. @internal */
  readonly logsText?: boolean;
}

export interface ScreenOptions<Name extends KitName = KitName, Classes extends Kit = Kit> extends DisplayOptions {
  /** The widget set that `mount` takes its classes from. Default `xaw`. */
  readonly kit?: Name;
  /** Your own widget classes, by the names that `mount` should know them by. */
  readonly classes?: Classes;
  /** Files in X resource syntax. */
  readonly resourceFiles?: readonly string[];
  /** Lines in X resource syntax, loaded after the files. */
  readonly resources?: string;
  /** The name and class that resource lines start with. Default `xstill` and `Xstill`. */
  readonly application?: { readonly name?: string; readonly class?: string };
  /** Where the names of bitmaps and resource files start. Default the working folder. */
  readonly folder?: string;
}

const OPTION_NAMES: readonly string[] = [
  ...['width', 'height', 'depth', 'dpi', 'fontPath', 'wm', 'fontCache', 'colorNames', 'logsText'],
  ...['kit', 'classes', 'resourceFiles', 'resources', 'application', 'folder'],
];

export function checkWholeNumber(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}

export function checkSize({ width, height }: { readonly width: number; readonly height: number }): void {
  checkWholeNumber('width', width, 1, LONGEST_SIDE);
  checkWholeNumber('height', height, 1, LONGEST_SIDE);
}

/** Checks all the options, since callers may be untyped, and picks out the server's. */
export function serverOptions(options: ScreenOptions): ServerOptions {
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown) throw new InputError(`a screen has no option "${unknown}"${didYouMean(unknown, OPTION_NAMES)}`);
  const { kit = 'xaw', fontPath, fontCache, colorNames } = options;
  if (!KIT_NAMES.includes(kit)) throw new InputError(`unknown kit "${kit}"${didYouMean(String(kit), KIT_NAMES)}`);
  const defaults = DEFAULT_SERVER_OPTIONS;
  const { width = defaults.width, height = defaults.height, depth = defaults.depth, dpi = defaults.dpi } = options;
  checkSize({ width, height });
  checkWholeNumber('dpi', dpi, 10, 2000);
  if (width * height > MAX_SCREEN_PIXELS) {
    throw new InputError(`a screen of ${width}x${height} is past the limit of 134 million pixels`);
  }
  return { ...defaults, width, height, depth, dpi, fontPath, fontCache, colorNames };
}

/** What xrdb defines for a screen, for `#if` lines in resource files. */
export function xrdbSymbols({ width, height, depth, dpi }: ServerOptions): Record<string, string> {
  const visualClass = depth === 24 ? 'TrueColor' : depth === 8 ? 'PseudoColor' : 'StaticGray';
  const pixelsAMetre = String(Math.round(dpi / 0.0254));
  return {
    WIDTH: String(width),
    HEIGHT: String(height),
    PLANES: String(depth),
    BITS_PER_RGB: depth === 1 ? '1' : '8',
    X_RESOLUTION: pixelsAMetre,
    Y_RESOLUTION: pixelsAMetre,
    CLASS: visualClass,
    [`CLASS_${visualClass}`]: '1',
    ...(depth > 1 && { COLOR: '1' }),
  };
}
