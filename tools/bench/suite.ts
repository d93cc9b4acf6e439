import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SCENE_FOLDER } from '../widgets/compare.js';
import { PLAIN_ENVIRONMENT, XSTILL } from './wall-clock.js';

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'xstill-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Fills a folder with the Athena reference scenes, taking each kind in turn, and returns their files. */
export function writeSuite(folder: string, count: number): string[] {
  const names = readdirSync(SCENE_FOLDER).filter((name) => /-\d\.json$/.test(name));
  const sample = (name: string): number => Number(name.at(-'1.json'.length));
  names.sort((a, b) => sample(a) - sample(b));
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(SCENE_FOLDER, 'mark.xbm'), join(folder, 'mark.xbm'));
  return Array.from({ length: count }, (_, index) => {
    const file = join(folder, `${index}-${names[index % names.length]}`);
    copyFileSync(join(SCENE_FOLDER, names[index % names.length]), file);
    return file;
  });
}

/** Renders a folder with the installed command, and returns how many pictures it wrote. */
export function renderSuite(folder: string): number {
  const out = mkdtempSync(`${folder}-out-`);
  const args = [XSTILL, 'render', folder, '--area', 'screen', '--out', out];
  execFileSync(process.execPath, args, { env: PLAIN_ENVIRONMENT, stdio: 'ignore' });
  return readdirSync(out).length;
}
