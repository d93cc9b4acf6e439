import { expect, test } from 'vitest';
import { fuzz, loadTarget, targetNames } from '../../tools/fuzz/fuzzer.js';

test.each(targetNames())('mutated %s input is taken or refused, and never crashes', async (name) => {
  const { accepted, crashes } = fuzz(await loadTarget(name), 1, 1500);
  expect(crashes).toEqual([]);
  expect(accepted).toBeGreaterThan(0);
});

test('the fuzzer finds an exception that is no input error', () => {
  const target = { samples: () => [Buffer.from('[1, 2]')], run: (bytes) => JSON.parse(Buffer.from(bytes).toString()) };
  expect(fuzz(target, 1, 50).crashes[0].error).toBeInstanceOf(SyntaxError);
});
