import type { Image } from '../formats/image.js';
import type { Rect, Size } from '../support/geometry.js';
import { type Differences, drawDifferences, findDifferences, MARK } from './differences.js';
import { describeChanges } from './layout/changes.js';
import { maskRects } from './masks.js';
import { type CompareOptions, checkCompareOptions } from './options.js';
import { atMost, counted, formatRect, formatSize } from './wording.js';

const MOST_CHANGES = 100;

/** How two pictures differ, after masks and the threshold. */
export interface Difference {
  readonly pixels: number;
  /** The box around those pixels. */
  readonly box?: Rect;
  /** The largest difference in one channel of one pixel, from 0 to 255. */
  readonly largest: number;
  readonly expectedSize: Size;
  readonly actualSize: Size;
}

export interface Comparison extends Difference {
  readonly matches: boolean;
  /** One line: how the pictures differ, or what a match forgave. Empty when they are the same. */
  readonly message: string;
  /** What happened to which widget, when they do not match. */
  readonly changes: readonly string[];
  /** Draws the diff picture. */
  diffImage(): Image;
}

/** Compares two pictures: exactly, unless `options` says what to forgive. Different sizes never match. */
export function compareImages(expected: Image, actual: Image, options: CompareOptions = {}): Comparison {
  checkCompareOptions(options);
  const masks = maskRects(options.mask, [expected.layout, actual.layout]);
  const found = findDifferences(expected, actual, masks, options.threshold);
  const pixels = found.counts[MARK.differs];
  const resized = expected.width !== actual.width || expected.height !== actual.height;
  const matches = !resized && isTolerated(pixels, found.marks.length, options);
  const resizing = resized ? `the size changed from ${formatSize(expected)} to ${formatSize(actual)}; ` : '';
  return {
    matches,
    pixels,
    box: found.box,
    largest: found.largest,
    expectedSize: { width: expected.width, height: expected.height },
    actualSize: { width: actual.width, height: actual.height },
    message: matches ? describeForgiven(found, options) : resizing + describeMismatch(found, options),
    changes: matches ? [] : atMost(describeChanges(expected.layout, actual.layout, found), MOST_CHANGES),
    diffImage: () => drawDifferences(actual, found),
  };
}

function isTolerated(pixels: number, total: number, { maxPixels, maxRatio }: CompareOptions): boolean {
  if (maxPixels === undefined && maxRatio === undefined) return pixels === 0;
  return pixels <= (maxPixels ?? total) && pixels / total <= (maxRatio ?? 1);
}

function describeLimits({ maxPixels, maxRatio }: CompareOptions): string {
  const limits = maxPixels === undefined ? [] : [counted(maxPixels, 'pixel')];
  if (maxRatio !== undefined) limits.push(percent(maxRatio));
  return limits.join(' and ');
}

function percent(ratio: number): string {
  return `${Number((ratio * 100).toPrecision(3))}%`;
}

function describeMismatch({ counts, marks, box, largest }: Differences, options: CompareOptions): string {
  const pixels = counts[MARK.differs];
  const limits = describeLimits(options);
  const share = `${percent(pixels / marks.length)}${limits && `, tolerance ${limits}`}`;
  const count = `${counted(pixels, 'pixel')} ${pixels === 1 ? 'differs' : 'differ'} (${share})`;
  return `${count}${box ? ` in the box ${formatRect(box)}` : ''}; the largest colour difference is ${largest} of 255`;
}

function describeForgiven({ counts }: Differences, options: CompareOptions): string {
  const kinds: [number, string][] = [
    [counts[MARK.masked], 'under a mask'],
    [counts[MARK.close], `within the threshold ${options.threshold}`],
    [counts[MARK.differs], `within the tolerance of ${describeLimits(options)}`],
  ];
  const forgiven = kinds.filter(([count]) => count > 0).map(([count, why]) => `${counted(count, 'pixel')} ${why}`);
  return forgiven.length > 0 ? `forgave ${forgiven.join(', ')}` : '';
}
