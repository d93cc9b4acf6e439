import type { Random } from '../../support/random.js';
import { RandomSketch } from '../drawing-parts.js';
import type { Family, Step } from '../family.js';

const FONTS = [
  'fixed',
  '9x15bold',
  '5x7',
  '10x20',
  'cursor',
  '-misc-fixed-medium-r-normal--13-120-75-75-c-70-iso10646-1',
  '-adobe-helvetica-bold-o-normal--24-240-75-75-p-138-iso8859-1',
  '-adobe-times-medium-i-normal--14-140-75-75-p-73-iso8859-1',
  '-adobe-courier-medium-r-normal--12-120-75-75-m-70-iso8859-1',
  '-adobe-symbol-medium-r-normal--18-180-75-75-p-107-adobe-fontspecific',
];
const FONT_SHIFT = 255;

function text(random: Random, depth: number, isImage: boolean): Step[] {
  const sketch = new RandomSketch(random, depth);
  const canvas = sketch.canvas();
  const gc = sketch.coloredGc(canvas);
  const font = (): number => sketch.font(random.pick(FONTS));
  for (let count = random.int(1, 3); count > 0; count--) {
    if (random.chance(0.8)) sketch.changeGc(gc, { font: font() });
    sketch.vary(gc, canvas, 0.3);
    const wide = random.int(0, 1);
    const character = (): number[] => [
      ...(wide ? [random.pick([0, 0, 0, 1, 4, 0x25, random.int(0, 255)])] : []),
      random.int(0, 255),
    ];
    const start = [canvas.id, gc, ...sketch.point(canvas, 0.02)];
    if (isImage) {
      const characters = random.list(0, 12, character);
      sketch.add(76 + wide, characters.length, 'llww', [...start, ...characters.flat()]);
      continue;
    }
    const items = random.list(0, 4, () => {
      if (random.chance(0.25)) return [FONT_SHIFT, ...Buffer.from(font().toString(16).padStart(8, '0'), 'hex')];
      const characters = random.list(0, 6, character);
      return [characters.length, random.int(-20, 10), ...characters.flat()];
    });
    sketch.add(74 + wide, 0, 'llww', [...start, ...items.flat()]);
  }
  sketch.picture(canvas);
  return sketch.steps;
}

export const families: Family[] = [
  {
    name: 'poly-text',
    about: 'PolyText8 and 16 with deltas, font shifts and default characters',
    generate: (random, depth) => text(random, depth, false),
  },
  { name: 'image-text', about: 'ImageText8 and 16', generate: (random, depth) => text(random, depth, true) },
];
