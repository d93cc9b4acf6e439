import { afterAll, expect, test } from 'vitest';
import { SceneJudge } from '../../../../tools/widgets/compare.js';
import { generateTextScene } from '../../../../tools/widgets/generate-text.js';

const SCENES = 10;

const judge = new SceneJudge();
afterAll(() => judge.close());

test.each(['xaw', 'xaw3d'])('generated %s text scenes match the real library', async (kit) => {
  const others = [];
  for (let seed = 1; seed <= SCENES; seed++) {
    if ((await judge.judge(generateTextScene(seed, kit))).kind !== 'same') others.push(seed);
  }
  expect(others).toEqual([]);
});

test.each([
  [
    'search',
    'edit',
    'key:ctrl+s type:z key:Return key:BackSpace type:ab key:Tab type:x click:replaceOne click:replaceAll click:cancel',
  ],
  ['search without replacing', 'read', 'key:ctrl+r'],
  ['insert-file', 'edit', 'key:meta+i type:q key:Return'],
])("the popup for %s matches libXaw's", async (_, editType, actions) => {
  const steps = actions
    .split(' ')
    .flatMap((action, index) => [Object.fromEntries([action.split(':')]), { snapshot: `s${index}` }]);
  const root = { class: 'AsciiText', name: 'notes', width: 150, height: 60, editType, string: 'abc abc Abc abc' };
  const scene = { screen: { width: 320, height: 240 }, root, steps: [{ move: 'notes' }, ...steps] };
  expect(await judge.judge(scene)).toEqual({ kind: 'same' });
});
