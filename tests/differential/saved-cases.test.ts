import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { compareOutcomes } from '../../tools/differential/compare.js';
import { loadFamilies } from '../../tools/differential/family.js';
import { playOnXstill } from '../../tools/differential/play.js';
import { loadCase } from '../../tools/differential/saved-case.js';

const FOLDER = fileURLToPath(new URL('../../golden/differential/', import.meta.url));
const families = new Map((await loadFamilies()).map((family) => [family.name, family]));
const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.json') ? file.slice(0, -5) : []));

it.each(names)('%s gives what Xvfb gave', async (name) => {
  const { family, depth, steps, expected } = loadCase(FOLDER + name);
  const actual = await playOnXstill(families.get(family), depth, steps);
  expect(compareOutcomes(expected, actual)?.detail).toBeUndefined();
});
