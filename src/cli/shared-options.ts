import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CaptureOptions } from '../screen/capture-options.js';
import type { Size } from '../support/geometry.js';

export interface ScreenFlags {
  readonly screen?: Size & { readonly depth?: number };
  readonly fontPath?: string[];
}

export interface CaptureFlags {
  readonly area?: 'windows' | 'screen';
  readonly scale?: number;
  readonly crop?: string[];
  readonly padding?: number;
  readonly transparent?: boolean;
  readonly frame?: boolean;
  readonly title?: string;
  readonly pointer?: boolean;
  readonly callout?: string[];
}

export function addScreenOptions(command: Command): Command {
  return command
    .optionsGroup('Screen:')
    .option('--screen <WxHxD>', 'size and depth of the screen (default: 1024x768x24)', parseScreen)
    .option('--font-path <dir,dir>', 'font folders to use in place of the bundled fonts', parseFolders);
}

export function addCaptureOptions(command: Command): Command {
  return command
    .optionsGroup('Picture:')
    .addOption(new Option('--area <area>', 'what to capture (default: windows)').choices(['windows', 'screen']))
    .option('--scale <n>', 'enlarge by a whole factor', wholeNumber(1))
    .option('--crop <widget>', 'capture the box around this widget; repeat for several', collect)
    .option('--padding <pixels>', 'add a margin', wholeNumber(0))
    .option('--transparent', 'make everything but the windows transparent')
    .option('--frame', 'draw a title-bar frame')
    .option('--title <text>', 'draw a frame with this title')
    .option('--pointer', 'draw the pointer')
    .option('--callout <widget>', 'put a numbered callout on this widget; repeat for several', collect);
}

/** Only the flags that were given, so that the result can be spread over other options. */
export function captureOptions(flags: CaptureFlags): CaptureOptions {
  const { area, scale, crop, padding, transparent, pointer, callout: callouts } = flags;
  const all = { area, scale, crop, padding, transparent, pointer, callouts, frame: flags.title ?? flags.frame };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** A parser for a flag that takes a whole number. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} up` : `${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number from ${range}.`);
  };
}

/** A parser for a flag that may be repeated. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function parseSize(text: string): Size {
  const [, width, height] = (/^(\d+)x(\d+)$/i.exec(text) ?? []).map(Number);
  if (!(width > 0 && height > 0)) throw new InvalidArgumentError('Write it as WIDTHxHEIGHT, such as 320x240.');
  return { width, height };
}

function parseScreen(text: string): ScreenFlags['screen'] {
  const [, width, height, depth] = (/^(\d+)x(\d+)(?:x(\d+))?$/i.exec(text) ?? []).map(Number);
  if (!(width > 0 && height > 0)) throw new InvalidArgumentError('Write it as WIDTHxHEIGHTxDEPTH, such as 800x600x24.');
  return Number.isNaN(depth) ? { width, height } : { width, height, depth };
}

function parseFolders(text: string): string[] {
  const folders = text.split(',').filter((folder) => folder !== '');
  if (folders.length === 0) throw new InvalidArgumentError('Name at least one folder.');
  return folders;
}
