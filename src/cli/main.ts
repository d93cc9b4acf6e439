#!/usr/bin/env node
import { basename } from 'node:path';

async function main(args: string[]): Promise<void> {
  // A display must be ready at once, so it skips the argument parser and all that it loads.
  const isXvfb = basename(process.argv[1] ?? '') === 'Xvfb';
  if (isXvfb || args[0] === 'serve') {
    const { serve } = await import('./serve.js');
    process.exitCode = await serve(isXvfb ? args : args.slice(1));
  } else {
    const { runCommandLine } = await import('./command-line.js');
    await runCommandLine(args);
  }
}

main(process.argv.slice(2)).catch(async (error: unknown) => {
  const { describeError, Terminal } = await import('./terminal.js');
  new Terminal().err(`xstill: ${describeError(error)}`);
  process.exitCode = 2;
});
