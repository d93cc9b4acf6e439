import { strictEqual } from 'node:assert';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { startXvfb } from '../support/xvfb.js';
import { buildRealPlayer, playReal } from '../widgets/real-player.js';
import type { BenchRow } from './row.js';
import { inScratchFolder, renderSuite, writeSuite } from './suite.js';
import { medians, timed } from './wall-clock.js';

const SCENES = 75;
const SNAPSHOTS = 170;

export function measure(): Promise<BenchRow[]> {
  return inScratchFolder(async (scratch) => {
    const folder = join(scratch, 'scenes');
    const files = writeSuite(folder, SCENES);
    const player = buildRealPlayer('xaw');
    const real = async (): Promise<void> => {
      let count = 0;
      for (const file of files) {
        const scene = JSON.parse(readFileSync(file, 'utf8'));
        const xvfb = await startXvfb(scene.screen);
        for (const { image } of playReal(player, xvfb.display, scene, folder)) {
          writeFileSync(
            join(scratch, `${count++}.png`),
            PNG.sync.write({ ...image, data: Buffer.from(image.data) } as PNG),
          );
        }
        await xvfb.stop();
      }
      strictEqual(count, SNAPSHOTS);
    };
    const [peer, ours] = await medians(3, [
      () => timed(real),
      () => timed(async () => strictEqual(renderSuite(folder), SNAPSHOTS)),
    ]);
    return [
      {
        work: `Render ${SCENES} scenes (${SNAPSHOTS} snapshots), whole process`,
        peer: 'A fresh Xvfb and libXaw for each',
        peerFigure: `${peer.toFixed(0)} ms`,
        ourFigure: `${ours.toFixed(0)} ms`,
        ratio: peer / ours,
        needed: { atLeast: 10 },
      },
    ];
  });
}
