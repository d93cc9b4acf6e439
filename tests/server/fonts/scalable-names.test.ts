import { expect, it } from 'vitest';
import { scalableNames } from '../../../src/server/fonts/scalable-names.js';

const named = (sizes) => `-misc-fixed-medium-r-semicondensed--${sizes}-iso8859-1`;

// The answers are Xvfb's.
it.each([
  ['13-120-*-75-c-*', '13-120-75-75-c-0'],
  ['13-120-75-*-c-*', '13-120-75-78-c-0'],
  ['13-100-*-*-c-*', '13-100-94-94-c-0'],
  ['*-100-75-0-c-*', '0-100-75-0-c-0'],
  ['13-*-*-0-c-*', '13-0-100-0-c-0'],
  ['0-0-75-75-c-*', '0-0-75-75-c-0'],
])('lists %s as %s', (asked, listed) => {
  expect(scalableNames(named(asked))).toEqual([named(listed)]);
});
