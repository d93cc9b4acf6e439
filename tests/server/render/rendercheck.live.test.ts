import { afterAll, expect, it } from 'vitest';
import { readReport, runRendercheck } from '../../../tools/programs/rendercheck.js';
import { startDisplay, startXvfb } from '../../../tools/support/xvfb.js';

const servers = [await startXvfb(), await startDisplay([process.execPath, 'dist/lib/cli.js', 'serve'])];
afterAll(() => Promise.all(servers.map((server) => server.stop())));

// The whole of rendercheck takes many minutes on any server, so the slow groups get a sample of formats and operators.
it.each([
  ['-t fill,dcoords,scoords,mcoords,tscoords,tmcoords,bug7366,gtk_argb_xbgr,libreoffice_xrgb', true],
  ['-t blend,gradients,repeat,triangles -f a8r8g8b8,a8 -o Src,Over,Add,Saturate', true],
  ['-t composite,cacomposite -f a8r8g8b8,r5g6b5,x2r10g10b10 -o Over,DisjointXor', true],
  ['-t triangles -f a8r8g8b8,a8 -o ConjointIn,DisjointOut', false],
])('gives the output that Xvfb gives to rendercheck %s', async (flags, xvfbPassesAll) => {
  const [real, ours] = await Promise.all(servers.map(({ display }) => runRendercheck(display, flags.split(' '))));
  const { passed, total } = readReport(real);
  expect(total).toBeGreaterThan(0);
  expect(passed === total).toBe(xvfbPassesAll);
  expect(ours).toBe(real);
});
