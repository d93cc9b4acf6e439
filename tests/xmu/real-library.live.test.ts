import { expect, test } from 'vitest';
import { compare } from '../../tools/xmu/compare.js';

test.for([
  ['draw', 300, 24],
  ['text', 5000, 24],
  ['allocation', 500, 24],
  ['colormaps', 60, 8],
  ['colormaps', 40, 24],
  ['keys', 60, 24],
])('%s: %i cases at depth %i agree with libXmu', async ([family, count, depth]) => {
  const { cases, disagreements } = await compare(family, { seed: 1, count, depth });
  expect(cases).toBeGreaterThanOrEqual(count);
  expect(disagreements).toEqual([]);
});
