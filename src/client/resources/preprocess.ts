import { dirname, isAbsolute, join } from 'node:path';
import { atPlace, didYouMean, InputError, type Place } from '../../support/input-error.js';
import { readNamedText } from '../../support/text.js';
import { holds } from './condition.js';
import { Macros } from './macros.js';

const MAX_INCLUDE_DEPTH = 100;
const MAX_INCLUDES = 10_000;
const DIRECTIVES = ['include', 'define', 'undef', 'if', 'ifdef', 'ifndef', 'elif', 'else', 'endif', 'error'];

export interface Line {
  readonly text: string;
  readonly place: Place;
}

interface Conditional {
  readonly place: Place;
  active: boolean;
  /** A branch has been taken, or the whole conditional is skipped. */
  settled: boolean;
}

/** The part of cpp that resource files use. Macros last from one text to the next. */
export class Preprocessor {
  /** Every file that `#include` has read. */
  readonly included: string[] = [];
  private readonly macros = new Macros();
  /** Files written for Xlib alone may say COLOR in a label, so nothing is expanded until one defines a macro. */
  private expands = false;

  constructor(symbols: Readonly<Record<string, string>>) {
    for (const [name, value] of Object.entries(symbols)) this.macros.define(`${name} ${value}`);
  }

  *lines(text: string, start: Place, folder: string, depth = 0): Generator<Line> {
    const open: Conditional[] = [];
    for (const { text: line, place } of logicalLines(text, start)) {
      const active = open.at(-1)?.active ?? true;
      const directive = /^#([ \t]*)(\w*)(.*)$/s.exec(line);
      if (!directive) {
        const expanded = active && this.expands ? atPlace(place, () => this.macros.expand(line)) : line;
        if (active && expanded.trim()) yield { text: expanded, place };
        continue;
      }
      const [, gap, name, rest] = directive;
      const argument = rest.trim();
      if (atPlace(place, () => this.branch(name, argument, open, place)) || !active) continue;
      if (name === 'include') yield* this.include(argument, place, folder, depth);
      else atPlace(place, () => this.obey(name, argument, gap));
    }
    if (open.length > 0) throw new InputError('this #if has no #endif', open[0].place);
  }

  /** Follows a conditional directive, or returns false for any other. */
  private branch(name: string, argument: string, open: Conditional[], place: Place): boolean {
    const current = open.at(-1);
    if (name === 'if' || name === 'ifdef' || name === 'ifndef') {
      const reached = current?.active ?? true;
      const defined = this.macros.has(argument.split(/\s/)[0]);
      const active = reached && (name === 'if' ? holds(argument, this.macros) : defined === (name === 'ifdef'));
      open.push({ place, active, settled: active || !reached });
      return true;
    }
    if (name !== 'elif' && name !== 'else' && name !== 'endif') return false;
    if (!current) throw new InputError(`this #${name} has no #if`);
    if (name === 'endif') open.pop();
    current.active = !current.settled && (name !== 'elif' || holds(argument, this.macros));
    current.settled ||= current.active;
    return true;
  }

  private obey(name: string, argument: string, gap: string): void {
    if (name === 'define') {
      this.macros.define(argument);
      this.expands = true;
    } else if (name === 'undef') {
      this.macros.undefine(argument);
    } else if (name === 'error') {
      throw new InputError(`#error ${argument}`);
    } else if (!gap && /^(incl|def|und|if|el|end)[a-z]*$/.test(name)) {
      // Xlib skips other lines that start with #, and people write comments that way.
      throw new InputError(`unknown directive #${name}${didYouMean(name, DIRECTIVES)}`);
    }
  }

  private *include(argument: string, place: Place, folder: string, depth: number): Generator<Line> {
    const spelled = /^["<]/.test(argument) ? argument : atPlace(place, () => this.macros.expand(argument));
    const name = /^["<]([^">]+)[">]/.exec(spelled)?.[1];
    if (!name) throw new InputError('#include needs a file name in quotes', place);
    if (depth >= MAX_INCLUDE_DEPTH || this.included.length >= MAX_INCLUDES) {
      throw new InputError(`#include "${name}" goes past 100 levels or 10,000 files; does it include itself?`, place);
    }
    const file = isAbsolute(name) ? name : join(folder, name);
    this.included.push(file);
    yield* this.lines(readNamedText(file, place, '#include: '), { file }, dirname(file), depth + 1);
  }
}

/** Joins continued lines and drops comments. */
function* logicalLines(text: string, { file, line: firstLine = 1 }: Place): Generator<Line> {
  const physical = text.split(/\r?\n/);
  for (let index = 0; index < physical.length; index++) {
    const place = { file, line: firstLine + index };
    let line = physical[index].trimStart();
    while (line.startsWith('/*')) {
      let end = line.indexOf('*/', 2);
      while (end < 0) {
        if (++index === physical.length) throw new InputError('this comment has no closing */', place);
        line = physical[index];
        end = line.indexOf('*/');
      }
      line = line.slice(end + 2).trimStart();
    }
    if (line === '' || line.startsWith('!') || line.startsWith('//')) continue;
    let joined = '';
    for (; isContinued(line); line = physical[++index] ?? '') joined += line.slice(0, -1);
    yield { text: withoutTrailingComment(joined + line), place };
  }
}

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** Only a comment set off by a space and closed at the line's end goes, so that a value such as /usr/* survives. */
function withoutTrailingComment(line: string): string {
  const start = line.trimEnd().endsWith('*/') ? line.search(/\s\/\*/) : -1;
  return start < 0 ? line : line.slice(0, start).trimEnd();
}
