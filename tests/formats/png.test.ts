import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { Image } from '../../src/formats/image.js';
import { joinChunks, splitChunks } from '../../src/formats/png-chunks.js';
import { decodePng, PngFile } from '../../src/formats/png-file.js';
import { surelyShows } from '../../src/formats/png-match.js';
import { InputError } from '../../src/support/input-error.js';
import { Random } from '../../tools/support/random.js';
import { formOf, solid, widget } from '../snapshot/pictures.js';
import { PNG_KINDS, randomPng } from './any-png.js';

function withColors(count: number, alpha: number, width = 37) {
  const image = new Image(width, 40);
  for (let i = 0; i < width * 40; i++) {
    // Pairs of equal rows, as in a user interface.
    const color = ((Math.floor(i / width) >> 1) * width + (i % width)) % count;
    image.data.set([color & 255, color >> 8, 7, color === 1 ? alpha : 255], i * 4);
  }
  return image;
}

function replacing(png: Uint8Array, type: string, data: Uint8Array) {
  return joinChunks(splitChunks(png).map((chunk) => (chunk.type === type ? { type, data } : chunk)));
}

describe('writing', () => {
  test.each([
    [1, 255, 3, 1],
    [2, 0, 3, 1],
    [3, 255, 3, 2],
    [16, 128, 3, 4],
    [17, 255, 3, 8],
    [256, 9, 3, 8],
    [257, 255, 2, 8],
    [257, 9, 6, 8],
  ])(
    '%i colours with alpha %i take colour type %i at %i bits, and pngjs reads them back',
    (count, alpha, colorType, depth) => {
      const image = withColors(count, alpha);
      const read = PNG.sync.read(Buffer.from(image.toPng()));
      expect(read).toMatchObject({ colorType, depth });
      expect(read.data.equals(image.data)).toBe(true);
      expect(surelyShows(new PngFile(image.toPng()), image)).toBe(true);
    },
  );

  test('screens with tall bands of equal rows, and noise between them, read back the same', () => {
    const random = new Random('bands');
    for (let round = 0; round < 24; round++) {
      const width = random.int(1, 1100);
      const ink = random.pick([0, 1, 15, 255]);
      const rows = random
        .list(1, 5, () => {
          const noise = random.list(1, random.pick([1, 40]), () =>
            random.bytes(width * 4).map((byte, i) => (i % 4 === 0 || ink === 255 ? byte & ink : 255)),
          );
          return [...noise, ...Array(random.pick([0, 15, 16, 130, 256])).fill(noise.at(-1))];
        })
        .flat();
      const image = new Image(width, rows.length, Buffer.concat(rows));
      // Our reader inflates with zlib, which checks the stream's checksum.
      expect(Buffer.compare(decodePng(image.toPng()).data, image.data)).toBe(0);
    }
  });

  test('the bytes are pinned', () => {
    const hash = createHash('sha256');
    for (const count of [2, 40, 300]) hash.update(withColors(count, 9).toPng());
    hash.update(new Image(1024, 768).toPng());
    expect(hash.digest('hex').slice(0, 16)).toBe('4f60ffe2e7ce983f');
  });

  test('pixels at an odd address give the same file', () => {
    const image = withColors(5, 255);
    const shifted = Uint8Array.of(0, ...image.data).subarray(1);
    expect(new Image(image.width, image.height, shifted).toPng()).toEqual(image.toPng());
  });

  test('an empty picture is refused', () => {
    expect(() => new Image(0, 3).toPng()).toThrow('cannot make a 0x3 PNG');
  });
});

