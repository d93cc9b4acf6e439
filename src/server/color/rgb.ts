import { VisualClass } from '../constants.js';
import type { Visual } from './screen-format.js';

/** Each part runs from 0 to 65535. */
export interface Rgb {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
}

/** Red, green and blue, where code treats them alike. */
export type Triple = readonly [number, number, number];

export function toRgb([red, green, blue]: Triple): Rgb {
  return { red, green, blue };
}

/** Clients may change the cells of these classes. */
export function isDynamic(visual: Visual): boolean {
  return (visual.class & 1) === 1;
}

export function isGray(visual: Visual): boolean {
  return visual.class <= VisualClass.GrayScale;
}

/** Keeps as many bits as the visual has, and stretches them back to 16. */
export function roundIntensity(visual: Visual, value: number): number {
  return Math.floor(((value >> (16 - visual.bitsPerRgb)) * 0xffff) / ((1 << visual.bitsPerRgb) - 1));
}

/** The colour that the visual's hardware would make of this one. */
export function roundColor(visual: Visual, { red, green, blue }: Rgb): Triple {
  if (!isGray(visual))
    return [roundIntensity(visual, red), roundIntensity(visual, green), roundIntensity(visual, blue)];
  const gray = roundIntensity(visual, Math.floor((30 * red + 59 * green + 11 * blue) / 100));
  return [gray, gray, gray];
}
