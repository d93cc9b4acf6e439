// Runs a program against the real libsx, through player.c.
import type { Image } from '../../src/formats/image.js';
import { compilePlayer, readScreen, runPlayer } from '../widgets/player.js';
import { type Argument, kindOf, type Outcome, type SxProgram } from './program.js';

export function buildPlayer(): string {
  return compilePlayer(new URL('player.c', import.meta.url), ['-rdynamic', '-lsx', '-ldl']);
}

/** Throws when the library crashes, hangs or exits. */
export function runReal(player: string, display: string, { statements }: SxProgram): Outcome<Image> {
  const records = statements.map(([name, ...args]) => [kindOf(name), name, ...args.map(field)]);
  return readOutcome(runPlayer(player, display, records));
}

function field(argument: Argument): string {
  if (argument === null || typeof argument === 'number') return `i${argument ?? 0}`;
  if (typeof argument === 'string') return `s${argument}`;
  if ('result' in argument) return `$${argument.result}`;
  if ('color' in argument) return `g${argument.color}`;
  if ('callback' in argument) return `c${argument.callback}`;
  if ('points' in argument) return `p${argument.points.join(' ')}`;
  if ('bytes' in argument) return `b${argument.bytes.join(' ')}`;
  return `l${argument.map((item) => `${item}\x01`).join('')}`;
}

function readOutcome(output: Buffer): Outcome<Image> {
  const outcome: Outcome<Image> = { log: [], snapshots: [] };
  for (let at = 0; at < output.length; ) {
    const lineEnd = output.indexOf('\n', at);
    const line = output.toString('latin1', at, lineEnd);
    const screen = line.startsWith('snapshot ') ? readScreen(output, at) : undefined;
    outcome.log.push(line);
    if (screen) outcome.snapshots.push(screen.image);
    at = screen?.end ?? lineEnd + 1;
  }
  return outcome;
}
