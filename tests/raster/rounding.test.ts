import { expect, it } from 'vitest';
import { nearestByte, scale } from '../../src/raster/composite/bytes.js';
import { Compositor } from '../../src/raster/composite/compositor.js';
import { Operator } from '../../src/raster/composite/operators.js';
import { DirectFormat } from '../../src/raster/composite/pixel-format.js';
import { PLAIN_SAMPLING } from '../../src/raster/composite/sampling.js';
import { SurfaceSource } from '../../src/raster/composite/surface-source.js';
import { Region } from '../../src/raster/region.js';
import { Surface } from '../../src/raster/surface.js';

const format = new DirectFormat(32, 'a8r8g8b8');
const layerOf = (pixel) => ({ surface: new Surface(1, 1, 32, Uint32Array.of(pixel)), format, alphaMap: undefined });
const DISJOINT_OVER = Operator.Disjoint + Operator.Over;

// The results are Xvfb's. On each of these pixels, arithmetic that is equal on paper gives another last bit.
it.each([
  ['a byte divided by 255', DISJOINT_OVER, 0xde33d0aa, 0xc011e8aa, 0xff36f8c7],
  ['factors in double precision', DISJOINT_OVER, 0x8e203d01, 0x80608623, 0xff75b420],
  ['the blend added first', Operator.ColorDodge, 0x4700211e, 0xc75d375d, 0xd75d4b76],
  ['dodge in double precision', Operator.ColorDodge, 0x4a20421d, 0x8000393c, 0xa50f6e55],
  ['dodge divided early', Operator.ColorDodge, 0xce602a00, 0xd53e37cb, 0xf77949cb],
  ['dodge with its alphas apart', Operator.ColorDodge, 0xf20bd47e, 0x720e2a35, 0xf814e4b2],
  ['burn in double precision', Operator.ColorBurn, 0xfe21ffaf, 0xffb1a4c3, 0xff00a5a8],
  ['soft light divided early', Operator.SoftLight, 0xe1d40061, 0x201e0f13, 0xe5d90867],
  ["soft light's square in double precision", Operator.SoftLight, 0xff8ee50f, 0xc05d2f56, 0xff858e30],
  ["soft light's root in double precision", Operator.SoftLight, 0x96661da0, 0xe1149c6e, 0xf3288ea0],
  ['luminosity in double precision', Operator.Hue, 0xa9ecd61b, 0x510a918e, 0xc5dbffcc],
  ['the highest channel stretched like the others', Operator.Hue, 0x270e2124, 0xfe5431d9, 0xff473acc],
  ['the gray not measured again after the shift', Operator.Hue, 0x8e2b8861, 0x26dc00da, 0x9fdb94e9],
])('rounds as Xvfb does, not as with %s', (_, op, pixel, below, expected) => {
  const source = { source: new SurfaceSource(layerOf(pixel), PLAIN_SAMPLING), dx: 0, dy: 0, componentAlpha: false };
  const target = layerOf(below);
  new Compositor().composite(op, source, undefined, target, Region.rect(0, 0, 1, 1));
  expect(target.surface.pixels[0].toString(16)).toBe(expected.toString(16));
});

it('rounds every product of two bytes to the nearest', () => {
  const wrong = [];
  for (let a = 0; a < 256; a++) {
    for (let b = 0; b < 256; b++) {
      const product = Math.round((a * b) / 255);
      if (nearestByte(a * b) !== product || scale(a * 0x01010101, b) >>> 0 !== product * 0x01010101) wrong.push([a, b]);
    }
  }
  expect(wrong).toEqual([]);
});
