import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { parseScenes, ScenePlayer } from '../../src/scene/index.js';
import { readText } from '../../src/support/text.js';
import { classesOf, KIT_TITLES, type KitKey, nameOf, referencePage } from './pages.js';
import { sceneSchema } from './schema.js';

const SAMPLES = fileURLToPath(new URL('samples.yaml', import.meta.url));

/** All that is made from the resource tables, by path from the top of the project. */
export async function referenceFiles(): Promise<Map<string, string | Uint8Array>> {
  const samples: Record<string, object> = parse(readText(SAMPLES), { merge: true });
  const files = new Map<string, string | Uint8Array>([
    ['assets/scene.schema.json', `${JSON.stringify(sceneSchema())}\n`],
  ]);
  const player = new ScenePlayer({ capture: { transparent: true } });
  for (const kit of Object.keys(KIT_TITLES) as KitKey[]) {
    files.set(
      `docs/widgets/${kit}.md`,
      referencePage(kit, (name) => name in samples),
    );
    for (const name of classesOf(kit).map(({ info }) => nameOf(info))) {
      if (!(name in samples)) continue;
      const [scene] = parseScenes(JSON.stringify({ kit, ...samples[name] }), { file: SAMPLES });
      files.set(`docs/widgets/${kit}/${name}.png`, (await player.play(scene)).snapshots[0].image.toPng());
    }
  }
  return files;
}
