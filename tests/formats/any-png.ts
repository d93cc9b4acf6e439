// A plain PNG writer for every colour type, depth, filter and interlacing, to read other programs' files against.
import { deflateSync } from 'node:zlib';
import { Image } from '../../src/formats/image.js';
import { joinChunks } from '../../src/formats/png-chunks.js';
import type { Random } from '../../tools/support/random.js';

export const PNG_KINDS = Object.entries({
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
}).flatMap(([colorType, depths]) => depths.map((depth) => ({ colorType: Number(colorType), depth })));

const INTERLACE_PATTERN = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

export function randomPng(random: Random, { colorType, depth }: (typeof PNG_KINDS)[number], interlaced: boolean) {
  const [width, height] = [random.int(1, 19), random.int(1, 19)];
  const channels = [1, 0, 3, 1, 2, 0, 4][colorType];
  const top = 2 ** Math.min(depth, 8) - 1;
  const palette = Array.from({ length: top + 1 }, () => [0, 0, 0, 0].map(() => random.int(0, 255)));
  const inks = [0, 1, 2].map(() => Array.from({ length: channels }, () => random.int(0, top)));
  const rows: number[][][] = [];
  for (let y = 0; y < height; y++) {
    rows.push(y > 0 && random.int(0, 1) ? rows[y - 1] : Array.from({ length: width }, () => inks[random.int(0, 2)]));
  }
  const rgba = rows.flat().flatMap((samples) => {
    const [a, b, c, d] = samples.map((sample) => (sample * 255) / top);
    return { 0: [a, a, a, 255], 2: [a, b, c, 255], 3: palette[samples[0]], 4: [a, a, a, b], 6: [a, b, c, d] }[
      colorType
    ];
  });

  const stream = [...(interlaced ? '1234567' : '0')].flatMap((pass) => {
    const lines = rows
      .map((row, y) => row.filter((_, x) => !interlaced || INTERLACE_PATTERN[y % 8][x % 8] === pass))
      .filter((row) => row.length > 0)
      .map((row) => pack(row.flat(), depth));
    return lines.flatMap((line, y) =>
      filtered(random.int(0, 4), line, lines[y - 1] ?? [], Math.ceil((channels * depth) / 8)),
    );
  });
  const data = deflateSync(Uint8Array.from(stream));
  const paletteChunks = [
    { type: 'PLTE', data: Uint8Array.from(palette.flatMap((color) => color.slice(0, 3))) },
    { type: 'tRNS', data: Uint8Array.from(palette, (color) => color[3]) },
  ];
  const bytes = joinChunks([
    { type: 'IHDR', data: Uint8Array.of(0, 0, 0, width, 0, 0, 0, height, depth, colorType, 0, 0, Number(interlaced)) },
    { type: 'gAMA', data: Uint8Array.of(0, 0, 177, 143) },
    ...(colorType === 3 ? paletteChunks : []),
    { type: 'IDAT', data: data.subarray(0, 3) },
    { type: 'IDAT', data: data.subarray(3) },
  ]);
  return { bytes, image: new Image(width, height, Uint8Array.from(rgba)) };
}

function pack(samples: number[], depth: number) {
  const bits = samples
    .map((sample) => (depth === 16 ? sample * 257 : sample).toString(2).padStart(depth, '0'))
    .join('');
  return bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}

function filtered(filter: number, line: number[], above: number[], step: number) {
  const residuals = line.map((byte, i) => {
    const [left, up, corner] = [line[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0];
    const distance = (guess: number) => Math.abs(left + up - corner - guess);
    const [nearest] = [left, up, corner].sort((a, b) => distance(a) - distance(b));
    return (byte - [0, left, up, (left + up) >> 1, nearest][filter]) & 255;
  });
  return [filter, ...residuals];
}
