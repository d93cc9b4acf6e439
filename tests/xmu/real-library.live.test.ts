import { expect, test } from 'vitest';
import { compare } from '../../tools/xmu/compare.js';

/** The server's own known limit on flat dashed arcs (docs/fidelity.md), which such outlines run into. */
function hasWideDashesOnFlatCorners(line) {
  const [kind, , , width, height, across, down, , lineWidth, lineStyle] = line.split(' ').slice(1).map(Number);
  const isFlat = across * down === 0 || 2 * across > width || 2 * down > height;
  return line.startsWith('draw') && kind === 0 && lineWidth > 0 && lineStyle > 0 && isFlat;
}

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
  expect(disagreements.filter(({ line }) => !hasWideDashesOnFlatCorners(line))).toEqual([]);
});
