import { Command, CommanderError } from 'commander';
import { logSafe } from '../snapshot/wording.js';
import { assetPath } from '../support/files.js';
import { readText } from '../support/text.js';
import {
  addCompareOptions,
  addFilterOption,
  addJsonOption,
  addOutputOptions,
  addSuiteOptions,
} from './check-options.js';
import { addRunCommand, addShotCommand } from './program-commands.js';
import { addCaptureOptions, addScreenOptions, parseSize, wholeNumber } from './shared-options.js';

const SCENES = ['<scene...>', 'scene files, or folders of them'] as const;
const FAILURES = ['--failures <dir>', 'where failures keep their actual and diff images', '.xstill'] as const;
const HOLD = [
  '--hold <ms>',
  'how long a GIF shows a step that takes no time (default: 500)',
  wholeNumber(0, 600_000),
] as const;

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
  addInspectCommands(program, args);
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
  const render = program
    .command('render')
    .description('write each snapshot as a PNG')
    .argument(...SCENES)
    .option('--out <dir>', 'where to write', 'out')
    .option('--gif', "also write each scene's steps as an animated GIF")
    .option(...HOLD);
  addOptions(render, addScreenOptions, addCaptureOptions, addSuiteOptions).action(async (scenes, flags) => {
    process.exitCode = await (await import('./commands/render.js')).render(scenes, flags);
  });

  const check = program
    .command('check')
    .description('compare each snapshot with its golden')
    .argument(...SCENES)
    .option('--golden <dir>', 'the folder of goldens', 'golden')
    .option('-u, --update', 'write the goldens that are missing or do not match')
    .option('--prune', 'remove the goldens that no scene uses')
    .option(...FAILURES)
    .option('--verbose', 'list the snapshots that pass too');
  addOptions(check, addScreenOptions, addCaptureOptions, addCompareOptions, addSuiteOptions, addOutputOptions);
  check.action(async (scenes, flags) => {
    process.exitCode = await (await import('./commands/check.js')).check(scenes, flags);
  });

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

function addInspectCommands(program: Command, args: readonly string[]): void {
  const tree = program
    .command('tree')
    .description('print the widget tree of scenes, of a golden, or of a program')
    .usage('[options] <scene...> | <golden.png> | -- <program> [args...]')
    .argument('[scene...]');
  addOptions(tree, addFilterOption, addScreenOptions).action(async (operands: string[], flags) => {
    const argv = args.includes('--') ? args.slice(args.indexOf('--') + 1) : [];
    const paths = operands.slice(0, operands.length - argv.length);
    process.exitCode = await (await import('./commands/inspect.js')).tree(paths, argv, flags);
  });

  const lint = program
    .command('lint')
    .description('find clipped labels, overlapping siblings and children outside their parent')
    .argument(...SCENES)
    .option('--sizes <WxH,WxH>', 'resize the window to each of these', (text) => text.split(',').map(parseSize));
  addOptions(lint, addFilterOption, addScreenOptions).action(async (scenes, flags) => {
    process.exitCode = await (await import('./commands/inspect.js')).lint(scenes, flags);
  });

  const explain = program
    .command('explain')
    .description("say where a widget's resource got its value")
    .argument('<scene>')
    .argument('<widget>')
    .argument('<resource>');
  addOptions(explain, addFilterOption, addScreenOptions).action(async (scene, widget, resource, flags) => {
    process.exitCode = await (await import('./commands/inspect.js')).explain(scene, widget, resource, flags);
  });
}

function addProjectCommands(program: Command): void {
  const docs = program
    .command('docs')
    .description('render the fenced xstill blocks of Markdown files')
    .argument('<file...>')
    .option('--out <dir>', 'where the images are (default: images/ beside each file)')
    .option('--check', 'write nothing, and fail if an image is stale')
    .option(...HOLD);
  addOptions(docs, addScreenOptions, addCaptureOptions).action(async (files, flags) => {
    process.exitCode = await (await import('./commands/docs.js')).docs(files, flags);
  });

  program
    .command('init')
    .description('set up a first scene and a GitHub workflow')
    .argument('[folder]', 'the top of the project', '.')
    .action(async (folder) => {
      process.exitCode = (await import('./commands/init.js')).init(folder);
    });
}
