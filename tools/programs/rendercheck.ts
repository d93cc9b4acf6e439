// Runs Debian's rendercheck on a display, and reads what it prints.
import { execFile } from 'node:child_process';

export interface Group {
  /** How many times it began: once for each format or operator. */
  parts: number;
  /** Every line that it printed. Without --verbose, those that announce no part describe failures. */
  readonly lines: string[];
}

export interface Report {
  readonly groups: Map<string, Group>;
  readonly passed: number;
  readonly total: number;
}

/** Its output. A failed test is no error here, though rendercheck exits with 1. */
export function runRendercheck(display: string, flags: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile('rendercheck', ['-d', display, ...flags], { maxBuffer: 2 ** 29 }, (error, stdout, stderr) => {
      if (stdout.includes('tests passed of')) resolve(stdout);
      else reject(new Error(`rendercheck did not finish: ${stderr || error?.message}`));
    });
  });
}

const GROUPS: readonly [name: string, heading: RegExp][] = [
  ['fill', /filling/],
  ['coords', /coords/],
  ['blend', /blend test/],
  ['cacomposite', /composite CA/],
  ['composite', /composite mask/],
  ['gradients', /gradient/],
  ['repeat', /repeat/],
  ['triangles', /Tri(angles|Strip|Fan)/],
];

export function readReport(output: string): Report {
  const groups = new Map<string, Group>();
  let name = 'formats';
  for (const line of output.trimEnd().split('\n')) {
    const begins = line.startsWith('Beginning');
    if (begins) name = GROUPS.find(([, heading]) => heading.test(line))?.[0] ?? 'others';
    else if (line.includes('tests passed of')) name = 'summary';
    const group = groups.get(name) ?? { parts: 0, lines: [] };
    groups.set(name, group);
    group.lines.push(line);
    if (begins) group.parts++;
  }
  const [, passed, total] = output.match(/(\d+) tests passed of (\d+) total/) ?? [];
  return { groups, passed: Number(passed), total: Number(total) };
}

/** The first line of a group in which the two differ. A failure's lines name its place and both colours. */
export function firstDifference(real: Report, ours: Report, name: string): string | undefined {
  const [expected, actual] = [real, ours].map(({ groups }) => groups.get(name)?.lines ?? []);
  for (let i = 0; i < Math.max(expected.length, actual.length); i++) {
    if (expected[i] !== actual[i]) return `Xvfb: ${expected[i] ?? 'nothing'}; xstill: ${actual[i] ?? 'nothing'}`;
  }
  return undefined;
}

export function groupNames(...reports: readonly Report[]): string[] {
  return [...new Set(reports.flatMap(({ groups }) => [...groups.keys()]))];
}

export function tableOf(real: Report, ours: Report): string {
  const failures = ({ groups }: Report, name: string): number =>
    groups.get(name)?.lines.filter((line) => / error of /.test(line)).length ?? 0;
  const rows = groupNames(real, ours).map((name) => {
    const cells = [real.groups.get(name)?.parts ?? 0, failures(real, name), failures(ours, name)];
    return `| ${name} | ${cells.join(' | ')} | ${firstDifference(real, ours, name) ?? 'the same'} |`;
  });
  return [
    '| Group | Parts | Wrong pixels on Xvfb | On xstill | Output |\n|---|---|---|---|---|',
    ...rows,
    `\nXvfb passes ${real.passed} of ${real.total}, and xstill ${ours.passed} of ${ours.total}.`,
  ].join('\n');
}
