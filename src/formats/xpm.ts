import { CTokens, pictureSizeFault } from './c-source.js';

/** The colour to use on each kind of screen, as a name or a number. `None`, in any letter case, is transparent. */
export interface XpmColor {
  readonly color?: string;
  readonly gray?: string;
  readonly fourGrays?: string;
  readonly mono?: string;
  /** A name by which a program may put in a colour of its own. */
  readonly symbol?: string;
}

export interface Xpm {
  readonly width: number;
  readonly height: number;
  readonly colors: readonly XpmColor[];
  /** Positions in `colors`, row by row. */
  readonly pixels: Uint32Array;
  readonly hotX?: number;
  readonly hotY?: number;
}

const COLOR_KEYS: ReadonlyMap<string, keyof XpmColor> = new Map([
  ['c', 'color'],
  ['g', 'gray'],
  ['g4', 'fourGrays'],
  ['m', 'mono'],
  ['s', 'symbol'],
]);

/** Reads an X pixmap in version 3 of the format, the one written as C. */
export function parseXpm(text: string, file: string): Xpm {
  const tokens = new CTokens(text, file);
  while (tokens.current !== '' && !tokens.current.startsWith('"')) tokens.advance();
  if (tokens.current === '') throw tokens.fault('this is not an XPM 3 pixmap, which is a C array of strings', 0);
  const [width, height, colorCount, keyLength, hotX, hotY] = readHeader(tokens);
  const colors: XpmColor[] = [];
  const indices = new Map<string, number>();
  while (colors.length < colorCount) {
    const line = nextString(tokens, `${colorCount} colours, but there are ${colors.length}`);
    indices.set(line.slice(0, keyLength), colors.length);
    colors.push(readColor(tokens, line.slice(keyLength)));
  }
  // A file that is cut off fails at a row, so its header alone must not claim memory.
  const pixels = new Uint32Array(Math.min(width * height, text.length));
  for (let y = 0; y < height; y++) {
    const row = nextString(tokens, `${height} rows, but there are ${y}`);
    if (row.length < width * keyLength)
      throw tokens.fault(`this row needs ${width * keyLength} characters, but has ${row.length}`);
    for (let x = 0; x < width; x++) {
      const key = row.slice(x * keyLength, (x + 1) * keyLength);
      const index = indices.get(key);
      if (index === undefined) throw tokens.fault(`no colour has the key "${key}"`);
      pixels[y * width + x] = index;
    }
  }
  return hotY === undefined ? { width, height, colors, pixels } : { width, height, colors, pixels, hotX, hotY };
}

/** The colour that libXpm would choose for a screen of this depth, or undefined where the picture is transparent. */
export function chooseXpmColor({ color, gray, fourGrays, mono }: XpmColor, depth: number): string | undefined {
  const chosen = depth === 1 ? (mono ?? fourGrays ?? gray ?? color) : (color ?? gray ?? fourGrays ?? mono);
  return chosen?.toLowerCase() === 'none' ? undefined : chosen;
}

function readHeader(tokens: CTokens): number[] {
  const words = tokens.current.slice(1, -1).replace('XPMEXT', '').trim().split(/\s+/);
  if (words.length < 4 || !words.every((word) => /^-?\d+$/.test(word))) {
    throw tokens.fault(
      'the first string must give the width, the height, the number of colours and the characters a pixel',
    );
  }
  const numbers = words.map(Number);
  const fault = pictureSizeFault(numbers[0], numbers[1]);
  if (fault) throw tokens.fault(fault);
  if (numbers[2] < 1 || numbers[3] < 1)
    throw tokens.fault('a pixmap needs at least one colour and one character a pixel');
  return numbers;
}

/** Makes the next string the current token, and returns what is between its quotes. */
function nextString(tokens: CTokens, promised: string): string {
  do tokens.advance();
  while (tokens.current === ',');
  if (!tokens.current.startsWith('"')) throw tokens.fault(`the first string promises ${promised}`);
  return tokens.current.slice(1, -1);
}

/** A value may have several words, as in `c light blue m white`. */
function readColor(tokens: CTokens, definition: string): XpmColor {
  const color: { -readonly [Key in keyof XpmColor]: string } = {};
  let key: keyof XpmColor | undefined;
  for (const word of definition.trim().split(/\s+/)) {
    const nextKey = COLOR_KEYS.get(word);
    if (nextKey && (!key || color[key])) [key, color[nextKey]] = [nextKey, ''];
    else if (key) color[key] += color[key] ? ` ${word}` : word;
    else break;
  }
  if (!key || !color[key]) throw tokens.fault('expected a key and a colour, as in "a c red"');
  return color;
}
