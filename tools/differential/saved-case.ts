// A case with Xvfb's answer, as NAME.json beside NAME.0.png, NAME.1.png and so on.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Step } from './family.js';
import { pictureFromPng, pictureToPng } from './picture.js';
import type { Outcome } from './play.js';

export interface SavedCase {
  readonly family: string;
  readonly depth: number;
  readonly steps: readonly Step[];
  readonly expected: Outcome;
}

export function savePictures(stem: string, { pictures }: Outcome): void {
  mkdirSync(dirname(stem), { recursive: true });
  for (const [i, picture] of pictures.entries()) writeFileSync(`${stem}.${i}.png`, pictureToPng(picture));
}

export function saveCase(stem: string, { family, depth, steps, expected }: SavedCase): void {
  savePictures(stem, expected);
  const head = JSON.stringify({ family, depth, root: expected.root, pictures: expected.pictures.length }).slice(0, -1);
  const lines = (items: readonly unknown[]): string => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  const packets = expected.packets.map((list) => list.map((packet) => packet.toString('hex')));
  writeFileSync(`${stem}.json`, `${head},"steps":${lines(steps)},"packets":${lines(packets)}}\n`);
}

export function loadCase(stem: string): SavedCase {
  const { family, depth, steps, root, pictures, packets } = JSON.parse(readFileSync(`${stem}.json`, 'utf8'));
  const expected = {
    root,
    pictures: Array.from({ length: pictures }, (_, i) => pictureFromPng(readFileSync(`${stem}.${i}.png`))),
    packets: packets.map((list: string[]) => list.map((hex) => Buffer.from(hex, 'hex'))),
  };
  return { family, depth, steps, expected };
}
