// Builds and runs a C player, and reads its pictures: the other side of player.h.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Image } from '../../src/formats/image.js';
import { compileC } from '../support/compile-c.js';

/** A list of fields for a player. */
export type PlayerRecord = readonly (string | number)[];

/** Returns the program's path. */
export function compilePlayer(source: URL, flags: readonly string[]): string {
  // Programs are cached by their source and flags, so the header has to show in those.
  const header = createHash('sha256').update(readFileSync(new URL('player.h', import.meta.url)));
  return compileC(fileURLToPath(source), [`-DHEADER_${header.digest('hex')}`, ...flags, '-lXt', '-lXtst', '-lX11']);
}

/** Returns what the player wrote. Throws when the library crashes, hangs or exits. */
export function runPlayer(player: string, display: string, records: readonly PlayerRecord[], cwd?: string): Buffer {
  const fields = records.flatMap((record) => [record.length, ...record]);
  const { stdout, stderr, status, signal } = spawnSync(player, {
    input: Buffer.from(`${fields.join('\0')}\0`, 'latin1'),
    cwd,
    // No user's or system's resource files may take part. Even an empty one would replace libsx's own resources.
    env: { DISPLAY: display, HOME: tmpdir(), XFILESEARCHPATH: '/dev/null/none', XENVIRONMENT: '/dev/null' },
    timeout: 20_000,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`the real library ended with ${signal ?? status}: ${stderr}`);
  return stdout;
}

/** The picture whose heading begins at `start`, and where it ends. */
export function readScreen(output: Buffer, start: number): { image: Image; end: number } {
  let end = output.indexOf('\n', start) + 1;
  const [, width, height] = output.toString('latin1', start, end).split(' ').map(Number);
  const image = new Image(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let filled = 0; filled < pixels.length; end += 8) {
    const count = output.readUInt32LE(end);
    pixels.fill(output.readUInt32LE(end + 4), filled, filled + count);
    filled += count;
  }
  return { image, end };
}
