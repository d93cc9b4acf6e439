import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { githubAnnotations, githubSummary } from '../snapshot/reports/github.js';
import type { Illustrated } from '../snapshot/reports/html.js';
import { formatJson } from '../snapshot/reports/json.js';
import { formatJunit } from '../snapshot/reports/junit.js';
import { describeTally, isFailure, type Result, type Run } from '../snapshot/result.js';
import { printable } from '../snapshot/wording.js';
import { fileError, writeAtomically } from '../support/files.js';
import { InputError } from '../support/input-error.js';
import { Terminal } from './terminal.js';

export const REPORT_PAGE = 'index.html';
const STANDARD_OUTPUT = '-';

export interface OutputFlags {
  readonly report?: string;
  readonly json?: string;
  readonly junit?: string;
  readonly github?: boolean;
}

/** Text for people moves to standard error when a document takes standard output. */
export function terminalFor({ json, junit, github }: OutputFlags): Terminal {
  const documents = [json, junit].filter((file) => file === STANDARD_OUTPUT).length;
  if (documents + Number(github ?? false) > 1) {
    throw new InputError('only one of --json -, --junit - and --github can have standard output');
  }
  return new Terminal(documents > 0 ? process.stderr : process.stdout);
}

export function exitStatus(results: readonly Result[]): number {
  if (results.some(({ status }) => status === 'error')) return 2;
  return results.some(isFailure) ? 1 : 0;
}

/** Prints the totals and writes what the flags ask for. `illustrated` is the run with pictures from other machines. */
export async function finishRun(
  run: Run,
  flags: OutputFlags,
  terminal: Terminal,
  illustrated?: Run<Illustrated>,
): Promise<void> {
  for (const file of run.pruned) terminal.out(`pruned ${printable(file)}`);
  for (const file of run.unused) terminal.out(`unused ${printable(file)}`);
  terminal.out(describeTally(run.results));
  if (flags.json !== undefined) writeDocument(flags.json, formatJson(run));
  if (flags.junit !== undefined) writeDocument(flags.junit, formatJunit(run));
  if (flags.github) tellGithub(run);
  if (flags.report !== undefined) {
    const { formatHtml, illustrate } = await import('../snapshot/reports/html.js');
    const page = join(flags.report, REPORT_PAGE);
    writeAtomically(page, formatHtml(illustrated ?? illustrate(run)));
    terminal.out(`report: ${printable(page)}`);
  }
}

export function writeDocument(file: string, text: string): void {
  if (file === STANDARD_OUTPUT) process.stdout.write(text);
  else writeAtomically(file, text);
}

function tellGithub(run: Run): void {
  const { GITHUB_WORKSPACE: workspace, GITHUB_STEP_SUMMARY: summary } = process.env;
  for (const line of githubAnnotations(run, workspace || '.')) process.stdout.write(`${line}\n`);
  if (!summary) return;
  try {
    appendFileSync(summary, githubSummary(run));
  } catch (error) {
    throw fileError(error, 'write', summary);
  }
}
