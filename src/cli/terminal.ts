import { detailLines, isFailure, type Result, type Status } from '../snapshot/result.js';
import { logSafe, printable } from '../snapshot/wording.js';
import { formatPlace, InputError, type Place } from '../support/input-error.js';

const COLORS: Readonly<Record<Status, number>> = { passed: 32, written: 36, differs: 31, missing: 33, error: 31 };
const PROGRESS_INTERVAL_MS = 80;

/** Prints text that may hold users' text, so that neither a terminal nor a CI runner takes any of it as a command. */
export class Terminal {
  private progressAt = 0;
  private showsProgress = false;

  /** `results` is standard output, unless that carries a document. */
  constructor(private readonly results: NodeJS.WriteStream = process.stdout) {}

  out(text: string): void {
    this.write(this.results, logSafe(text));
  }

  err(text: string): void {
    this.write(process.stderr, logSafe(text));
  }

  warnings(place: Place, warnings: readonly string[]): void {
    for (const warning of new Set(warnings)) this.err(`warning: ${placed(place, warning)}`);
  }

  result(result: Result): void {
    const { name, status, message = '', place = {} } = result;
    const details = detailLines(result).map((line) => `\n  ${line}`);
    if (status === 'error') {
      this.err(`xstill: ${placed(place, message)}${details.join('')}`);
      return;
    }
    const word = isFailure(result) ? status.toUpperCase() : status;
    const isColored = this.results.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const text = logSafe(`${word} ${printable(name)}${message && `: ${message}`}${details.join('')}`);
    this.write(this.results, isColored ? `\x1b[${COLORS[status]}m${word}\x1b[0m${text.slice(word.length)}` : text);
  }

  /** A counter on a line of its own, which the next text replaces. It shows on a terminal only. */
  progress(done: number, total: number): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    if (done === total) {
      this.clearProgress();
    } else if (Date.now() - this.progressAt >= PROGRESS_INTERVAL_MS) {
      process.stderr.write(`\r\x1b[K${done} of ${total} scenes`);
      this.progressAt = Date.now();
      this.showsProgress = true;
    }
  }

  private write(stream: NodeJS.WriteStream, text: string): void {
    this.clearProgress();
    stream.write(`${text}\n`);
  }

  private clearProgress(): void {
    if (this.showsProgress) process.stderr.write('\r\x1b[K');
    this.showsProgress = false;
  }
}

/** Bad input needs no stack trace. Anything else is our fault, and the trace is what a bug report needs. */
export function describeError(error: unknown): string {
  if (error instanceof InputError) return placed(error.place, error.reason);
  return `internal error, please report it: ${error instanceof Error ? error.stack : error}`;
}

function placed(place: Place, text: string): string {
  const where = printable(formatPlace(place));
  return where ? `${where}: ${text}` : text;
}
