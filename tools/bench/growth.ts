import { join } from 'node:path';
import { parseScenes, ScenePlayer } from '../../src/scene/index.js';
import type { BenchRow } from './row.js';
import { inScratchFolder, renderSuite, writeSuite } from './suite.js';
import { medians, timed } from './wall-clock.js';

const many = <T>(count: number, item: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => item(index));

const button = (index: number): object => ({ class: 'Command', name: `w${index}`, label: String(index % 10) });

/** Scenes by size. Each is read, mounted, used and captured. */
const SCENES: Record<string, [small: number, scene: (size: number) => object]> = {
  'widgets in a Box': [
    500,
    (size) => ({
      root: { class: 'Box', width: 1000, children: many(size, button) },
      steps: [{ click: 'w3' }, { resize: { width: 900, height: 700 } }],
    }),
  ],
  'widgets in a Form': [
    500,
    (size) => ({
      root: {
        class: 'Form',
        children: many(size, (index) => ({
          ...button(index),
          ...(index % 50 > 0 && { fromHoriz: `w${index - 1}` }),
          ...(index >= 50 && { fromVert: `w${index - 50}` }),
        })),
      },
      steps: [{ click: 'w3' }],
    }),
  ],
  'overlapping widgets': [
    500,
    (size) => ({
      root: {
        class: 'Form',
        children: many(size, (index) => ({ ...button(index), horizDistance: index % 97, vertDistance: index % 89 })),
      },
      steps: [{ resize: { width: 900, height: 700 } }],
    }),
  ],
  'list items': [
    5000,
    (size) => ({
      root: {
        class: 'Viewport',
        width: 400,
        height: 300,
        allowVert: true,
        allowHoriz: true,
        children: [{ class: 'List', name: 'items', list: many(size, (index) => `item ${index}`) }],
      },
      steps: [{ click: { widget: 'items', x: 10, y: 10 } }],
    }),
  ],
  'lines of text': [
    2000,
    (size) => ({
      root: {
        class: 'AsciiText',
        name: 'text',
        width: 400,
        height: 300,
        editType: 'edit',
        wrap: 'word',
        scrollVertical: 'always',
        string: many(size, (index) => `This is line ${index} of the text.`).join('\n'),
      },
      steps: [{ click: 'text' }, { type: 'Some more.' }],
    }),
  ],
};

async function growth(
  what: string,
  small: number,
  job: (size: number) => Promise<unknown>,
  rounds: number,
): Promise<BenchRow> {
  const [few, more] = await medians(
    rounds,
    [small, 10 * small].map((size) => () => timed(() => job(size))),
  );
  return {
    work: `${(10 * small).toLocaleString('en')} ${what}`,
    peer: 'A tenth as many',
    peerFigure: `${few.toFixed(0)} ms`,
    ourFigure: `${more.toFixed(0)} ms`,
    ratio: more / few,
    needed: { atMost: 12 },
  };
}

export async function measure(): Promise<BenchRow[]> {
  const player = new ScenePlayer();
  const rows: BenchRow[] = [];
  for (const [what, [small, scene]] of Object.entries(SCENES)) {
    const play = (size: number): Promise<unknown> =>
      player.play(parseScenes(JSON.stringify(scene(size)), { file: 'growth.json' })[0]);
    rows.push(await growth(what, small, play, 7));
  }
  await inScratchFolder(async (scratch) => {
    for (const size of [150, 1500]) writeSuite(join(scratch, String(size)), size);
    rows.push(await growth('scenes', 150, async (size) => renderSuite(join(scratch, String(size))), 3));
  });
  return rows;
}
