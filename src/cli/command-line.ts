import { Command, CommanderError } from 'commander';
import { logSafe } from '../snapshot/wording.js';
import { assetPath } from '../support/files.js';
import { readText } from '../support/text.js';
import { addCompareOptions, addJsonOption, addOutputOptions } from './check-options.js';
import { addRunCommand, addShotCommand } from './program-commands.js';
import { wholeNumber } from './shared-options.js';

const FAILURES = ['--failures <dir>', 'where failures keep their actual and diff images', '.xstill'] as const;

const EXIT_STATUSES = `
Exit status: 0 all match, 1 an image differs or has no golden, 2 bad input or usage.
"xstill COMMAND --help" lists a command's options.`;

/** Parses the arguments and runs a command, whose code is loaded only then. It sets `process.exitCode`. */
export async function runCommandLine(args: readonly string[]): Promise<void> {
  // A reader that has seen enough, such as head, must not stop an update halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreBrokenPipe);
  const { version } = JSON.parse(readText(assetPath('../package.json'))) as { version: string };
  const program = new Command('xstill')
    .description('Renders X user interfaces to PNG and checks them against golden images.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(logSafe(text.replace(/^error:/, 'xstill:'))) })
    .addHelpText('after', EXIT_STATUSES);
  addSceneCommands(program);
  addReviewCommands(program);
  addProjectCommands(program);
  addShotCommand(program);
  addRunCommand(program);
  // main.ts runs it. This is for the list of commands.
  program.command('serve').description("be a display until stopped; it takes Xvfb's flags").argument('[:N]');
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}

function ignoreBrokenPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

function addOptions(command: Command, ...groups: ((command: Command) => Command)[]): Command {
  for (const add of groups) add(command);
  return command;
}

function addSceneCommands(program: Command): void {
  const diff = program
    .command('diff')
    .description('compare two PNG files from anywhere')
    .argument('<expected>')
    .argument('<actual>')
    .option('--out <file>', 'write the diff picture');
  addOptions(diff, addJsonOption, addCompareOptions).action(async (first, second, flags) => {
    process.exitCode = (await import('./commands/diff.js')).diff(first, second, flags);
  });
}

function addReviewCommands(program: Command): void {
  program
    .command('review')
    .description('serve the failures on loopback, with an accept button for each')
    .option('--port <n>', 'the port (default: a free one)', wholeNumber(0, 65535))
    .option(...FAILURES)
    .action(async (flags) => {
      process.exitCode = await (await import('./commands/review.js')).review(flags);
    });

  program
    .command('accept')
    .description('make the actual image of a failure its golden')
    .argument('[name...]', 'names of snapshots or scenes, or paths of goldens')
    .option('--all', 'accept every failure')
    .option(...FAILURES)
    .action(async (names, flags) => {
      process.exitCode = (await import('./commands/review.js')).accept(names, flags);
    });

  const merge = program
    .command('merge')
    .description('join the results of shards')
    .argument('<results...>', 'folders from --report, or files from --json');
  addOutputOptions(merge).action(async (paths, flags) => {
    process.exitCode = await (await import('./commands/merge.js')).merge(paths, flags);
  });
}

function addProjectCommands(program: Command): void {
  program
    .command('init')
    .description('set up a first scene and a GitHub workflow')
    .argument('[folder]', 'the top of the project', '.')
    .action(async (folder) => {
      process.exitCode = (await import('./commands/init.js')).init(folder);
    });
}
