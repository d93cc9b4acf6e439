import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Server } from '../../server/server.js';
import { fileError } from '../../support/files.js';
import { encodeAuthority, freshCookie } from '../../wire/socket/authority.js';
import { type Listening, listen } from '../../wire/socket/listen.js';
import { displayEnvironment, type Environment } from './environment.js';
import { pinFonts } from './font-dir.js';

/** Every process that a program starts inherits this variable, which is how we know it for ours. */
export const FAMILY_VARIABLE = 'XSTILL_PROGRAM';

/**
 * Cleans up if we die without the chance to. It reads the ids to kill, a line for each change, until our end of the
 * pipe closes. Its arguments are the mark of our processes, our id, the lock, the socket and the work folder.
 * It looks more than once, since a process shows no environment in the middle of an exec.
 */
const WATCHDOG = `
trap '' INT TERM HUP QUIT
while read -r line; do ids=$line; done
for pass in 1 2 3; do
  for file in $(grep -lsF -e "$1" /proc/[0-9]*/environ); do file=\${file%/*}; ids="$ids \${file##*/}"; done
  [ -n "$ids" ] && kill -s KILL -- $ids
  ids=
  sleep 0.1
done
read -r owner < "$3" && [ "$owner" = "$2" ] && rm -f -- "$4" "$3"
rm -rf -- "$5"`;

/** A display for our own children: a free number, a fresh cookie, and nothing left behind however we end. */
export class PrivateDisplay {
  private readonly watchdog: ChildProcess;
  private readonly watched = new Set<number>();
  private programs = 0;

  private constructor(
    private readonly listening: Listening,
    private readonly folder: string,
  ) {
    // Before any program, so that there is no moment at which one could be left behind.
    this.watchdog = this.startWatchdog();
  }

  static async open(server: Server): Promise<PrivateDisplay> {
    const cookie = freshCookie();
    const listening = await listen(server, { access: { cookies: () => [cookie] }, unref: true });
    try {
      const folder = mkdtempSync(resolve(tmpdir(), 'xstill-'));
      writeFileSync(join(folder, 'Xauthority'), encodeAuthority(listening.number, cookie), { mode: 0o600 });
      return new PrivateDisplay(listening, folder);
    } catch (error) {
      listening.close();
      throw fileError(error, "keep the display's cookie here", tmpdir());
    }
  }

  /** The environment for one more program. */
  environment(fontDir: string | readonly string[] = []): Environment {
    const id = ++this.programs;
    const folders = [fontDir].flat();
    return {
      ...displayEnvironment(this.listening.name, join(this.folder, 'Xauthority')),
      ...(folders.length > 0 ? pinFonts(folders, this.folder, id) : {}),
      [FAMILY_VARIABLE]: `${this.folder}/${id}`,
    };
  }

  /** Has a process, or with a negative id its group, killed if we die. Returns the function that calls this off. */
  watch(id: number): () => void {
    const tell = (): unknown => this.watchdog.stdin?.write(`${[...this.watched].join(' ')}\n`);
    this.watched.add(id);
    tell();
    return () => this.watched.delete(id) && tell();
  }

  /** For when the programs are gone. */
  async close(): Promise<void> {
    this.listening.close();
    rmSync(this.folder, { recursive: true, force: true });
    const { watchdog } = this;
    watchdog.ref();
    if (watchdog.kill('SIGKILL')) await new Promise((resolve) => watchdog.once('exit', resolve));
    watchdog.stdin?.destroy();
  }

  private startWatchdog(): ChildProcess {
    const { listening, folder } = this;
    const args = [
      `${FAMILY_VARIABLE}=${folder}/`,
      String(process.pid),
      listening.lockPath,
      listening.socketPath,
      folder,
    ];
    const watchdog = spawn('/bin/sh', ['-c', WATCHDOG, 'xstill-watchdog', ...args], {
      stdio: ['pipe', 'ignore', 'ignore'],
      env: { PATH: `/usr/bin:/bin:${process.env.PATH}` },
      detached: true,
    });
    // An image with no shell does without.
    watchdog.on('error', () => {}).unref();
    (watchdog.stdin as Socket | null)?.on('error', () => {}).unref();
    return watchdog;
  }
}