describe('the layout chunk', () => {
  const layout = formOf(widget('ok', [4, 4, 20, 17], { text: '日本語 <"ok">' }));
  const png = solid(2, 2, undefined, layout).toPng();
  const holding = (json: unknown) => replacing(png, 'iTXt', Buffer.from(`xstill\0\0\0\0\0${JSON.stringify(json)}`));

  test('travels in the file, compressed or not', () => {
    expect(decodePng(png).layout).toEqual(layout);
    expect(decodePng(holding({ version: 1, layout })).layout).toEqual(layout);
  });

  test('marks our files, also those without a layout', () => {
    expect(new PngFile(solid(1, 1).toPng()).isWrittenByXstill).toBe(true);
    expect(new PngFile(PNG.sync.write(new PNG({ width: 1, height: 1 }))).isWrittenByXstill).toBe(false);
  });

  test.each([{ version: 2, layout }, { version: 1, layout: { scale: 1, windows: [{ name: 1 }] } }, null])(
    'is ignored when it is %j',
    (json) => expect(decodePng(holding(json))).toMatchObject({ width: 2, layout: undefined }),
  );
});

describe('reading', () => {
  test.each(PNG_KINDS)('colour type $colorType at $depth bits, in any size, filter and interlacing', (kind) => {
    const random = new Random('png', kind.colorType, kind.depth);
    for (let round = 0; round < 24; round++) {
      const interlaced = round % 2 === 1;
      const { bytes, image } = randomPng(random, kind, interlaced);
      const png = new PngFile(Buffer.concat([bytes, Buffer.from('trailing bytes')]));
      expect(Buffer.compare(png.decode().data, image.data)).toBe(0);
      const isCommon = !interlaced && (kind.colorType === 3 || (kind.depth === 8 && [2, 6].includes(kind.colorType)));
      expect(surelyShows(png, image)).toBe(isCommon);
    }
  });

  test('the quick check notices a change of one bit in any byte', () => {
    const random = new Random('one bit');
    for (const kind of PNG_KINDS.filter(({ colorType, depth }) => depth <= 8 && [2, 3, 6].includes(colorType))) {
      const { bytes, image } = randomPng(random, kind, false);
      for (const png of [new PngFile(bytes), new PngFile(image.toPng())]) {
        const missed = [...image.data.keys()].filter((at) => {
          const data = image.data.slice();
          data[at] ^= 1 << (at % 7);
          return surelyShows(png, { ...image, data });
        });
        expect(missed).toEqual([]);
      }
    }
  });

  const good = withColors(5, 255).toPng();
  const huge = Uint8Array.of(0, 1, 0, 0, 0, 1, 0, 0, 8, 6, 0, 0, 0);

  test.each([
    ['git lfs pull', Buffer.from('version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n')],
    ['is empty', new Uint8Array(0)],
    ['line ends converted', Buffer.from(Buffer.from(good).toString('latin1').replaceAll('\r\n', '\n'), 'latin1')],
    ['is a JPEG', Uint8Array.of(255, 216, 255, 224)],
    ['not a PNG', Buffer.from('<html>')],
    ['fails its checksum', good.with(good.length - 20, good[good.length - 20] ^ 1)],
    ['ends early', replacing(good, 'IDAT', deflateSync(new Uint8Array(10)))],
    ['does not decompress to its size', replacing(good, 'IDAT', deflateSync(new Uint8Array(1e6)))],
    ['over the limit', replacing(good, 'IHDR', huge)],
  ])('names the cause: %s', (cause, bytes) => {
    expect(() => decodePng(bytes, 'a.png')).toThrow(new RegExp(`^a.png: .*${cause}`));
  });

  test('a file cut off anywhere is named as such', () => {
    for (let length = 1; length < good.length; length++) {
      expect(() => decodePng(good.subarray(0, length))).toThrow(`cut off after ${length} bytes; restore it`);
    }
  });

  test('mutated chunks with good checksums give a picture or an input error', () => {
    const random = new Random('mutate png');
    const crashes = [];
    for (let round = 0; round < 600; round++) {
      const chunks = splitChunks(randomPng(random, PNG_KINDS[round % PNG_KINDS.length], round % 2 === 0).bytes);
      const { data } = chunks[random.int(0, 1) * random.int(0, chunks.length - 1)];
      data[random.int(0, data.length - 1)] = random.int(0, 17);
      try {
        decodePng(joinChunks(chunks));
      } catch (error) {
        if (!(error instanceof InputError)) crashes.push(error);
      }
    }
    expect(crashes).toEqual([]);
  });
});
