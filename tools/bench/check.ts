import { strictEqual } from 'node:assert';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Image } from '../../src/formats/image.js';
import { checkGolden } from '../../src/snapshot/golden.js';
import type { BenchRow } from './row.js';
import { medianMilliseconds, widgetScreen } from './widget-screen.js';

export async function measure(): Promise<BenchRow[]> {
  const image = widgetScreen();
  const folder = mkdtempSync(join(tmpdir(), 'xstill-bench-'));
  const ours = image.toPng();
  const foreign = PNG.sync.write(Object.assign(new PNG(image), { data: Buffer.from(image.data) }));
  try {
    return [
      compare('Check a matching 1024×768 golden', image, ours, join(folder, 'ours.png')),
      compare('The same with a golden that pngjs wrote', image, foreign, join(folder, 'foreign.png')),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Both sides read the same file from the disk and check every pixel. */
function compare(work: string, image: Image, png: Uint8Array, golden: string): BenchRow {
  writeFileSync(golden, png);
  const theirs = medianMilliseconds(() => {
    const { data, width, height } = PNG.sync.read(readFileSync(golden));
    strictEqual(pixelmatch(data, image.data, undefined, width, height), 0);
  }, 11);
  const ours = medianMilliseconds(() => strictEqual(checkGolden({ name: work, golden, image }).status, 'passed'), 41);
  return {
    work,
    peer: 'pngjs and pixelmatch',
    peerFigure: `${theirs.toFixed(1)} ms`,
    ourFigure: `${ours.toFixed(1)} ms`,
    ratio: theirs / ours,
    needed: { atLeast: 4 },
  };
}
