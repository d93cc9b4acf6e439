import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { decodePng } from '../../src/formats/png-file.js';
import { readScenes, ScenePlayer } from '../../src/scene/index.js';
import { compareImages } from '../../src/snapshot/compare.js';

/** One test for each scene in golden/<kit>, whose pictures the real library drew. */
export function testReferencePictures(kit) {
  const folder = fileURLToPath(new URL(`../../golden/${kit}/`, import.meta.url));
  const files = readdirSync(folder);
  const player = new ScenePlayer({ capture: { area: 'screen' } });

  test.each(files.filter((file) => file.endsWith('.json')))('%s draws what the real library draws', async (file) => {
    const [scene] = readScenes(folder + file);
    const { snapshots, warnings } = await player.play(scene);
    const differing = snapshots.map(({ name, image }) => {
      const golden = `${scene.name}.${name}.png`;
      return [golden, compareImages(decodePng(readFileSync(folder + golden)), image).pixels];
    });
    const goldens = files.filter((other) => other.startsWith(`${scene.name}.`) && other.endsWith('.png'));
    expect(Object.fromEntries(differing)).toEqual(Object.fromEntries(goldens.map((golden) => [golden, 0])));
    expect(warnings).toEqual([]);
  });
}
