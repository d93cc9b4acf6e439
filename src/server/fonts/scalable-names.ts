import { matchesPattern } from './font-names.js';

// Xvfb lists its built-in `fixed` as scalable, and at whatever size a full XLFD pattern asks for, though it opens no
// such size. Programs that count or choose among the names must see the same list.

export const SCALABLE_FIXED = '-misc-fixed-medium-r-semicondensed--0-0-75-75-c-0-iso8859-1';

/** Where pixel size, point size, the two resolutions and average width lie among a name's fields. */
const SIZE_FIELDS = [7, 8, 9, 10, 12];
const DECIPOINTS_PER_INCH = 722.7;
const DEFAULT_DECIPOINTS = 120;
const DEFAULT_RESOLUTION = 100;

/** The names that Xvfb adds to a list for this pattern in lower case. */
export function scalableNames(pattern: string): string[] {
  const sized = sizedName(pattern);
  const names = sized === undefined || sized === SCALABLE_FIXED ? [] : [sized];
  return matchesPattern(pattern, SCALABLE_FIXED) ? [...names, SCALABLE_FIXED] : names;
}

function sizedName(pattern: string): string | undefined {
  const fields = pattern.split('-');
  const asked = SIZE_FIELDS.map((field) => fields[field]);
  if (fields.length !== 15 || !asked.every((size) => /^(?:\*|\d+)$/.test(size))) return undefined;
  if (!matchesPattern(withSizes(pattern, [0, 0, 0, 0, 0]), withSizes(SCALABLE_FIXED, [0, 0, 0, 0, 0])))
    return undefined;
  const sizes = completeSizes(asked.map((size) => (size === '*' ? 0 : Number(size))));
  // A size of 0 in the pattern asks for the scalable form, and stays. No height follows from a resolution of 0.
  const isZero = (i: number): boolean => asked[i] === '0' || (i < 2 && asked[i] === '*' && asked[3] === '0');
  return (
    sizes &&
    withSizes(
      SCALABLE_FIXED,
      sizes.map((size, i) => (isZero(i) ? 0 : size)),
    )
  );
}

function completeSizes([pixels, points, across, down, width]: number[]): number[] | undefined {
  const fitted = pixels && points ? Math.round((pixels * DECIPOINTS_PER_INCH) / points) : DEFAULT_RESOLUTION;
  const resolution = down || fitted;
  const decipoints = points || Math.round((pixels * DECIPOINTS_PER_INCH) / resolution) || DEFAULT_DECIPOINTS;
  const exactPixels = (decipoints * resolution) / DECIPOINTS_PER_INCH;
  if (pixels && points && Math.abs(pixels - exactPixels) > 1) return undefined;
  return [
    pixels || Math.round(exactPixels),
    decipoints,
    across || (pixels && points ? resolution : fitted),
    resolution,
    width,
  ];
}

function withSizes(name: string, sizes: readonly number[]): string {
  return name
    .split('-')
    .map((field, i) => sizes[SIZE_FIELDS.indexOf(i)] ?? field)
    .join('-');
}
