import { SYSTEM_FONT_PATH } from '../support/xvfb.js';

export type Step = { readonly click: readonly [x: number, y: number] } | { readonly key: string };

export interface ProgramCase {
  readonly argv: readonly string[];
  /** Started first, and opens no window: a window manager. */
  readonly manager?: readonly string[];
  /** Folders of core fonts for xstill. By default it has its bundled fonts, while Xvfb has Debian's. */
  readonly fontPath?: readonly string[];
  /** Both programs get these fonts alone from fontconfig. */
  readonly fontDir?: string;
  readonly depth?: number;
  readonly steps?: readonly Step[];
}

export const DEJAVU = '/usr/share/fonts/truetype/dejavu';
export const QT_EXAMPLES = `/usr/lib/${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}-linux-gnu/qt5/examples/widgets`;

export function fixture(name: string): string {
  return new URL(`fixtures/${name}`, import.meta.url).pathname;
}

const SHELL = ['-e', 'sh', '-c', 'printf "plain \\033[1mbold\\033[0m \\033[4;31mred\\033[0m\\n"; exec cat'];
const system = (...argv: string[]): ProgramCase => ({ argv, fontPath: SYSTEM_FONT_PATH });
const modern = (...argv: string[]): ProgramCase => ({ ...system(...argv), fontDir: DEJAVU });

/** Left out, as their pictures move or show the machine: ico, oclock, xclock, xload, x11perf, xconsole. */
export const CASES: Readonly<Record<string, ProgramCase>> = {
  xcalc: { argv: ['xcalc'] },
  xlogo: { argv: ['xlogo'] },
  'xlogo-shape': { argv: ['xlogo', '-shape', '-fg', 'red'] },
  xmessage: { argv: ['xmessage', '-buttons', 'Yes,No', 'Save changes?'] },
  xfd: { argv: ['xfd', '-fn', 'fixed'] },
  bitmap: { argv: ['bitmap'] },
  xterm: { argv: ['xterm', ...SHELL] },
  twm: { argv: ['xlogo', '-geometry', '200x150+40+60'], manager: ['twm', '-f', fixture('twmrc')] },
  'xcalc-depth-8': { argv: ['xcalc', '-rpn', '-bg', 'wheat'], depth: 8 },

  'bitmap-file': system('bitmap', '/usr/include/X11/bitmaps/xlogo32'),
  editres: system('editres'),
  viewres: system('viewres'),
  xbiff: system('xbiff', '-file', '/dev/null'),
  xclipboard: system('xclipboard'),
  xcutsel: system('xcutsel'),
  xditview: system('xditview'),
  xedit: system('xedit'),
  xev: system('xev'),
  'xeyes-core': system('xeyes', '+render'),
  xfontsel: system('xfontsel'),
  xgc: system('xgc'),
  xmag: system('xmag', '-source', '40x40+0+0'),
  xman: system('xman'),
  xmore: system('xmore', fixture('twmrc')),

  xeyes: modern('xeyes'),
  'xlogo-render': modern('xlogo', '-render'),
  'xterm-xft': modern('xterm', '-fa', 'DejaVu Sans Mono', '-fs', '11', ...SHELL),
  tk: modern('wish', fixture('form.tcl')),
  gtk: modern('gtk3-demo'),
  qt: modern(`${QT_EXAMPLES}/widgets/groupbox/groupbox`),
};
