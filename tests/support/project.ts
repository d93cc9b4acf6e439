import { spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { decodePng } from '../../src/formats/png-file.js';

export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(PACKAGE_ROOT, 'dist/lib/xstill.cjs');

/** A user's folder that lasts for one test, with the built command to run in it. */
export class Project {
  readonly root = mkdtempSync(join(tmpdir(), 'xstill-test-'));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    for (const [path, contents] of Object.entries(files)) this.write(path, contents);
  }

  path(path: string) {
    return join(this.root, path);
  }

  write(path: string, contents: string | Uint8Array) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), contents);
  }

  bytes(path: string) {
    return readFileSync(this.path(path));
  }

  text(path: string) {
    return this.bytes(path).toString();
  }

  image(path: string) {
    return decodePng(this.bytes(path));
  }

  list(folder: string) {
    return existsSync(this.path(folder)) ? readdirSync(this.path(folder)).sort() : [];
  }

  /** Lets the project's files import xstill and vitest. */
  linkPackages() {
    mkdirSync(this.path('node_modules'));
    symlinkSync(PACKAGE_ROOT, this.path('node_modules/xstill'), 'junction');
    symlinkSync(join(PACKAGE_ROOT, 'node_modules/vitest'), this.path('node_modules/vitest'), 'junction');
    return this;
  }

  xstill(...args: string[]) {
    return this.node([CLI, ...args]);
  }

  node(args: string[], env: Record<string, string> = {}) {
    const options = { cwd: this.root, env: cleanEnvironment(env), encoding: 'utf8' } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, stdout, stderr, output: stdout + stderr };
  }

  /** Starts a command that keeps running. `until` resolves to the output up to the next match. */
  start(...args: string[]) {
    const child = spawn(process.execPath, [CLI, ...args], { cwd: this.root, env: cleanEnvironment({}) });
    const exited = new Promise((resolve) => child.once('close', (status, signal) => resolve(status ?? signal)));
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await exited;
    });
    let unread = '';
    let wake = () => {};
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        unread += data;
        wake();
      });
    }
    const until = async (pattern: RegExp) => {
      for (;;) {
        const match = pattern.exec(unread);
        if (match) {
          const text = unread.slice(0, match.index + match[0].length);
          unread = unread.slice(text.length);
          return text;
        }
        const more = new Promise((resolve) => {
          wake = () => resolve('more');
        });
        if ((await Promise.race([more, exited])) !== 'more') throw new Error(`ended before ${pattern}: ${unread}`);
      }
    };
    return { child, exited, until };
  }
}

/** Without what the surrounding CI job or test runner has set. */
function cleanEnvironment(extra: Record<string, string>) {
  const foreign = /^(CI$|GITHUB_|VITEST|XSTILL_|FORCE_COLOR|NODE_TEST)/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !foreign.test(name))),
    NO_COLOR: '1',
    ...extra,
  };
}
