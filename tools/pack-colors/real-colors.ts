import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Rgb } from '../../src/server/color/rgb.js';
import { compileC } from '../support/compile-c.js';

/** Names from the web's palette, which X.Org knows but Debian's rgb.txt lacks. */
const WEB_NAMES = [
  'aqua',
  'crimson',
  'fuchsia',
  'indigo',
  'lime',
  'olive',
  'silver',
  'teal',
  'rebecca purple',
  'RebeccaPurple',
];
/** Where X and the web disagree, each version has a name of its own. */
const DISPUTED = ['Gray', 'Green', 'Grey', 'Maroon', 'Purple'];

export function candidateNames(): string[] {
  const listed = [...readFileSync('/usr/share/X11/rgb.txt', 'latin1').matchAll(/^\s*\d+\s+\d+\s+\d+\s+(.+)$/gm)];
  const disputed = DISPUTED.flatMap((name) =>
    ['Web', 'X11'].flatMap((side) => [side + name, `${side} ${name}`.toLowerCase()]),
  );
  return [...listed.map((match) => match[1].trim()), ...WEB_NAMES, ...disputed];
}

/** What the real Xlib, on a real server, makes of each colour. */
export function parseWithXlib(display: string, specs: readonly string[]): (Rgb | undefined)[] {
  const probe = compileC(fileURLToPath(new URL('probe.c', import.meta.url)), ['-lX11']);
  const output = execFileSync(probe, { input: `${specs.join('\n')}\n`, env: { DISPLAY: display }, encoding: 'latin1' });
  return output
    .trimEnd()
    .split('\n')
    .map((line) => {
      const [red, green, blue] = line.split(' ').map(Number);
      return line === '-' ? undefined : { red, green, blue };
    });
}
