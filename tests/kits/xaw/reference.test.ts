import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { decodePng } from '../../../src/formats/png-file.js';
import { readScenes, ScenePlayer } from '../../../src/scene/index.js';
import { compareImages } from '../../../src/snapshot/compare.js';

const FOLDER = fileURLToPath(new URL('../../../golden/xaw/', import.meta.url));
const files = readdirSync(FOLDER);
const player = new ScenePlayer({ capture: { area: 'screen' } });

test.each(files.filter((file) => file.endsWith('.json')))('%s draws what libXaw draws', async (file) => {
  const [scene] = readScenes(FOLDER + file);
  const { snapshots, warnings } = await player.play(scene);
  const differing = snapshots.map(({ name, image }) => {
    const golden = `${scene.name}.${name}.png`;
    return [golden, compareImages(decodePng(readFileSync(FOLDER + golden)), image).pixels];
  });
  const goldens = files.filter((other) => other.startsWith(`${scene.name}.`) && other.endsWith('.png'));
  expect(Object.fromEntries(differing)).toEqual(Object.fromEntries(goldens.map((golden) => [golden, 0])));
  expect(warnings).toEqual([]);
});
