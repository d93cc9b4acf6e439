import pixelmatch from 'pixelmatch';
import { Image } from '../formats/image.js';
import { type Pixels, padPixels, pixelWords } from '../formats/pixels.js';
import { MAX_IMAGE_PIXELS } from '../formats/png-file.js';
import { intersectRects, type Rect, type Size } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { formatSize } from './wording.js';

export const MARK = { same: 0, differs: 1, masked: 2, close: 3 } as const;

const MARK_COLORS = [undefined, [255, 0, 0, 255], [120, 170, 255, 255], [255, 200, 0, 255]] as const;

/** Two pictures laid over each other at their top left corners, on a sheet that holds both. */
export interface Differences extends Size {
  /** One `MARK` for each pixel. */
  readonly marks: Uint8Array;
  /** How many pixels have each mark. */
  readonly counts: readonly number[];
  /** The box around the pixels that differ. */
  readonly box?: Rect;
  /** The largest difference in one channel among them, from 0 to 255. */
  readonly largest: number;
}

export function findDifferences(expected: Pixels, actual: Pixels, masks: readonly Rect[], threshold = 0): Differences {
  const width = Math.max(expected.width, actual.width);
  const height = Math.max(expected.height, actual.height);
  if (width * height > MAX_IMAGE_PIXELS) {
    throw new InputError(`pictures of ${formatSize(expected)} and ${formatSize(actual)} are too large to compare`);
  }
  const sheet = { x: 0, y: 0, width, height };
  const a = padPixels(expected, sheet).data;
  const b = padPixels(actual, sheet).data;
  const marks = markUnequal(a, b);
  if (threshold > 0) markClose(marks, a, b, sheet, threshold);
  for (const mask of masks) markMasked(marks, width, intersectRects(mask, sheet));
  for (let y = 0; y < height; y++) {
    // Where only one picture reaches, nothing can be forgiven.
    const widths = [expected, actual].map((image) => (y < image.height ? image.width : 0));
    marks.fill(MARK.differs, y * width + Math.min(...widths), y * width + Math.max(...widths));
  }
  return { width, height, marks, ...measure(marks, a, b, width) };
}

/** The actual picture, faded, with what differs in red, what is close in yellow and what is masked in blue. */
export function drawDifferences(actual: Pixels, { width, height, marks }: Differences): Image {
  const picture = new Image(width, height);
  const backdrop = aligned(padPixels(actual, picture).data);
  pixelmatch(backdrop, backdrop, picture.data, width, height, { alpha: 0.25 });
  const words = pixelWords(picture.data);
  const colors = MARK_COLORS.map((color) => pixelWords(Uint8Array.from(color ?? []))[0]);
  for (let i = 0; i < marks.length; i++) if (marks[i] !== MARK.same) words[i] = colors[marks[i]];
  return picture;
}

/** pixelmatch reads whole words. */
function aligned(data: Uint8Array): Uint8Array {
  const { buffer, byteOffset } = pixelWords(data);
  return new Uint8Array(buffer, byteOffset, data.length);
}

function markUnequal(a: Uint8Array, b: Uint8Array): Uint8Array {
  const first = pixelWords(a);
  const second = pixelWords(b);
  const marks = new Uint8Array(first.length);
  for (let i = 0; i < marks.length; i++) {
    // A wholly transparent pixel has no colour, and PNG optimizers change the one that is stored.
    if (first[i] !== second[i] && (a[i * 4 + 3] | b[i * 4 + 3]) !== 0) marks[i] = MARK.differs;
  }
  return marks;
}

function markClose(marks: Uint8Array, a: Uint8Array, b: Uint8Array, size: Size, threshold: number): void {
  const far = new Uint8Array(a.length);
  pixelmatch(aligned(a), aligned(b), far, size.width, size.height, { threshold, includeAA: true, diffMask: true });
  for (let i = 0; i < marks.length; i++) if (marks[i] === MARK.differs && far[i * 4 + 3] === 0) marks[i] = MARK.close;
}

function markMasked(marks: Uint8Array, width: number, mask: Rect | undefined): void {
  if (!mask) return;
  for (let y = mask.y; y < mask.y + mask.height; y++) {
    for (let at = y * width + mask.x, end = at + mask.width; at < end; at++) {
      if (marks[at] !== MARK.same) marks[at] = MARK.masked;
    }
  }
}

function measure(
  marks: Uint8Array,
  a: Uint8Array,
  b: Uint8Array,
  width: number,
): Pick<Differences, 'counts' | 'box' | 'largest'> {
  const counts = [0, 0, 0, 0];
  let left = width;
  let right = 0;
  let largest = 0;
  for (let i = 0; i < marks.length; i++) {
    counts[marks[i]]++;
    if (marks[i] !== MARK.differs) continue;
    left = Math.min(left, i % width);
    right = Math.max(right, i % width);
    for (let at = i * 4; at < i * 4 + 4; at++) largest = Math.max(largest, Math.abs(a[at] - b[at]));
  }
  if (counts[MARK.differs] === 0) return { counts, largest };
  const top = Math.floor(marks.indexOf(MARK.differs) / width);
  const bottom = Math.floor(marks.lastIndexOf(MARK.differs) / width);
  return { counts, largest, box: { x: left, y: top, width: right - left + 1, height: bottom - top + 1 } };
}
