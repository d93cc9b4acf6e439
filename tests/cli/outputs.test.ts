import { expect, test } from 'vitest';
import { parseHtml } from '../../src/snapshot/reports/html.js';
import { CLI, Project } from '../support/project.js';
import { dialog, HOSTILE, TWO_SNAPSHOTS, withGoldens } from './scenes.js';

test('hostile labels and file names stay text in every output', () => {
  const file = 'scenes/<b>&"\'\n::warning::x,y ##[error].json';
  const project = withGoldens({ [file]: dialog({ label: '' }) });
  project.write(file, dialog({ label: HOSTILE.slice(0, 45) }));
  project.write('scenes/name.json', dialog({}, { name: `${HOSTILE}\x1b[2J` }));
  project.write('scenes/error.json', dialog({ background: HOSTILE }));
  const flags = ['--json', 'r.json', '--junit', 'r.xml', '--report', 'report', '--github'];
  const { status, output } = project.node([CLI, 'check', 'scenes', ...flags], { GITHUB_STEP_SUMMARY: 'summary.md' });
  expect(status).toBe(2);

  const lines = output.split(/[\r\n]/);
  const commands = lines.filter((line) => line.trimStart().startsWith('::'));
  expect(commands).toHaveLength(3);
  for (const command of commands) expect(command).toMatch(/^::error file=[^:,]+(,line=\d+,col=\d+)?,title=[^:,]+::/);
  expect(lines.filter((line) => line.includes('##['))).toEqual([]);
  expect(output).not.toContain('\x1b');

  const tagsOf = (text: string) => [...new Set(text.match(/(?<=<\/?)[^\s>/]+/g))].sort();
  expect(tagsOf(project.text('r.xml'))).toEqual(['?xml', 'error', 'failure', 'testcase', 'testsuite', 'testsuites']);
  expect(project.text('r.xml')).not.toMatch(/&(?!#\d+;)|\]\]>|[^\P{Cc}\n]/u);
  expect(tagsOf(project.text('summary.md'))).toEqual(['br', 'code', 'table', 'td', 'th', 'tr']);
  expect(project.text('summary.md')).toMatch(/<table>\n(<tr>.*<\/tr>\n){4}<\/table>/);

  const { results } = JSON.parse(project.text('r.json'));
  expect(results.map(({ name }) => name)).toContain(`${HOSTILE}\x1b[2J`);
  const page = project.text('report/index.html');
  expect(page).not.toContain('<img');
  expect(parseHtml(page, 'page').results).toMatchObject(results);
});

test('JSON and JUnit describe each snapshot', () => {
  const project = withGoldens({ 'scenes/a.yaml': dialog(), 'scenes/b.yaml': dialog() });
  project.write('scenes/b.yaml', dialog({ label: 'No' }));
  const { stdout, stderr } = project.xstill('check', 'scenes', '--json', '-', '--junit', 'ci/junit.xml');
  expect(stderr).toContain('1 passed, 1 differs');
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    summary: { passed: 1, written: 0, differs: 1, missing: 0, error: 0 },
    results: [
      { name: 'a', status: 'passed', golden: 'golden/a.png', place: { file: 'scenes/a.yaml' } },
      { name: 'b', status: 'differs', actual: '.xstill/golden/b.actual.png', difference: { largest: 255 } },
    ],
  });
  expect(project.text('ci/junit.xml')).toMatch(
    /tests="2" failures="1" errors="0".*name="a" [^>]*\/>.*<failure type="differs".*changed from OK to No/s,
  );
});

test('shards cover each scene once, and merge into one report', () => {
  const project = new Project(
    Object.fromEntries([...'abc'].map((name) => [`scenes/${name}.yaml`, dialog({}, TWO_SNAPSHOTS)])),
  );
  project.xstill('check', 'scenes', '--shard', '1/2', '--report', 'one', '--failures', 'elsewhere');
  project.xstill('check', 'scenes', '--shard', '2/2', '--json', 'two.json');

  const merger = new Project({
    'one/index.html': project.bytes('one/index.html'),
    'two.json': project.bytes('two.json'),
  });
  expect(merger.xstill('merge', 'one')).toMatchObject({
    status: 2,
    stderr: 'xstill: the results of shard 2/2 are missing\n',
  });
  expect(merger.xstill('merge', 'one', 'two.json', '--report', 'all').status).toBe(1);
  const { results } = parseHtml(merger.text('all/index.html'), 'all');
  expect(results.map(({ name }) => name).join(' ')).toBe('a.idle a.pressed b.idle b.pressed c.idle c.pressed');
  expect(results[0].pictures.actual.png).toBe(project.bytes('elsewhere/golden/a.idle.actual.png').toString('base64'));
});

test('progress shows on a terminal only', () => {
  const project = withGoldens({ 'scenes/a.yaml': dialog(), 'scenes/b.yaml': dialog() });
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  expect(project.node([...asTerminal, CLI, 'check', 'scenes'], { TERM: 'xterm' }).stderr).toBe(
    '\r\x1b[K1 of 2 scenes\r\x1b[K',
  );
});
