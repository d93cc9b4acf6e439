import { expect, it } from 'vitest';
import { blit } from '../../src/raster/paint/blit.js';
import { SolidBrush } from '../../src/raster/paint/brushes.js';
import { acceleratedSurface } from '../../src/raster/paint/kernels.js';
import { KERNELS_CODE } from '../../src/raster/paint/kernels-code.js';
import { Mixer } from '../../src/raster/paint/mixer.js';
import { Region } from '../../src/raster/region.js';
import { Surface } from '../../src/raster/surface.js';
import { assembleKernels } from '../../tools/build-kernels.js';
import { Random } from '../../tools/support/random.js';

it('commits the code that kernels.wat assembles to', async () => {
  expect(KERNELS_CODE).toBe(await assembleKernels());
});

it('gives the same pixels with and without the kernels', () => {
  const [width, height] = [700, 120];
  const random = new Random('kernels');
  const image = new Surface(
    width,
    height,
    32,
    new Uint32Array(width * height).map(() => random.bits()),
  );
  const [plain, fast] = [new Surface(width, height, 24), acceleratedSurface(width, height, 24)];
  expect(fast.kernels).toBeDefined();
  for (let round = 0; round < 600; round++) {
    const [w, h] = [random.int(1, random.pick([5, 40, width - 10])), random.int(1, random.pick([3, height - 10]))];
    const [x, y] = [random.int(5, width - w - 5), random.int(5, height - h - 5)];
    const [dx, dy] = [random.int(-5, 5), random.pick([0, random.int(-5, 5)])];
    const [op, pixel] = [random.pick([3, random.int(0, 15)]), random.bits()];
    for (const surface of [plain, fast]) {
      if (round % 3 === 0) new SolidBrush(surface, new Mixer(op, -1, 24), pixel).box(x, y, x + w, y + h);
      else blit(round % 3 === 1 ? image : surface, surface, Region.rect(x, y, w, h), dx, dy, Mixer.copy(24));
    }
    const [a, b] = [plain, fast].map(({ pixels }) => Buffer.from(pixels.buffer, 0, pixels.byteLength));
    expect(a.equals(b), `round ${round}`).toBe(true);
  }
});
