import { expect, test } from 'vitest';
import { parseColorSpec } from '../../src/client/color-spec.js';

// The values are XParseColor's.
test.each([
  ['#f80', [0xf000, 0x8000, 0]],
  ['#FF8001', [0xff00, 0x8000, 0x100]],
  ['#123456789', [0x1230, 0x4560, 0x7890]],
  ['#12345678abcd', [0x1234, 0x5678, 0xabcd]],
  ['RGB:123/4567/8', [0x1231, 0x4567, 0x8888]],
  ['rgbi:.1/0.25/0.75', [0x6700, 0x8d00, 0xdf00]],
])('%s', (text, [red, green, blue]) => {
  expect(parseColorSpec(text)).toEqual({ red, green, blue });
});

test.each(['red', '#', '#12', '#ggg', 'rgb:1//3', 'rgb:12345/0/0', 'rgbi:2/0/0', 'rgbi:./0/0'])(
  '%s is no numeric colour',
  (text) => {
    expect(parseColorSpec(text)).toBeUndefined();
  },
);
