import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../../node_modules/.cache/xstill', import.meta.url));

/** Compiles one C file, unless the same source has been compiled with the same flags, and returns the program's path. */
export function compileC(source: string, flags: readonly string[]): string {
  const digest = createHash('sha256').update(readFileSync(source)).update(flags.join(' ')).digest('hex');
  const program = join(CACHE, `${basename(source, '.c')}-${digest.slice(0, 12)}`);
  if (!existsSync(program)) {
    mkdirSync(CACHE, { recursive: true });
    const temporary = `${program}.${process.pid}`;
    execFileSync('gcc', ['-O1', '-Wall', '-o', temporary, source, ...flags], { stdio: 'inherit' });
    renameSync(temporary, program);
  }
  return program;
}
