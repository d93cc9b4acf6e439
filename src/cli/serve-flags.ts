import type { DisplayOptions } from '../screen/options.js';
import { FontPath } from '../server/fonts/font-path.js';
import { didYouMean, InputError } from '../support/input-error.js';
import { LAST_DISPLAY } from '../wire/socket/display-number.js';

export interface ServeFlags {
  screen: DisplayOptions;
  rootBackground: 'black' | 'white';
  display?: number;
  displayFd?: number;
  authFile?: string;
  anyone?: boolean;
  wm?: boolean;
  terminate?: boolean;
  /** The descriptor to print the usage on. Wrappers look for Xvfb's on stderr. */
  help?: 1 | 2;
  /** Names in lower case. */
  readonly disabledExtensions: Set<string>;
  readonly warnings: string[];
}

export const SERVE_USAGE = `Usage: xstill serve [:N] [flags]

Be an X display until stopped. With no :N, take a free number and print it.

  -screen 0 WxHxD    size and depth (default 1024x768x24); also --screen WxHxD
  -dpi N             resolution (default 96)
  -displayfd FD      write the display's number to this descriptor when ready
  -auth FILE         let in clients that show a cookie from this file
  -ac                let in anyone (default: only this user)
  -fp DIR,DIR        font folders, in place of the bundled fonts; also --font-path
  -br, -wr           black (default) or white root window
  -extension NAME    switch an extension off; +extension switches it on again
  -terminate         exit when the last client leaves
  --wm               run the built-in window manager

-nolisten, -noreset and Xvfb's other flags that change nothing here are accepted.
`;

/** Xvfb's flags that ask for what we do anyway or for what no picture shows, by the number of values they take. */
const WITHOUT_EFFECT: readonly (readonly string[])[] = [
  `-noreset -reset -nolock -nocursor -core -dpms dpms +bs -bs -c -r r -v v -pn -nopn +iglx -iglx -shmem -dumbSched
   +xinerama -xinerama +accessx -accessx +byteswappedclients -quiet`.split(/\s+/),
  `-nolisten -a -audit c -f -p -s -t -ld -lf -ls -maxclients -maxbigreqsize -deferglyphs -fakescreenfps
   -schedInterval -ardelay -arinterval -seat -background`.split(/\s+/),
];

/** Xvfb's syntax, with its `+flag`s and flags of two values, is beyond any parser of options. */
export function parseServeFlags(argv: readonly string[]): ServeFlags {
  const flags: ServeFlags = { screen: {}, rootBackground: 'black', disabledExtensions: new Set(), warnings: [] };
  const words = argv.flatMap((word) => /^(--[a-z-]+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  for (let flag = words.shift(); flag !== undefined && flag !== '-I'; flag = words.shift()) {
    const name = flag;
    const value = (): string => words.shift() ?? fail(`${name} needs a value`);
    const actions = flagActions(flags, value);
    const values = WITHOUT_EFFECT.findIndex((list) => list.includes(name));
    if (name.startsWith(':')) flags.display = whole(name.slice(1).replace(/\.0$/, ''), 'the display', 0, LAST_DISPLAY);
    else if (Object.hasOwn(actions, name)) actions[name]();
    else if (values === 1) value();
    else if (values < 0) fail(`serve has no flag "${name}"${didYouMean(name, Object.keys(actions))}`);
  }
  return flags;
}

function flagActions(flags: ServeFlags, value: () => string): Record<string, () => unknown> {
  const set = (changes: Partial<ServeFlags>): unknown => Object.assign(flags, changes);
  const setScreen = (changes: DisplayOptions): unknown => set({ screen: { ...flags.screen, ...changes } });
  const folders = (): string[] => value().split(',').filter(Boolean);
  return {
    '-screen': () => {
      if (value() !== '0') fail('there is one screen, so -screen takes 0 and a size, as in -screen 0 1024x768x24');
      const size = screenSize(value());
      const isOtherTrueColor = [15, 16, 30, 32].includes(size.depth ?? 24);
      if (isOtherTrueColor) flags.warnings.push(`there is no depth ${size.depth}, so the screen has depth 24`);
      setScreen(isOtherTrueColor ? { ...size, depth: 24 } : size);
    },
    '--screen': () => setScreen(screenSize(value())),
    '-dpi': () => setScreen({ dpi: whole(value(), '-dpi', 10, 2000) }),
    '-displayfd': () => set({ displayFd: whole(value(), '-displayfd', 0, 2 ** 20) }),
    '-auth': () => set({ authFile: value() }),
    '-ac': () => set({ anyone: true }),
    '-fp': () => setScreen({ fontPath: folders().filter((folder) => isFontFolder(folder, flags.warnings)) }),
    '--font-path': () => setScreen({ fontPath: folders() }),
    '-br': () => set({ rootBackground: 'black' }),
    '-wr': () => set({ rootBackground: 'white' }),
    '-extension': () => flags.disabledExtensions.add(value().toLowerCase()),
    '+extension': () => flags.disabledExtensions.delete(value().toLowerCase()),
    '-render': () => flags.disabledExtensions.add('render'),
    '+render': () => flags.disabledExtensions.delete('render'),
    '-tst': () => flags.disabledExtensions.add('xtest'),
    '-terminate': () => set({ terminate: true }),
    '-listen': () => {
      const kind = value();
      if (kind !== 'unix' && kind !== 'local') flags.warnings.push(`-listen ${kind} is ignored: Unix sockets only`);
    },
    '--wm': () => set({ wm: true }),
    '-help': () => set({ help: 2 }),
    '--help': () => set({ help: 1 }),
    '-h': () => set({ help: 1 }),
  };
}

/** Wrappers pass long lists of folders that may exist, and Xvfb drops those that do not. */
function isFontFolder(folder: string, warnings: string[]): boolean {
  try {
    new FontPath([folder]);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warnings.push(`left out of the font path: ${error.message}`);
    return false;
  }
}

function screenSize(text: string): DisplayOptions {
  const [, width, height, depth = '24'] =
    /^(\d+)x(\d+)(?:x(\d+)(?:\+32)?)?$/i.exec(text) ?? fail(`"${text}" is no screen size; write it as 1024x768x24`);
  return { width: Number(width), height: Number(height), depth: Number(depth) };
}

function whole(text: string, what: string, least: number, most: number): number {
  const number = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  return number >= least && number <= most ? number : fail(`${what} must be from ${least} to ${most}, not "${text}"`);
}

function fail(reason: string): never {
  throw new InputError(reason);
}
