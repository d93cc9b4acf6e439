import { closeSync, readFileSync, readlinkSync, statSync, writeSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../support/input-error.js';

const USR1 = 1 << 9;
const USR2 = 1 << 11;
const LARGEST_SCRIPT = 2 ** 20;

export function writeDisplayNumber(descriptor: number, display: number): void {
  try {
    writeSync(descriptor, `${display}\n`);
    if (descriptor > 2) closeSync(descriptor);
  } catch {
    throw new InputError(`-displayfd ${descriptor} is not open for writing`);
  }
}

/** X sends its parent SIGUSR1 when it is ready, if it was started with that signal ignored. */
export function signalParent(): void {
  try {
    if (awaitsSignal(`/proc/${process.ppid}`)) process.kill(process.ppid, 'SIGUSR1');
  } catch {
    // Without /proc, or with a parent of another user, there is only -displayfd.
  }
}

/**
 * Node resets ignored signals before any script runs, so we look at the parent instead. It must handle SIGUSR1, and
 * do so on purpose: Node handles it to start a debugger, and bash and others handle every signal only to exit.
 */
function awaitsSignal(parent: string): boolean {
  const status = readFileSync(`${parent}/status`, 'latin1');
  const mask = (name: string): number => Number.parseInt(status.match(`${name}:\\s*\\w*(\\w{4})`)?.[1] ?? '0', 16);
  const handled = mask('SigCgt') | mask('SigBlk');
  if (!(handled & USR1)) return false;
  const isNode = basename(readlinkSync(`${parent}/exe`)).startsWith('node');
  return (!isNode && !(handled & USR2)) || /\btrap\s+\\?(''|"")\s+(SIG)?USR1/.test(scriptOf(parent));
}

/** A process's arguments, and the text of the first that is no flag, if it names a file. */
function scriptOf(parent: string): string {
  const words = readFileSync(`${parent}/cmdline`, 'utf8').split('\0');
  try {
    const file = resolve(readlinkSync(`${parent}/cwd`), words.slice(1).find((word) => !word.startsWith('-')) ?? '');
    const stats = statSync(file);
    if (stats.isFile() && stats.size < LARGEST_SCRIPT) words.push(readFileSync(file, 'latin1'));
  } catch {
    // It was a command, as after `sh -c`.
  }
  return words.join('\n');
}
