import { expect, test } from 'vitest';
import { parseHtml } from '../../src/snapshot/reports/html.js';
import { Project } from '../support/project.js';
import { dialog } from './scenes.js';

test('review accepts only with the token, and only the picture that was shown', async () => {
  const project = new Project({ 'a.yaml': dialog() });
  project.xstill('check', 'a.yaml');
  const review = project.start('review');
  const url = new URL(/http:\S+/.exec(await review.until(/Ctrl/))[0]);
  expect(url.hostname).toBe('127.0.0.1');
  expect((await fetch(url.origin)).status).toBe(403);

  const [{ golden, pictures }] = parseHtml(await (await fetch(url)).text(), 'page').results;
  const post = async (search: string, changes = {}, headers = {}) => {
    const body = JSON.stringify({ golden, png: pictures.actual.png, ...changes });
    return (await fetch(`${url.origin}/accept${search}`, { method: 'POST', body, headers })).status;
  };
  expect(await post(`?token=${'0'.repeat(32)}`)).toBe(403);
  expect(await post(url.search, {}, { origin: 'http://other.invalid' })).toBe(403);
  expect(await post(url.search, { golden: 'other.png' })).toBe(409);
  expect(await post(url.search, { png: pictures.diff.png })).toBe(409);
  expect(project.list('golden')).toEqual([]);

  expect(await post(url.search)).toBe(200);
  expect(project.bytes('golden/a.png').toString('base64')).toBe(pictures.actual.png);
  review.child.kill('SIGINT');
  expect(await review.exited).toBe(0);
});
