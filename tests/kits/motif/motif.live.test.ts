import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openScreen } from '../../../src/index.js';
import { raisedShadow, ridgeShadow } from '../../../src/kits/motif/shadows.js';
import { compileC } from '../../../tools/support/compile-c.js';
import { Random } from '../../../tools/support/random.js';
import { startXvfb } from '../../../tools/support/xvfb.js';

let xvfb;
beforeAll(async () => {
  xvfb = await startXvfb();
});
afterAll(() => xvfb.stop());

function askMotif(args) {
  const probe = compileC('tools/support/motif-probe.c', ['-lXm', '-lXt', '-lX11']);
  return execFileSync(probe, args, { env: { DISPLAY: xvfb.display }, encoding: 'latin1' })
    .trim()
    .split('\n');
}

it('derives the colours that Motif derives', () => {
  const random = new Random('motif');
  const greys = Array.from({ length: 256 }, (_, level) => level * 0x010101);
  const backgrounds = [...greys, ...random.list(2000, 2000, () => random.bits() & 0xffffff)];
  const box = openScreen({ kit: 'motif', width: 8, height: 8 }).mount({ class: 'Box', width: 8, height: 8 });
  const ours = backgrounds.map((background) => {
    const widget = box.app.create(box.app.kit.XmPrimitive, 'probe', box, { background });
    return `${widget.foreground} ${widget.topShadowColor} ${widget.bottomShadowColor}`;
  });
  expect(ours).toEqual(askMotif(backgrounds.map((pixel) => pixel.toString(16))).slice(0, backgrounds.length));
});

it('draws the shadows that Motif draws', () => {
  const ours = Array.from({ length: 12 }, (_, drawn) => {
    const shadow = (drawn % 2 ? ridgeShadow : raisedShadow)({ x: 0, y: 0, width: 16, height: 14 }, 1 + (drawn >> 1));
    const cells = Array(16 * 14).fill('.');
    for (const side of ['top', 'bottom']) {
      for (const { x, y, width, height } of shadow[side]) {
        for (let row = y; row < y + height; row++) cells.fill(side[0], row * 16 + x, row * 16 + x + width);
      }
    }
    return cells.join('');
  });
  expect(ours).toEqual(askMotif([]));
});
