import { join } from 'node:path';
import { type Illustrated, parseHtml } from '../../snapshot/reports/html.js';
import { parseRun } from '../../snapshot/reports/json.js';
import { mergeRuns } from '../../snapshot/reports/merge.js';
import type { Run } from '../../snapshot/result.js';
import { readText } from '../../support/text.js';
import { exitStatus, finishRun, type OutputFlags, REPORT_PAGE, terminalFor } from '../outputs.js';
import { stat } from '../suite/scene-files.js';

export async function merge(paths: readonly string[], flags: OutputFlags): Promise<number> {
  const terminal = terminalFor(flags);
  const illustrated = mergeRuns(new Map(paths.map((path) => [path, readRun(path)])));
  const results = illustrated.results.map(({ pictures: _, ...result }) => result);
  for (const result of results) if (result.status !== 'passed' || result.message) terminal.result(result);
  await finishRun({ ...illustrated, results }, flags, terminal, illustrated);
  return exitStatus(results);
}

function readRun(path: string): Run<Illustrated> {
  const file = stat(path)?.isDirectory() ? join(path, REPORT_PAGE) : path;
  const text = readText(file);
  return text.trimStart().startsWith('<') ? parseHtml(text, file) : parseRun(text, file);
}
