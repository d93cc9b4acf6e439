import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';
import { startDisplay } from '../../../tools/support/xvfb.js';

const server = await startDisplay([process.execPath, 'dist/lib/cli.js', 'serve']);
afterAll(() => server.stop());

// The whole of rendercheck takes many minutes on any server, so the slow groups get a sample of formats and operators.
it.each([
  ['-t fill,dcoords,scoords,mcoords,tscoords,tmcoords,bug7366,gtk_argb_xbgr,libreoffice_xrgb'],
  ['-t blend,gradients,repeat,triangles -f a8r8g8b8,a8 -o Src,Over,Add,Saturate'],
  ['-t composite,cacomposite -f a8r8g8b8 -o Over'],
])('passes rendercheck %s', async (flags) => {
  const { stdout } = await promisify(execFile)('rendercheck', ['-d', server.display, ...flags.split(' ')], {
    maxBuffer: 2 ** 26,
  });
  const [, passed, total] = stdout.match(/(\d+) tests passed of (\d+) total/);
  expect(Number(total)).toBeGreaterThan(0);
  expect(passed).toBe(total);
});
