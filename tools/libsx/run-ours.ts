// Runs a program with xstill's libsx, and logs as player.c does.
import type { Image } from '../../src/formats/image.js';
import { type Libsx, libsx } from '../../src/libsx/index.js';
import { openScreen, type Screen } from '../../src/screen/screen.js';
import type { FontCache } from '../../src/server/fonts/font-cache.js';
import { type Argument, type CallbackKind, kindOf, type Outcome, type SxProgram } from './program.js';

const CALLBACKS_WITH_ROUTINES = ['button', 'string', 'scroll', 'list', 'redisplay', 'timeout'];

export async function runOurs(program: SxProgram, fontCache?: FontCache): Promise<Outcome<Image>> {
  const run = new Run(program, openScreen({ ...program.screen, fontCache }));
  for (let index = 0; index < program.statements.length; index++) {
    index += run.perform(index);
    // A prompt that has been answered logs now.
    await Promise.resolve();
  }
  return run.outcome;
}

class Run {
  readonly outcome: Outcome<Image> = { log: [], snapshots: [] };
  private readonly results: unknown[] = [];
  private readonly sx: Libsx;

  constructor(
    private readonly program: SxProgram,
    private readonly screen: Screen,
  ) {
    this.sx = libsx(screen);
  }

  /** Returns how many of the following statements to skip. */
  perform(index: number): number {
    const [name, ...given] = this.program.statements[index];
    const args = given.map((argument) => this.valueOf(argument));
    if (name === 'routine') return Number(args[0]);
    if (kindOf(name) === 'u') this.act(name, args);
    else if (name === 'assign') Reflect.set(this.sx, String(args[0]), args[1]);
    else if (name === 'PredefArgs') Reflect.set(this.sx, name, args[0]);
    else {
      const result = Reflect.get(this.sx, name)(...args);
      this.results[index] = result;
      if (result instanceof Promise) result.then((answer) => this.logResult(name, answer));
      else this.logResult(name, result);
    }
    return 0;
  }

  private act(name: string, args: readonly unknown[]): void {
    const { screen } = this;
    const [first, second] = args.map(Number);
    if (name === 'move') screen.move({ x: first, y: second });
    else if (name === 'press' || name === 'release') screen[name]({ button: first });
    else if (name === 'key') screen.key(args.join('+'));
    else if (name === 'wait') screen.wait(first);
    else if (name === 'resize') screen.resize({ width: first, height: second });
    else {
      this.outcome.snapshots.push(screen.capture({ area: 'screen' }));
      this.log('snapshot', screen.width, screen.height);
    }
  }

  private valueOf(argument: Argument): unknown {
    if (argument === null || typeof argument !== 'object') return argument;
    if ('result' in argument) return this.results[argument.result];
    if ('color' in argument) return Reflect.get(this.sx, argument.color);
    if ('callback' in argument) return (...args: unknown[]) => this.calledBack(argument.callback, args);
    if ('bytes' in argument) return argument.bytes;
    if (!('points' in argument)) return [...argument];
    return argument.points.flatMap((x, at, all) => (at % 2 === 0 ? [{ x, y: all[at + 1] }] : []));
  }

  private calledBack(kind: CallbackKind, args: unknown[]): void {
    const start = Number(args.pop());
    const [widget, ...rest] = args;
    if (kind === 'timeout') this.log(kind, this.screen.time);
    else if (kind === 'file') this.log(kind, ...rest);
    else
      this.log(
        kind,
        this.results.lastIndexOf(widget),
        ...rest.map((value) => (kind === 'scroll' ? hundredths(Number(value)) : value)),
      );
    if (!start || !CALLBACKS_WITH_ROUTINES.includes(kind)) return;
    for (let offset = 1; offset <= Number(this.program.statements[start][1]); offset++) this.perform(start + offset);
  }

  private logResult(name: string, result: unknown): void {
    if (!/[is]/.test(kindOf(name))) return;
    this.log(name, ...(typeof result === 'object' && result ? Object.values(result) : [result]));
  }

  private log(...words: unknown[]): void {
    this.outcome.log.push(...words.map(String).join(' ').split('\n'));
  }
}

function hundredths(value: number): number {
  return Math.floor(value * 100);
}
