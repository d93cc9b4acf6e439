// npx tsx tools/widgets/main.ts [scene files] [--kit xaw] [--count 1000] [--seed 1] [--classes A,B] [--text] [--shrink] [--out DIR]
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { parse } from 'yaml';
import { SCENE_FOLDER, SceneJudge } from './compare.js';
import { generateScene } from './generate.js';
import { generateTextScene } from './generate-text.js';
import type { SceneData } from './scene-data.js';
import { shrinkScene } from './shrink.js';

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    kit: { type: 'string', default: 'xaw' },
    count: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    classes: { type: 'string' },
    text: { type: 'boolean' },
    shrink: { type: 'boolean' },
    out: { type: 'string', default: 'out/widgets' },
  },
});

const cases =
  files.length > 0
    ? files.map((file) => ({
        name: basename(file),
        folder: dirname(file),
        scene: parse(readFileSync(file, 'utf8')) as SceneData,
      }))
    : Array.from({ length: Number(values.count) }, (_, index) => {
        const seed = Number(values.seed) + index;
        const scene = values.text
          ? generateTextScene(seed, values.kit)
          : generateScene(seed, values.kit, values.classes?.split(','));
        return { name: `${values.kit}-${seed}`, folder: SCENE_FOLDER, scene };
      });

const judge = new SceneJudge();
const counts = { same: 0, different: 0, unplayable: 0 };
for (const { name, folder, scene } of cases) {
  const verdict = await judge.judge(scene, folder, join(values.out, name));
  counts[verdict.kind]++;
  if (verdict.kind !== 'same') console.log(`${name} ${verdict.kind}: ${verdict.cause.slice(0, 200)}`);
  if (verdict.kind !== 'different' || !values.shrink) continue;
  const small = await shrinkScene(scene, async (candidate) => {
    const again = await judge.judge(candidate, folder);
    return (
      again.kind === 'different' && again.cause.includes('pixels differ') === verdict.cause.includes('pixels differ')
    );
  });
  await judge.judge(small, folder, join(values.out, name));
  console.log(`  ${JSON.stringify({ root: small.root, steps: small.steps })}`);
}
await judge.close();
console.log(
  `${counts.same} same, ${counts.different} different, ${counts.unplayable} that the real library cannot play`,
);
process.exitCode = counts.different > 0 ? 1 : 0;
