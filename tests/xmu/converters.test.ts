import { describe, expect, test, vi } from 'vitest';
import * as xmu from '../../src/xmu/index.js';
import { Project } from '../support/project.js';
import { DOT_XBM, open } from './support.js';

const GRAVITIES = 'NorthWest North NorthEast West Center East SouthWest South SouthEast Static'.split(' ');

test.for([
  [
    'XmuCvtStringToBackingStore',
    { NOTUSEFUL: 'notUseful', whenmapped: 'whenMapped', Always: 'always', Default: 'default' },
  ],
  ['XmuCvtStringToJustify', { LEFT: 'left', Center: 'center', right: 'right' }],
  ['XmuCvtStringToOrientation', { Horizontal: 'horizontal', VERTICAL: 'vertical' }],
  [
    'XmuCvtStringToShapeStyle',
    { Rectangle: 'rectangle', OVAL: 'oval', ellipse: 'ellipse', roundedrectangle: 'roundedRectangle' },
  ],
  ['XmuCvtStringToLong', { ' -12': -12, '12px': 12, 5000000000: 5e9 }],
  [
    'XmuCvtStringToGravity',
    {
      Forget: 'forget',
      TOP: 'north',
      left: 'west',
      right: 'east',
      bottom: 'south',
      West: 'west',
      UnmapGravity: 'forget',
    },
  ],
  [
    'XmuCvtStringToGravity',
    Object.fromEntries(GRAVITIES.map((word) => [`${word}Gravity`, word[0].toLowerCase() + word.slice(1)])),
  ],
])('%s', ([name, expected]) => {
  const { convert } = new Map(Object.entries(xmu)).get(name);
  expect(Object.keys(expected).map((text) => convert(text))).toEqual(Object.values(expected));
  expect(() => convert('sideways')).toThrow(/expected .*, not "sideways"/);
});

test('no gravity is forget', () => {
  expect(xmu.XmuCvtStringToGravity.convert(null)).toBe('forget');
});

test('a function becomes a callback list', () => {
  const callback = vi.fn();
  expect(xmu.XmuCvtFunctionToCallback.convert(callback)).toEqual([callback]);
});

test("a bitmap file's name becomes a pixmap of depth 1", () => {
  const label = open({ folder: new Project({ dot: DOT_XBM }).root }).screen.mount({ class: 'Label' });
  expect(xmu.XmuCvtStringToBitmap.convert('dot', label)).toMatchObject({ width: 3, height: 2, depth: 1 });
});

test.for([xmu.XmuCvtStringToWidget, xmu.XmuNewCvtStringToWidget])(
  'a widget is found by name, then by class',
  (type) => {
    const { screen } = open();
    screen.mount({
      class: 'Box',
      children: [
        { class: 'Label', name: 'first' },
        { class: 'Command', name: 'Label' },
        { class: 'Box', name: 'inner', children: [{ class: 'Grip' }] },
      ],
      popups: [{ class: 'SimpleMenu', name: 'menu' }],
    });
    const convert = (text) => type.convert(text, screen.widget('first')).name;
    expect(['first', 'menu', 'Label', 'Command', 'SimpleMenu'].map(convert)).toEqual([
      'first',
      'menu',
      'Label',
      'Label',
      'menu',
    ]);
    for (const text of ['FIRST', 'grip', 'later']) expect(() => convert(text)).toThrow('no earlier sibling');
  },
);

describe('cursors', () => {
  function pointed(values, options = {}) {
    const { screen } = open(options);
    const label = screen.mount({ class: 'Label', name: 'area', label: '', width: 60, height: 60, ...values });
    screen.move('area');
    const { data } = screen.capture({ pointer: true });
    return { label, pixels: Buffer.from(data).toString('hex').match(/.{8}/g) };
  }

  test.for(['LEFT_PTR', 'FONT cursor 68 69', 'FONT cursor 68 cursor 69'])('%s is the left pointer', (cursor) => {
    const expected = pointed({ cursor: 'left_ptr' }).pixels.join();
    expect(pointed({ cursor }).pixels.join() === expected).toBe(true);
    expect(pointed({ cursor: 'FONT fixed 65' }).pixels.join() === expected).toBe(false);
  });

  test("a bitmap and its mask take the widget's pointer colours", () => {
    const { root: folder } = new Project({ blob: DOT_XBM, blobMask: DOT_XBM.replace('0x02', '0x07') });
    const { pixels } = pointed({ cursorName: 'blob', pointerColor: 'red', pointerColorBackground: 'blue' }, { folder });
    expect(['ff0000ff', '0000ffff'].map((color) => pixels.filter((pixel) => pixel === color).length)).toEqual([3, 2]);
  });

  test.for([
    ['lef_ptr', 'did you mean "left_ptr"'],
    ['FONT cursor', 'expected "FONT name index'],
    ['FONT cursor 999', 'has no glyph 999'],
    ['FONT absent 1', 'no font matches'],
  ])('%s is an error', ([text, message]) => {
    const { label } = pointed({});
    for (const type of [xmu.XmuCvtStringToCursor, xmu.XmuCvtStringToColorCursor]) {
      expect(() => type.convert(text, label)).toThrow(message);
    }
  });
});
