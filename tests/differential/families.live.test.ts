import { afterAll, describe, expect, it } from 'vitest';
import { loadFamilies } from '../../tools/differential/family.js';
import { Referee } from '../../tools/differential/referee.js';

const referee = new Referee();
afterAll(() => referee.close());

describe.each(await loadFamilies())('$name', (family) => {
  it.each([...(family.depths ?? [24, 8])])('agrees with Xvfb at depth %i', async (depth) => {
    const cases = family.slice ?? 40;
    const { agreed, failedSeeds } = await referee.sweep(family, depth, 1, cases);
    expect(agreed, `seeds that differ: ${failedSeeds.join(' ')}`).toBeGreaterThanOrEqual(cases * (family.needed ?? 1));
  });
});
