import { expect, test } from 'vitest';
import { fuzzWire } from '../../tools/fuzz/wire/fuzzer.js';

test('hostile requests break nothing, and a well-behaved client keeps its picture', async () => {
  const { failures, kinds, neverSucceeded } = await fuzzWire(1, 10_000);
  expect([...failures.values()]).toEqual([]);
  expect(neverSucceeded.length).toBeLessThan(kinds / 2);
});
