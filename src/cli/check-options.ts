import { type Command, InvalidArgumentError } from 'commander';
import type { Shard } from '../snapshot/result.js';
import type { Rect } from '../support/geometry.js';
import { collect, wholeNumber } from './shared-options.js';

const MOST_JOBS = 256;

export function addFilterOption(command: Command): Command {
  const help = 'only snapshots whose name holds this text, or matches it with *; repeat for several';
  return command.option('--filter <pattern>', help, collect);
}

export function addSuiteOptions(command: Command): Command {
  return addFilterOption(command.optionsGroup('Running:'))
    .option('--shard <i/n>', 'play the i-th of n parts of the scenes', parseShard)
    .option('--jobs <n>', 'scenes to play at once (default: all cores for a large suite)', wholeNumber(1, MOST_JOBS))
    .option('--watch', 'run again whenever a file changes');
}

export function addCompareOptions(command: Command): Command {
  return command
    .optionsGroup('Tolerance (the default is none):')
    .option('--max-pixels <n>', 'how many pixels may differ', wholeNumber(0))
    .option('--max-ratio <0..1>', 'what share of the pixels may differ', parseFraction)
    .option('--threshold <0..1>', "pixelmatch's colour threshold", parseFraction)
    .option('--mask <widget|WxH+X+Y>', 'leave out a widget or a rectangle; repeat for several', collectMask);
}

export function addJsonOption(command: Command): Command {
  return command.option('--json <file>', 'write the results as JSON; - is standard output');
}

export function addOutputOptions(command: Command): Command {
  return addJsonOption(command.optionsGroup('Output:'))
    .option('--junit <file>', 'write the results as JUnit XML; - is standard output')
    .option('--report <dir>', 'write a self-contained HTML page, DIR/index.html')
    .option('--github', 'print GitHub annotations and add to the step summary');
}

function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Write it as i/n with i from 1 to n, such as 2/4.');
}

function parseFraction(text: string): number {
  const value = Number(text);
  if (text.trim() !== '' && value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError('It must be a number from 0 to 1, such as 0.05.');
}

function collectMask(text: string, earlier: (Rect | string)[] = []): (Rect | string)[] {
  const [, width, height, x, y] = (/^(\d+)x(\d+)\+(\d+)\+(\d+)$/.exec(text) ?? []).map(Number);
  if (width !== undefined) return [...earlier, { x, y, width, height }];
  if (/^\d+[x,]\d/.test(text)) throw new InvalidArgumentError('Write a rectangle as WxH+X+Y, such as 40x20+4+4.');
  return [...earlier, text];
}
