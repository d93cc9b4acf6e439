import { CTokens, pictureSizeFault } from './c-source.js';

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Rows are padded to whole bytes, and the leftmost pixel is the lowest bit. */
  readonly bits: Uint8Array;
  readonly hotX?: number;
  readonly hotY?: number;
}

/** Reads an X bitmap, with X11's bytes or X10's shorts. */
export function parseXbm(text: string, file: string): Bitmap {
  const tokens = new CTokens(text, file);
  const defined = new Map<string, number>();
  let unitBytes = 1;
  while (tokens.current !== '{' && tokens.current !== '') {
    const token = tokens.advance();
    if (token === 'short') unitBytes = 2;
    if (token !== 'define') continue;
    const key = /(?:^|_)(width|height|x_hot|y_hot)$/.exec(tokens.advance())?.[1];
    if (key) defined.set(key, readNumber(tokens));
  }
  const [width, height, hotX = -1, hotY = -1] = ['width', 'height', 'x_hot', 'y_hot'].map((key) => defined.get(key));
  if (width === undefined || height === undefined) {
    throw tokens.fault('this is not an XBM bitmap, which starts with #define NAME_width and #define NAME_height', 0);
  }
  const fault = pictureSizeFault(width, height);
  if (fault) throw tokens.fault(fault, 0);
  const bitmap = { width, height, bits: readBits(tokens, width, height, unitBytes) };
  return hotX >= 0 && hotY >= 0 ? { ...bitmap, hotX, hotY } : bitmap;
}

function readBits(tokens: CTokens, width: number, height: number, unitBytes: number): Uint8Array {
  const rowBytes = (width + 7) >> 3;
  const rowUnits = Math.ceil(rowBytes / unitBytes);
  const count = rowUnits * height;
  const needed = `a bitmap of ${width} by ${height} needs ${count} values`;
  const bits = new Uint8Array(rowBytes * height);
  tokens.advance();
  for (let unit = 0; unit < count; unit++) {
    if (tokens.current === '}' || tokens.current === '') {
      throw tokens.fault(`${needed}, but there are ${unit}`);
    }
    const { offset } = tokens;
    const value = readNumber(tokens);
    if (value >= 256 ** unitBytes || value < -(256 ** unitBytes) / 2)
      throw tokens.fault(`${value} does not fit in ${8 * unitBytes} bits`, offset);
    const rowStart = Math.floor(unit / rowUnits) * rowBytes;
    const column = (unit % rowUnits) * unitBytes;
    for (let i = 0; i < unitBytes && column + i < rowBytes; i++) bits[rowStart + column + i] = value >> (8 * i);
    if (tokens.current === ',') tokens.advance();
  }
  if (/^\d/.test(tokens.current)) throw tokens.fault(`${needed}, but there are more`);
  return bits;
}

function readNumber(tokens: CTokens): number {
  if (!/^(?:0x[\da-f]+|-?\d+)$/i.test(tokens.current))
    throw tokens.fault(`expected a number, not "${tokens.current.slice(0, 40)}"`);
  return Number(tokens.advance());
}
