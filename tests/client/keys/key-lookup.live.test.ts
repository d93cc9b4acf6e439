import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { KeyLookup, keysymName } from '../../../src/client/keys/index.js';
import { compileC } from '../../../tools/support/compile-c.js';
import { startXvfb } from '../../../tools/support/xvfb.js';
import { User } from '../../server/input/user.js';

test('every key gives the keysym, name and text that Xlib gives, under Shift, Lock, Control, Alt and Num Lock', async () => {
  const xvfb = await startXvfb();
  onTestFinished(xvfb.stop);
  const program = compileC(new URL('fixtures/lookup.c', import.meta.url).pathname, ['-lX11']);
  const states = [0, 1, 2, 3, 4, 5, 6, 8, 9, 16, 17, 18].map(String);
  const lines = execFileSync(program, states, { env: { DISPLAY: xvfb.display }, encoding: 'utf8' })
    .trim()
    .split('\n');
  expect(lines).toHaveLength(248 * states.length);
  const keys = new KeyLookup(new User().client);
  const differences = lines.flatMap((line) => {
    const [keycode, state] = line.split(' ').map(Number);
    const { keysym, text } = keys.lookup(keycode, state);
    const code = text.codePointAt(0) ?? -1;
    const ours = `${keycode} ${state} ${keysym} ${keysymName(keysym) ?? '-'} ${code > 0xff ? -1 : code}`;
    return ours === line ? [] : `Xlib ${line}, ours ${ours}`;
  });
  expect(differences).toEqual([]);
});
