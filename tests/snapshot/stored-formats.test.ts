// Users keep files like these, so every later release must read them. Never regenerate the fixtures.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { decodePng } from '../../src/formats/png-file.js';
import { formatTree } from '../../src/snapshot/layout/tree.js';
import { parseHtml } from '../../src/snapshot/reports/html.js';
import { parseResult, parseRun } from '../../src/snapshot/reports/json.js';
import { readBytes } from '../../src/support/files.js';

const stored = (name: string) => readBytes(fileURLToPath(new URL(`fixtures/version-1/${name}`, import.meta.url)));
const failure = { name: 'hello.idle', status: 'differs', changes: ['form.ok: its label changed from OK to No'] };

test('a golden of version 1 gives its layout', () => {
  expect(formatTree(decodePng(stored('golden.png')).layout)).toContain('ok: Command 20x17+4+25 border 1 "OK"');
});

test('results, reports and failure records of version 1 open', () => {
  expect(parseRun(stored('results.json').toString(), 'json').results).toMatchObject([failure]);
  expect(parseHtml(stored('report.html').toString(), 'html').results).toMatchObject([
    { ...failure, pictures: { diff: { width: 96 } } },
  ]);
  expect(parseResult(stored('hello.idle.failure.json'), 'record')).toMatchObject(failure);
});

test.each([
  ['{ "version": 2 }', 'upgrade xstill'],
  ['{ "version": 1, "results": [{ "name": 1 }], "unused": [], "pruned": [] }', 'not whole results'],
  ['{ "version": 1, "resu', 'not whole results'],
  ['null', 'not whole results'],
])('%s is refused', (text, cause) => {
  expect(() => parseRun(text, 'r.json')).toThrow(cause);
});
