import { afterAll, expect, test } from 'vitest';
import { parseColorSpec } from '../../../src/client/color-spec.js';
import { ColorNames } from '../../../src/server/color/color-names.js';
import { candidateNames, parseWithXlib } from '../../../tools/pack-colors/real-colors.js';
import { Random } from '../../../tools/support/random.js';
import { startXvfb } from '../../../tools/support/xvfb.js';

const xvfb = await startXvfb();
afterAll(() => xvfb.stop());

test('colour names mean what they do on Xvfb', () => {
  const names = new ColorNames();
  const specs = candidateNames().flatMap((name) => [name, name.toUpperCase(), name.replace(' ', '  '), `${name}1`]);
  expect(specs.map((spec) => names.find(spec))).toEqual(parseWithXlib(xvfb.display, specs));
});

test('numeric colours mean what they do to Xlib', () => {
  const random = new Random('colours');
  const hex = (low, high) => random.list(low, high, () => random.pick('0123456789abcdefABCDEF')).join('');
  const three = (part) => random.list(3, 3, part).join('/');
  const specs = random
    .list(500, 500, () => [
      `#${hex(1, 13)}`,
      `rgb:${three(() => hex(1, 5))}`,
      `rgbi:${three(() => random.float().toFixed(4))}`,
    ])
    .flat();
  expect(specs.map(parseColorSpec)).toEqual(parseWithXlib(xvfb.display, specs));
});
