// The ways in which SelectColor describes a colour. Red, green and blue go from 0 to 255, with fractions.

export type Triple = readonly [red: number, green: number, blue: number];

export interface ColorModel {
  /** Four characters wide. Each letter is the label of a slider. */
  readonly name: string;
  readonly maxima: readonly number[];
  /** The colours of the sliders' troughs. */
  readonly troughs: readonly string[];
  fromRgb(rgb: Triple): number[];
  toRgb(parts: readonly number[]): Triple;
}

export const RGB: ColorModel = {
  name: 'RGB ',
  maxima: [255, 255, 255],
  troughs: ['red', 'green', 'blue'],
  fromRgb: (rgb) => [...rgb],
  toRgb: ([red, green, blue]) => [red, green, blue],
};

export const HSV: ColorModel = {
  name: 'HSV ',
  maxima: [360, 100, 255],
  troughs: ['white', 'white', 'white'],
  fromRgb(rgb) {
    const value = Math.max(...rgb);
    const range = value - Math.min(...rgb);
    if (range === 0) return [0, 0, value];
    const strongest = rgb.indexOf(value);
    const sixths = 2 * strongest + (rgb[(strongest + 1) % 3] - rgb[(strongest + 2) % 3]) / range;
    return [((sixths + 6) % 6) * 60, (100 * range) / value, value];
  },
  toRgb([hue, saturation, value]) {
    const part = (offset: number): number => {
      const sixths = (offset + hue / 60) % 6;
      return value * (1 - (saturation / 100) * Math.max(0, Math.min(sixths, 4 - sixths, 1)));
    };
    return [part(5), part(3), part(1)];
  },
};

export const CMYK: ColorModel = {
  name: 'CMYK',
  maxima: [100, 100, 100, 100],
  troughs: ['cyan', 'magenta', 'yellow'],
  fromRgb(rgb) {
    const inks = rgb.map((part) => 100 - part / 2.55);
    const black = Math.min(...inks);
    return [...inks.map((ink) => ink - black), black];
  },
  toRgb([cyan, magenta, yellow, black]) {
    const part = (ink: number): number => (255 * Math.max(0, 100 - ink - black)) / 100;
    return [part(cyan), part(magenta), part(yellow)];
  },
};

export function hexOf(rgb: Triple): string {
  return `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`.toUpperCase();
}
