import type { Random } from '../../support/random.js';
import { normalizeEmptyCopy, PIXMAP_DEPTHS, RandomSketch } from '../drawing-parts.js';
import type { Family, Step } from '../family.js';
import type { Canvas } from '../sketch.js';

function copies(random: Random, depth: number, ofPlane: boolean): Step[] {
  const sketch = new RandomSketch(random, depth);
  const target = sketch.scramble(random.chance(0.5) ? sketch.crowdedWindow() : sketch.canvas());
  const other = (): Canvas =>
    target.depth === depth && random.chance(0.4)
      ? sketch.scramble(sketch.crowdedWindow())
      : sketch.noise(random.int(1, 70), random.int(1, 50), ofPlane ? random.pick(PIXMAP_DEPTHS) : target.depth);
  const source = random.chance(0.5) ? target : other();
  const gc = sketch.coloredGc(target);
  for (let count = random.int(1, 3); count > 0; count--) {
    sketch.changeGc(gc, { subwindowMode: random.int(0, 1), graphicsExposures: random.chance(0.8) ? 1 : 0 });
    sketch.vary(gc, target, 0.3);
    // Either far away or huge: when it is both, Xvfb's overflowing sums expose arbitrary areas.
    const [x, y] = sketch.point(source, 0.02);
    const [, , width, height] = sketch.rectangle(source, Math.max(Math.abs(x), Math.abs(y)) < 200 ? 0.02 : 0);
    const to = random.chance(0.4) ? [x + random.int(-3, 3), y + random.int(-3, 3)] : sketch.point(target, 0.02);
    const fields = [source.id, target.id, gc, x, y, ...to, width, height];
    if (ofPlane) sketch.add(63, 0, 'lllwwwwwwl', [...fields, 1 << random.int(0, source.depth - 1)]);
    else sketch.add(62, 0, 'lllwwwwww', fields);
  }
  if (target.isWindow) sketch.picture();
  else sketch.picture(target);
  return sketch.steps;
}

export const families: Family[] = [
  {
    name: 'copy-area',
    about: 'CopyArea with overlap, hidden sources and graphics exposures',
    generate: (random, depth) => copies(random, depth, false),
    normalize: normalizeEmptyCopy,
  },
  {
    name: 'copy-plane',
    about: 'CopyPlane between all depths, with graphics exposures',
    generate: (random, depth) => copies(random, depth, true),
    normalize: normalizeEmptyCopy,
  },
];
