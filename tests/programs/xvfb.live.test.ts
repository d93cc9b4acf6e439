import { describe, test } from 'vitest';
import { CASES } from '../../tools/programs/cases.js';
import { compareProgram } from '../../tools/programs/compare.js';

describe.concurrent('the whole screen is as on Xvfb', () => {
  test.for(Object.keys(CASES))('%s', async (name, { expect }) => {
    const { comparison, ours } = await compareProgram(CASES[name]);
    expect(comparison.message).toBe('');
    expect(new Set(new Uint32Array(ours.data.buffer)).size).toBeGreaterThan(1);
  });
});
