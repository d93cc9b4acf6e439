import { expect, onTestFinished, test } from 'vitest';
import { SceneJudge } from '../../tools/widgets/compare.js';
import { generateScene } from '../../tools/widgets/generate.js';

/** The first scenes of the generator, on the real library and on xstill. Some crash the real one, but only a few may. */
export function testGeneratedScenes(kit, count) {
  test(`generated ${kit} scenes match the real library in every snapshot`, async () => {
    const judge = new SceneJudge();
    onTestFinished(() => judge.close());
    const verdicts = [];
    for (let seed = 1; seed <= count; seed++) verdicts.push({ seed, ...(await judge.judge(generateScene(seed, kit))) });
    expect(verdicts.filter(({ kind }) => kind === 'different')).toEqual([]);
    expect(verdicts.filter(({ kind }) => kind === 'same').length).toBeGreaterThan(0.8 * count);
  });
}
