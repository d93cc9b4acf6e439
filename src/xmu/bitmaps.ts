import type { Display, Pixmap } from '../client/index.js';
import { parseXbm } from '../formats/xbm.js';
import { InputError } from '../support/input-error.js';
import { readText } from '../support/text.js';

export const BitmapSuccess = 0;
export const BitmapOpenFailed = 1;
export const BitmapFileInvalid = 2;

/** A hot spot that the file does not give is -1. `message` says what is wrong, and where. */
export type BitmapData =
  | { status: typeof BitmapSuccess; width: number; height: number; data: Uint8Array; x_hot: number; y_hot: number }
  | { status: typeof BitmapOpenFailed | typeof BitmapFileInvalid; message: string };

export interface LocatedBitmap {
  readonly pixmap: Pixmap;
  /** The file that was read. */
  readonly srcname: string;
  readonly width: number;
  readonly height: number;
  readonly xhot: number;
  readonly yhot: number;
}

/** Parses the text of a bitmap file. `name` is for the message. */
export function XmuReadBitmapData(text: string, name = 'bitmap'): BitmapData {
  return orFailure(BitmapFileInvalid, () => {
    const { width, height, bits, hotX = -1, hotY = -1 } = parseXbm(text, name);
    return { status: BitmapSuccess, width, height, data: bits, x_hot: hotX, y_hot: hotY };
  });
}

export function XmuReadBitmapDataFromFile(filename: string): BitmapData {
  return orFailure(BitmapOpenFailed, () => XmuReadBitmapData(readText(filename), filename));
}

function orFailure(status: typeof BitmapOpenFailed | typeof BitmapFileInvalid, read: () => BitmapData): BitmapData {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return { status, message: error.message };
    throw error;
  }
}

/**
 * Loads a bitmap from the application's folder, its `bitmapFilePath`, or X's stock bitmaps.
 * Returns `null` if there is no such file, and throws `InputError` if it is no bitmap.
 */
export function XmuLocateBitmapFile(screen: Display, name: string): LocatedBitmap | null {
  const srcname = screen.pictures.find(name);
  if (srcname === undefined) return null;
  const bitmap = parseXbm(readText(srcname), srcname);
  const { width, height, hotX = -1, hotY = -1 } = bitmap;
  return { pixmap: screen.createPixmapFromBits(bitmap), srcname, width, height, xhot: hotX, yhot: hotY };
}

/** A pixmap with `fore` where the bitmap is set and `back` where it is not. */
export function XmuCreatePixmapFromBitmap(
  dpy: Display,
  _d: number,
  bitmap: Pixmap,
  width: number,
  height: number,
  depth: number,
  fore: number,
  back: number,
): Pixmap {
  const pixmap = dpy.createPixmap(width, height, depth);
  const gc = dpy.createGc(pixmap.id, { foreground: fore, background: back, graphicsExposures: false });
  dpy.copyPlane(bitmap.id, pixmap.id, gc, { x: 0, y: 0, width, height }, 0, 0);
  dpy.freeGc(gc);
  return pixmap;
}
