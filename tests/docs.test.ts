import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { referenceFiles } from '../tools/reference/files.js';
import { CLI } from './support/project.js';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => ending.test(name))
    .map((name) => join(folder, name));

it('has the reference, gallery and schema that `npm run reference` writes', async () => {
  const files = await referenceFiles();
  const stale = [...files].filter(
    ([path, contents]) => !existsSync(path) || !readFileSync(path).equals(Buffer.from(contents)),
  );
  expect(stale.map(([path]) => path)).toEqual([]);
  expect(filesIn('docs/widgets', /\.\w+$/).filter((path) => !files.has(path))).toEqual([]);
});

it('has the pictures that `npm run pictures` draws', () => {
  const args = [CLI, 'docs', 'README.md', 'docs/scenes.md', '--out', 'docs/images', '--check'];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({ status: 0 });
});

it('links only to files and headings that exist', () => {
  const prose = (page) => readFileSync(page, 'utf8').replace(/^(`{3,})[\s\S]*?^\1/gm, '');
  const anchors = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = ['README.md', ...filesIn('docs', /\.md$/)].flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchors(target).includes(anchor)) ? [] : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

it('has a schema that takes good scenes and refuses bad ones', () => {
  const validate = new Ajv({ strict: false, inlineRefs: false }).compile(
    JSON.parse(readFileSync('assets/scene.schema.json', 'utf8')),
  );
  const scenes = [
    'golden/xaw',
    'golden/xaw3d',
    'golden/xawplus',
    'golden/motif',
    'examples/scenes',
    'examples/programs',
  ];
  const refused = scenes
    .flatMap((folder) => filesIn(folder, /\.(json|yaml)$/))
    .filter((file) => !validate(parse(readFileSync(file, 'utf8'))));
  expect(refused).toEqual([]);
  const bad = [
    { root: { class: 'Lable' } },
    { root: { class: 'Box', children: [{ class: 'Label', lable: 'x' }] } },
    { root: { class: 'Label', justify: 'middle' } },
    { root: { class: 'Command', helpText: 'only in XawPlus' } },
    { root: { class: 'Label' }, steps: [{ clik: 'label' }] },
  ];
  expect(bad.filter((scene) => validate(scene))).toEqual([]);
});
