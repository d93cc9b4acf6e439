// The colormaps of SetColorMap, as curves fitted to the colours that the real library stores.

import { CONSTANTS } from './constants.js';

export type Rgb = Readonly<Record<'red' | 'green' | 'blue', number>>;

export const PALETTE_SIZE = 256;
const FULL = 65535;

/** Coefficients, from that of the first power up. */
const RAMP = [1];
const SLOW_WAVE = [9, -24, 16];
const FAST_WAVE = [25.0143467, -200.1098305, 560.2938313, -640.320312, 256.1219647];

/** Yellow, red, green and blue, which follow the greys of GREY_SCALE_1. */
const ACCENTS: readonly Rgb[] = [
  { red: FULL, green: FULL, blue: 0 },
  { red: FULL, green: 0, blue: 0 },
  { red: 0, green: FULL, blue: 0 },
  { red: 0, green: 0, blue: FULL },
];

export function predefinedPalette(palette: number): Rgb[] {
  switch (palette) {
    case CONSTANTS.GREY_SCALE_2:
      return sample(PALETTE_SIZE, RAMP, RAMP);
    case CONSTANTS.RAINBOW_1:
      return sample(PALETTE_SIZE, FAST_WAVE, SLOW_WAVE);
    case CONSTANTS.RAINBOW_2:
      return sample(PALETTE_SIZE, SLOW_WAVE, FAST_WAVE);
    default:
      return [...sample(PALETTE_SIZE - ACCENTS.length, RAMP, RAMP), ...ACCENTS];
  }
}

/** Red always rises evenly. */
function sample(count: number, green: readonly number[], blue: readonly number[]): Rgb[] {
  return Array.from({ length: count }, (_, cell) => {
    const level = (curve: readonly number[]): number => {
      const height = curve.reduceRight((sum, coefficient) => ((sum + coefficient) * cell) / count, 0);
      return Math.max(0, Math.min(Math.floor(height * FULL), FULL));
    };
    return { red: level(RAMP), green: level(green), blue: level(blue) };
  });
}
