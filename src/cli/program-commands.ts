import type { Command } from 'commander';
import type { RunFlags } from './run.js';
import { addCaptureOptions, addScreenOptions, collect, wholeNumber } from './shared-options.js';
import type { ShotFlags } from './shot.js';

function addProgramOptions(command: Command): Command {
  return addScreenOptions(command)
    .option('--font-dir <dir>', 'give fontconfig only these fonts, with fixed hinting; repeat for several', collect)
    .option('--wm', 'run the built-in window manager')
    .passThroughOptions();
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run a command with DISPLAY set, and exit with its status')
    .argument('<command...>', 'the command and its arguments, after --');
  addProgramOptions(command).action(async (argv: string[], flags: RunFlags) => {
    const { runCommand } = await import('./run.js');
    process.exitCode = await runCommand(argv, flags);
  });
}

export function addShotCommand(program: Command): void {
  const command = program
    .command('shot')
    .description('start a program, wait until it has drawn, save a PNG and stop it')
    .argument('<program...>', 'the program and its arguments, after --')
    .requiredOption('-o, --out <file>', 'the PNG file to write')
    .optionsGroup('Waiting:')
    .option('--wait-for-window <title>', 'also wait for a window with this title')
    .option('--wait-for-text <text>', 'also wait for this text, drawn with a core font')
    .option('--no-window', 'expect no window, as from xsetroot')
    .option('--timeout <ms>', 'give up after this long (default: 30000)', wholeNumber(1))
    .option('--patience <ms>', "wait for the program's timers up to this length (default: 900)", wholeNumber(0));
  addCaptureOptions(addProgramOptions(command)).action(async (argv: string[], flags: ShotFlags) => {
    const { shotCommand } = await import('./shot.js');
    process.exitCode = await shotCommand(argv, flags);
  });
}
