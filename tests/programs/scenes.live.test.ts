import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodePng } from '../../src/formats/png-file.js';
import { compareImages } from '../../src/snapshot/compare.js';
import { repeat } from '../../tools/programs/repeat.js';
import { PACKAGE_ROOT } from '../support/project.js';

// tools/programs/repeat-main.ts makes the long runs.
describe.concurrent('runs at the same time give the same bytes', () => {
  test.for(['xcalc', 'xterm'])('for the %s example, whose last step waits for its answer', async (name, { expect }) => {
    const results = await repeat(['render', join(PACKAGE_ROOT, `examples/programs/${name}.yaml`)], {
      runs: 4,
      atOnce: 2,
    });
    expect(results.map(({ count, files }) => [count, ...files.keys()])).toEqual([[4, `${name}.png`]]);
  });

  test.for(['tk', 'gtk', 'qt'])('for %s, with accents typed and a menu open', async (name, { expect }) => {
    const results = await repeat(['render', join(PACKAGE_ROOT, `tools/programs/scenes/${name}.yaml`)], {
      runs: 2,
      atOnce: 2,
    });
    expect(results.map(({ count, files }) => [count, ...files.keys()])).toEqual([
      [2, `${name}.menu.png`, `${name}.typed.png`],
    ]);
    const [menu, typed] = [...results[0].files.values()].map((bytes) => decodePng(bytes));
    expect(compareImages(typed, menu).pixels).toBeGreaterThan(300);
  });
});

test('parallel shots all succeed, and leave no file in their temporary folders', async () => {
  const results = await repeat(['shot', '--out', 'shot.png', '--', 'xlogo'], { runs: 16, atOnce: 16 });
  expect(results.map(({ count, files }) => [count, ...files.keys()])).toEqual([[16, 'shot.png']]);
});
