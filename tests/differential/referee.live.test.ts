import { afterAll, expect, it } from 'vitest';
import { CapStyle } from '../../src/raster/styles.js';
import { Referee } from '../../tools/differential/referee.js';
import { Sketch } from '../../tools/differential/sketch.js';
import { latin1 } from '../../tools/support/x-client.js';

const referee = new Referee();
afterAll(() => referee.close());

/** Only Xvfb has this extension. */
const asksForSharedMemory = (sketch) => sketch.add(98, 0, 'wxx', [7, ...latin1('MIT-SHM')]);

function sweepOf(build) {
  const sketch = new Sketch();
  build(sketch);
  return referee.sweep({ name: 'planted', about: '', generate: () => sketch.steps }, 24, 1, 1);
}

it('counts a true difference against xstill', async () => {
  expect(await sweepOf(asksForSharedMemory)).toEqual({ agreed: 0, failedSeeds: [1], voidSeeds: [] });
});

it('counts for neither side a case in which Xvfb overwrites its memory', async () => {
  const endsPastRow65536 = (sketch) => {
    const canvas = sketch.pixmap(74, 30, 24);
    const gc = sketch.gc(canvas, { foreground: 1, lineWidth: 7, capStyle: CapStyle.Round });
    sketch.add(65, 1, 'll', [canvas.id, gc, 569, 18268, -1008, 29054, 492, 18235], 'ww');
    asksForSharedMemory(sketch);
  };
  expect(await sweepOf(endsPastRow65536)).toEqual({ agreed: 0, failedSeeds: [], voidSeeds: [1] });
});
