import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Image } from '../../src/formats/image.js';
import { displayEnvironment } from '../../src/screen/program/environment.js';
import { pinFonts } from '../../src/screen/program/font-dir.js';
import { Programs } from '../../src/screen/program/programs.js';
import { pressChord } from '../../src/server/input/typing.js';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../src/server/server.js';
import { type Comparison, compareImages } from '../../src/snapshot/compare.js';
import { request, XClient } from '../support/x-client.js';
import { startXvfb } from '../support/xvfb.js';
import type { ProgramCase } from './cases.js';

const { width: WIDTH, height: HEIGHT } = DEFAULT_SERVER_OPTIONS;
/** Xvfb cannot tell us that a program is idle. Its picture must equal ours for this long, or else stand for `FINAL`. */
const AGREEING_MILLISECONDS = 250;
const FINAL_MILLISECONDS = 4000;
const LONGEST_MILLISECONDS = 30_000;

export interface Outcome {
  readonly real: Image;
  readonly ours: Image;
  /** Of the first picture that differs, or else of the last. */
  readonly comparison: Comparison;
  readonly warnings: readonly string[];
}

/** Runs a program on xstill and on Xvfb, and compares the whole screens at the start and after each step. */
export async function compareProgram(program: ProgramCase): Promise<Outcome> {
  const home = mkdtempSync(join(tmpdir(), 'xstill-programs-'));
  const env = { HOME: home, LC_ALL: 'C.UTF-8', NO_AT_BRIDGE: '1', GSETTINGS_BACKEND: 'memory', XDG_RUNTIME_DIR: home };
  try {
    const { pictures, warnings } = await onXstill(program, env);
    const fonts = program.fontDir ? pinFonts([program.fontDir], home, 0) : {};
    return { ...(await onXvfb(program, { ...env, ...fonts }, pictures)), warnings };
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

async function onXstill(
  { argv, manager, fontPath, fontDir, depth = 24, steps = [] }: ProgramCase,
  env: NodeJS.ProcessEnv,
): Promise<{ pictures: Image[]; warnings: string[] }> {
  const server = new Server({ ...DEFAULT_SERVER_OPTIONS, depth, fontPath: fontPath?.map((dir) => `${dir}:unscaled`) });
  const programs = new Programs(server);
  const picture = (): Image => new Image(WIDTH, HEIGHT, server.colormaps.toRgba(server.root.outerRect));
  try {
    if (manager) await programs.launch(manager, { env, window: false });
    await programs.launch(argv, { env, fontDir });
    const pictures = [picture()];
    for (const step of steps) {
      server.clock.advance(1000);
      if ('key' in step) pressChord(server, step.key);
      else {
        server.input.movePointer(...step.click);
        server.input.pressButton(1);
        server.input.releaseButton(1);
      }
      await programs.settled();
      pictures.push(picture());
    }
    return { pictures, warnings: programs.warnings };
  } finally {
    await programs.close();
  }
}

async function onXvfb(
  { argv, manager, depth = 24, steps = [] }: ProgramCase,
  variables: NodeJS.ProcessEnv,
  pictures: readonly Image[],
): Promise<Omit<Outcome, 'warnings'>> {
  const xvfb = await startXvfb({ depth });
  const env = { ...displayEnvironment(xvfb.display, '/dev/null'), ...variables };
  const children: ChildProcess[] = [];
  const start = ([name, ...args]: readonly string[]): unknown =>
    children.push(spawn(name, args, { env, stdio: 'ignore' }));
  try {
    const client = await XClient.connect(xvfb.socketPath);
    client.send(request(41, 0, 'llwwwwww', [0, client.setup.root, 0, 0, 0, 0, WIDTH - 1, HEIGHT - 1]));
    await client.sync();
    if (manager) {
      start(manager);
      await untilManaged(client);
    }
    start(argv);
    let outcome = await awaitPicture(client, pictures[0]);
    for (const [index, step] of steps.entries()) {
      if (!outcome.comparison.matches) break;
      const words = 'key' in step ? ['key', step.key] : ['mousemove', ...step.click.map(String), 'click', '1'];
      await promisify(execFile)('xdotool', words, { env });
      outcome = await awaitPicture(client, pictures[index + 1]);
    }
    return outcome;
  } finally {
    for (const child of children.reverse()) if (child.kill('SIGKILL')) await once(child, 'exit');
    await xvfb.stop();
  }
}

async function untilManaged(client: XClient): Promise<void> {
  const SUBSTRUCTURE_REDIRECT = 1 << 20;
  for (const start = Date.now(); Date.now() - start < LONGEST_MILLISECONDS; await delay(20)) {
    const attributes = await client.ask(request(3, 0, 'l', [client.setup.root]));
    if (attributes.readUInt32LE(32) & SUBSTRUCTURE_REDIRECT) return delay(AGREEING_MILLISECONDS);
  }
  throw new Error('the window manager did not start on Xvfb');
}

async function awaitPicture(client: XClient, ours: Image): Promise<Omit<Outcome, 'warnings'>> {
  const start = Date.now();
  let real = await readScreen(client);
  for (let since = start; ; ) {
    const agrees = Buffer.compare(real.data, ours.data) === 0;
    await delay(agrees ? AGREEING_MILLISECONDS : 100);
    const next = await readScreen(client);
    const stands = Buffer.compare(next.data, real.data) === 0;
    // A program that is slow to start leaves the screen black, which is no final picture.
    if (!stands || next.data.every((byte, i) => i % 4 === 3 || byte === 0)) since = Date.now();
    if ((agrees && stands) || Date.now() - since > FINAL_MILLISECONDS || Date.now() - start > LONGEST_MILLISECONDS) {
      return { real, ours, comparison: compareImages(real, ours) };
    }
    real = next;
  }
}

async function readScreen(client: XClient): Promise<Image> {
  const { root, depth, colormap } = client.setup;
  const data = (await client.ask(request(73, 2, 'lwwwwl', [root, 0, 0, WIDTH, HEIGHT, -1]))).subarray(32);
  const image = new Image(WIDTH, HEIGHT);
  const pixels = new Uint32Array(image.data.buffer);
  const opaque = (red: number, green: number, blue: number): number => red | (green << 8) | (blue << 16) | (255 << 24);
  if (depth === 24) {
    for (let i = 0; i < pixels.length; i++) pixels[i] = opaque(data[4 * i + 2], data[4 * i + 1], data[4 * i]);
    return image;
  }
  const cells = Array.from({ length: 2 ** depth }, (_, pixel) => pixel);
  const colors = await client.ask(request(91, 0, 'l', [colormap, ...cells], 'l'));
  const palette = cells.map((cell) => opaque(colors[33 + 8 * cell], colors[35 + 8 * cell], colors[37 + 8 * cell]));
  for (let i = 0; i < pixels.length; i++) pixels[i] = palette[depth === 8 ? data[i] : (data[i >> 3] >> (i & 7)) & 1];
  return image;
}
