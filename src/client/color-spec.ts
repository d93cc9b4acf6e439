import type { Rgb } from '../server/color/rgb.js';
import { assetPath } from '../support/files.js';
import { readText } from '../support/text.js';

/**
 * Reads the numeric colours that Xlib handles itself: `#rgb` to `#rrrrggggbbbb`, `rgb:r/g/b` with one to four hex
 * digits a part, and `rgbi:r/g/b` with intensities from 0 to 1. Anything else is a name for the server to look up.
 */
export function parseColorSpec(text: string): Rgb | undefined {
  const parts = text.startsWith('#') ? parseSharp(text.slice(1)) : (parseScaled(text) ?? parseIntensities(text));
  return parts && { red: parts[0], green: parts[1], blue: parts[2] };
}

/** The digits are the highest bits, so `#fff` is not quite white. */
function parseSharp(digits: string): number[] | undefined {
  if (!/^(?:[\da-f]{3}){1,4}$/i.test(digits)) return undefined;
  const size = digits.length / 3;
  return [0, 1, 2].map((i) => Number.parseInt(digits.slice(i * size, (i + 1) * size), 16) << (16 - 4 * size));
}

function parseScaled(text: string): number[] | undefined {
  return /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/i
    .exec(text)
    ?.slice(1)
    .map((digits) => Math.floor((Number.parseInt(digits, 16) * 0xffff) / (16 ** digits.length - 1)));
}

/** Xlib assumes a monitor whose light is not linear. The file has, for each primary, where each of its levels starts. */
function parseIntensities(text: string): number[] | undefined {
  const intensities = /^rgbi:([\d.e+-]+)\/([\d.e+-]+)\/([\d.e+-]+)$/i.exec(text)?.slice(1).map(Number);
  if (!intensities?.every((intensity) => intensity >= 0 && intensity <= 1)) return undefined;
  const starts = readText(assetPath('colors/intensities.txt')).split('\n');
  return intensities.map(
    (intensity, i) => starts[i].split(' ').filter((start) => Number(start) <= intensity).length << 8,
  );
}
