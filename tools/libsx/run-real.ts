// Runs a program against the real libsx, through player.c.
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Image } from '../../src/formats/image.js';
import { compileC } from '../support/compile-c.js';
import { type Argument, kindOf, type Outcome, type SxProgram } from './program.js';

export function buildPlayer(): string {
  const source = fileURLToPath(new URL('player.c', import.meta.url));
  return compileC(source, ['-rdynamic', '-lsx', '-lXt', '-lXtst', '-lX11', '-ldl']);
}

/** Throws when the library crashes, hangs or exits. */
export function runReal(player: string, display: string, { statements }: SxProgram): Outcome<Image> {
  const fields = statements.flatMap(([name, ...args]) => [args.length + 2, kindOf(name), name, ...args.map(field)]);
  const { stdout, stderr, status, signal } = spawnSync(player, {
    input: Buffer.from(`${fields.join('\0')}\0`, 'latin1'),
    // No user's or system's resource files may take part. Even an empty one would replace libsx's own resources.
    env: { DISPLAY: display, HOME: tmpdir(), XFILESEARCHPATH: '/dev/null/none', XENVIRONMENT: '/dev/null' },
    timeout: 20_000,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`the real library ended with ${signal ?? status}: ${stderr}`);
  return readOutcome(stdout);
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
    const end = output.indexOf('\n', at);
    const line = output.toString('latin1', at, end);
    at = end + 1;
    outcome.log.push(line);
    if (!line.startsWith('snapshot ')) continue;
    const [, width, height] = line.split(' ').map(Number);
    outcome.snapshots.push(new Image(width, height, new Uint8Array(output.subarray(at, at + width * height * 4))));
    at += width * height * 4;
  }
  return outcome;
}
