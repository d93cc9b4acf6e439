import { rowBytes } from '../../../src/raster/image-bytes.js';
import { bitsPerPixel, PIXMAP_DEPTHS, RandomSketch } from '../drawing-parts.js';
import type { Family, Step } from '../family.js';

const GET_IMAGE = 73;
const Z_PIXMAP = 2;

const putImage: Family = {
  name: 'put-image',
  about: 'PutImage in the three formats, at all depths',
  generate(random, depth) {
    const sketch = new RandomSketch(random, depth);
    const canvas = random.chance(0.5) ? sketch.canvas() : sketch.noise(60, 40, random.pick(PIXMAP_DEPTHS));
    const gc = sketch.coloredGc(canvas);
    for (let count = random.int(1, 3); count > 0; count--) {
      sketch.vary(gc, canvas, 0.3);
      const [format, width, height] = [random.int(0, 2), random.int(0, 70), random.int(0, 20)];
      const imageDepth = format === 0 ? 1 : canvas.depth;
      const leftPad = format === Z_PIXMAP || random.chance(0.5) ? 0 : random.int(0, 31);
      const row =
        format === Z_PIXMAP ? rowBytes(width, bitsPerPixel(imageDepth)) : imageDepth * rowBytes(width + leftPad, 1);
      const words = Array.from({ length: (row * height) / 4 }, () => random.bits() | 0);
      sketch.add(
        72,
        format,
        'llwwwwbbxx',
        [canvas.id, gc, width, height, ...sketch.point(canvas, 0.02), leftPad, imageDepth, ...words],
        'l',
      );
    }
    sketch.picture(canvas);
    return sketch.steps;
  },
};

/** Clears the bits that belong to no pixel: a row's padding, and those above the depth. */
function blankUnusedBits(reply: Buffer, { data: format, values }: Step): void {
  const depth = reply[1];
  const pixelBits = format === Z_PIXMAP ? bitsPerPixel(depth) : 1;
  const rowBits = 8 * rowBytes(values[3], pixelBits);
  for (let bit = 0; bit < (reply.length - 32) * 8; bit++) {
    if (bit % rowBits >= values[3] * pixelBits || bit % pixelBits >= depth) reply[32 + (bit >> 3)] &= ~(1 << (bit & 7));
  }
}

const getImage: Family = {
  name: 'get-image',
  about: 'GetImage in both formats with plane masks, on borders and past edges',
  generate(random, depth) {
    const sketch = new RandomSketch(random, depth);
    const canvas = sketch.scramble(
      random.chance(0.4) ? sketch.crowdedWindow() : sketch.pixmap(50, 20, random.pick(PIXMAP_DEPTHS)),
    );
    for (let count = random.int(1, 4); count > 0; count--) {
      const [x, y] = [random.int(-4, canvas.width >> 1), random.int(-2, canvas.height >> 1)];
      const size = [random.int(0, canvas.width - x + 4), random.int(0, Math.min(12, canvas.height - y + 2))];
      sketch.add(GET_IMAGE, random.int(1, 2), 'lwwwwl', [
        canvas.id,
        x,
        y,
        ...size,
        random.pick([-1, 0, random.bits(), random.bits()]),
      ]);
    }
    return sketch.steps;
  },
  normalize(packet, cause) {
    if (packet[0] === 1 && cause?.opcode === GET_IMAGE) blankUnusedBits(packet, cause);
    return true;
  },
};

export const families: Family[] = [putImage, getImage];
