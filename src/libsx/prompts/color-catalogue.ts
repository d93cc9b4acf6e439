import { parseColorSpec } from '../../client/color-spec.js';
import { assetPath } from '../../support/files.js';
import { readText } from '../../support/text.js';
import type { Triple } from './color-models.js';

/** From black to white. */
const LONGEST_DISTANCE = 255 * Math.sqrt(3);

export interface NamedColor {
  readonly name: string;
  readonly rgb: Triple;
}

const DEBIAN_RED: NamedColor = { name: 'DebianRed', rgb: [215, 7, 81] };
const DEBIAN_RED_ROW = 388;

/** The colours of Debian's rgb.txt whose names have no space, with a capital first letter. */
function readColors(): NamedColor[] {
  const names = readText(assetPath('colors/names.txt'));
  // From aqua on, the names are known to the server alone.
  const lines = names.slice(0, names.indexOf('\naqua=')).matchAll(/^(\w)(\w*)=(..)(..)(..)$/gm);
  const colors = [...lines].map(([, initial, rest, ...parts]): NamedColor => {
    const [red, green, blue] = parts.map((part) => Number.parseInt(part, 16));
    return { name: initial.toUpperCase() + rest, rgb: [red, green, blue] };
  });
  colors.splice(DEBIAN_RED_ROW, 0, DEBIAN_RED);
  return colors;
}

/** The colours that SelectColor lists. */
export class ColorCatalogue {
  readonly colors: readonly NamedColor[] = readColors();

  /** Reads `#87CEEB`, `135,206,235` or `skyblue`. */
  parse(text: string): Triple | undefined {
    const word = text.replace(/\s/g, '').toLowerCase();
    const numbers = /^(\d+),(\d+),(\d+)$/
      .exec(word)
      ?.slice(1)
      .map((part) => Math.min(Number(part), 255));
    if (numbers) return [numbers[0], numbers[1], numbers[2]];
    const spec = /^#([\da-f]{3}){1,4}$/.test(word) && parseColorSpec(word);
    if (spec) return [spec.red >> 8, spec.green >> 8, spec.blue >> 8];
    return this.colors.find(({ name }) => name.toLowerCase() === word)?.rgb;
  }

  /** All the colours, the nearest first, each with its likeness in percent. */
  nearest(rgb: Triple): (NamedColor & { readonly likeness: number })[] {
    const likeness = (other: Triple): number => {
      const squared = other.reduce((sum, part, index) => sum + (part - rgb[index]) ** 2, 0);
      return 100 * (1 - Math.sqrt(squared) / LONGEST_DISTANCE);
    };
    return this.colors
      .map((color) => ({ ...color, likeness: likeness(color.rgb) }))
      .sort((a, b) => b.likeness - a.likeness);
  }
}

/** A row of the list. */
export function colorRow({ name, rgb }: NamedColor): string {
  return `  ${rgb.map((part) => String(Math.round(part)).padStart(3)).join(' ')}      ${name}`;
}
