import { describe, expect, it } from 'vitest';
import { PolygonFiller } from '../../../src/raster/scan/polygon.js';
import { copyArea } from '../../../src/server/drawing/copy.js';
import { setClipRectangles } from '../../../src/server/drawing/gc-requests.js';
import { getImage, putImage } from '../../../src/server/drawing/images.js';
import { createPixmap, freePixmap } from '../../../src/server/drawing/pixmap-requests.js';
import * as shapes from '../../../src/server/drawing/shapes.js';
import { imageText, polyText } from '../../../src/server/drawing/text.js';
import { PictFormats } from '../../../src/server/render/formats.js';
import { createPicture, freePicture } from '../../../src/server/render/picture-requests.js';
import { Random } from '../../../tools/support/random.js';
import { openStudio } from './studio.js';

const SIDE = 48;
const studio = openStudio();
const { client } = studio;

function noise(random, width, height, depth = 24) {
  const pixmap = studio.pixmap(width, height, depth);
  pixmap.surface.pixels.set(pixmap.surface.pixels.map(() => random.bits() >>> (32 - depth)));
  return pixmap;
}

function twin(pixmap) {
  const copy = studio.pixmap(pixmap.width, pixmap.height, pixmap.depth);
  copy.surface.pixels.set(pixmap.surface.pixels);
  return copy;
}

function randomStyle(random) {
  return {
    function: random.int(0, 15),
    planeMask: random.pick([-1, random.bits()]),
    foreground: random.bits(),
    background: random.bits(),
    fillStyle: random.int(0, 3),
    fillRule: random.int(0, 1),
    arcMode: random.int(0, 1),
    lineWidth: random.int(1, 6),
    lineStyle: random.int(0, 2),
    tile: noise(random, random.int(1, 9), random.int(1, 9)).id,
    stipple: noise(random, random.int(1, 9), random.int(1, 9), 1).id,
  };
}

/** Each draws the same shape for the same random numbers, moved by (dx, dy). */
const SHAPES = {
  points: (d, gc, at) => shapes.polyPoint(client, d, gc, 0, [...at(), ...at(), ...at()]),
  rectangles: (d, gc, at, size) => shapes.polyFillRectangle(client, d, gc, [...at(), ...size(), ...at(), ...size()]),
  polygons: (d, gc, at) => shapes.fillPoly(client, d, gc, 0, 0, [...at(), ...at(), ...at(), ...at(), ...at()]),
  'wide lines': (d, gc, at) => shapes.polyLine(client, d, gc, 0, [...at(), ...at(), ...at()]),
  'filled arcs': (d, gc, at, size) => shapes.polyFillArc(client, d, gc, [...at(), ...size(), 1000, 15000]),
  text: (d, gc, at) => polyText(client, d, gc, ...at(), [{ delta: 0, text: 'Wig' }]),
  'image text': (d, gc, at) => imageText(client, d, gc, ...at(), 'Wig'),
};

function draw(name, seed, pixmap, gc, dx = 0, dy = 0) {
  const random = new Random(name, seed);
  const at = () => [random.int(-5, SIDE) + dx, random.int(-5, SIDE) + dy];
  SHAPES[name](pixmap.id, gc, at, () => [random.int(0, 30), random.int(0, 30)]);
}

describe.each(Object.keys(SHAPES))('%s', (name) => {
  it('clipping equals masking', () => {
    const random = new Random('clip', name);
    for (let seed = 0; seed < 25; seed++) {
      const before = noise(random, SIDE, SIDE);
      const [whole, clipped, mask] = [twin(before), twin(before), noise(random, SIDE, SIDE, 1)];
      const style = randomStyle(random);
      draw(name, seed, whole, studio.gc(whole.id, style));
      draw(name, seed, clipped, studio.gc(whole.id, { ...style, clipMask: mask.id }));
      const expected = before.surface.pixels.map((pixel, i) =>
        mask.surface.pixels[i] ? whole.surface.pixels[i] : pixel,
      );
      expect(clipped.surface.pixels.join()).toBe(expected.join());
    }
  });

  it('translation moves it unchanged', () => {
    const random = new Random('move', name);
    for (let seed = 0; seed < 25; seed++) {
      const [dx, dy] = [random.int(0, 20), random.int(0, 20)];
      const [here, there] = [studio.pixmap(SIDE, SIDE), studio.pixmap(SIDE + dx, SIDE + dy)];
      const style = randomStyle(random);
      draw(name, seed, here, studio.gc(here.id, style));
      draw(name, seed, there, studio.gc(here.id, { ...style, tileStippleXOrigin: dx, tileStippleYOrigin: dy }), dx, dy);
      const moved = here.surface.pixels.map(
        (_, i) => there.surface.pixels[(Math.floor(i / SIDE) + dy) * there.width + (i % SIDE) + dx],
      );
      expect(moved.join()).toBe(here.surface.pixels.join());
    }
  });
});

it('an overlapping copy equals a copy through a buffer', () => {
  const random = new Random('overlap');
  for (let round = 0; round < 200; round++) {
    const direct = noise(random, SIDE, SIDE);
    const [buffer, indirect] = [twin(direct), twin(direct)];
    const gc = studio.gc(direct.id, { function: random.pick([3, random.int(0, 15)]), graphicsExposures: false });
    if (random.chance(0.7))
      setClipRectangles(
        client,
        gc,
        0,
        0,
        random.list(24, 24, () => random.int(0, 30)),
      );
    const area = [...random.list(4, 4, () => random.int(-2, 6)), random.int(1, SIDE), random.int(1, SIDE)];
    copyArea(client, direct.id, direct.id, gc, ...area);
    copyArea(client, buffer.id, indirect.id, gc, ...area);
    expect(direct.surface.pixels.join()).toBe(indirect.surface.pixels.join());
  }
});

it.each([1, 4, 8, 16, 24, 32])('an image of depth %i comes back as it went, in both formats', (depth) => {
  const original = noise(new Random(depth), 37, 5, depth);
  for (const format of [1, 2]) {
    const copy = studio.pixmap(37, 5, depth);
    const { data } = getImage(client, original.id, 0, 0, 37, 5, -1, format);
    putImage(client, copy.id, studio.gc(copy.id), depth, 37, 5, 0, 0, 0, format, data);
    expect(copy.surface.pixels).toEqual(original.surface.pixels);
  }
});

it('a polygon across the whole coordinate range costs only its visible rows', () => {
  const rows = [];
  const sink = { left: 0, top: 10, right: 50, bottom: 13, span: (y) => rows.push(y) };
  new PolygonFiller().fill(sink, [-32768, -32768, 32767, -32768, 0, 32767], 0);
  expect(rows).toEqual([10, 11, 12]);
});

it("pixmaps count against a client's memory until they and their pictures are freed", () => {
  const own = openStudio();
  const make = (id) => createPixmap(own.client, id, own.root, 24, 16000, 10000);
  const first = own.newId();
  make(first);
  expect(() => make(own.newId())).toThrow('BadAlloc');
  const picture = own.newId();
  createPicture(own.client, picture, first, own.server.part(PictFormats).direct('24 x8r8g8b8').id, {});
  freePixmap(own.client, first);
  expect(() => make(first)).toThrow('BadAlloc');
  freePicture(own.client, picture);
  expect(() => make(first)).not.toThrow();
});

it('refuses a clip of too many crossing strips', () => {
  const strips = Array.from({ length: 1100 }, (_, i) => [2 * i, 0, 1, 5000, 0, 2 * i, 5000, 1]).flat();
  expect(() => setClipRectangles(client, studio.gc(studio.root), 0, 0, strips)).toThrow('BadAlloc');
});
