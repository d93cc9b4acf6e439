import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { encodeGif } from '../../src/formats/gif.js';
import { Image } from '../../src/formats/image.js';
import { dotted, solid } from '../snapshot/pictures.js';

/** What a viewer shows. */
function play(gif: Uint8Array) {
  const reader = new GifReader(gif);
  const canvas = new Uint8Array(reader.width * reader.height * 4);
  return Array.from({ length: reader.numFrames() }, (_, index) => {
    const { delay, disposal } = reader.frameInfo(index);
    reader.decodeAndBlitFrameRGBA(index, canvas);
    const data = canvas.slice();
    if (disposal === 2) canvas.fill(0);
    return { data, milliseconds: delay * 10 };
  });
}

const white = solid(6, 5);
const marked = dotted(white, [2, 3, [200, 10, 30, 255]]);

test('frames are exact, follow the clock, and are held when it stands still', () => {
  const frames = [
    { image: white, time: 0 },
    { image: marked, time: 0 },
    { image: marked, time: 700 },
    { image: white, time: 1200 },
  ];
  expect(play(encodeGif(frames))).toEqual([
    { data: white.data, milliseconds: 500 },
    { data: marked.data, milliseconds: 1200 },
    { data: white.data, milliseconds: 500 },
  ]);
  expect(play(encodeGif(frames, { hold: 0 })).map(({ milliseconds }) => milliseconds)).toEqual([1200, 20]);
});

test('frames too short for a GIF are dropped without losing time', () => {
  const frames = Array.from({ length: 201 }, (_, i) => ({ image: i % 2 ? white : marked, time: i * 7 }));
  const delays = play(encodeGif(frames)).map(({ milliseconds }) => milliseconds);
  expect(Math.min(...delays)).toBe(20);
  expect(delays.reduce((a, b) => a + b)).toBe(1400 + 500);
});

test('a transparent pixel does not show the frame before', () => {
  const holed = dotted(white, [1, 1, [0, 0, 0, 0]]);
  const frames = [white, holed].map((image) => ({ image, time: 0 }));
  expect(play(encodeGif(frames)).map(({ data }) => data)).toEqual([white.data, holed.data]);
});

test('more than 256 colours come out close', () => {
  const image = new Image(32, 32);
  for (let i = 0; i < 1024; i++) image.data.set([(i % 32) * 8, (i >> 5) * 8, 0, 255], i * 4);
  const [{ data }] = play(encodeGif([{ image, time: 0 }]));
  expect(Math.max(...data.map((byte, i) => Math.abs(byte - image.data[i])))).toBe(8);
});
