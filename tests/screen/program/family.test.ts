import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { Family } from '../../../src/screen/program/family.js';
import { hasEnded, hasProc } from '../../../src/screen/program/proc.js';

/** Runs a script that leaves a process behind and prints its id. */
function orphanOf(script: string) {
  const mark = randomUUID();
  const family = new Family(`MARK=${mark}`);
  const { pid, stdout } = spawnSync('sh', ['-c', `${script} >/dev/null 2>&1 & echo $!`], {
    env: { ...process.env, MARK: mark },
    encoding: 'utf8',
  });
  family.begin(pid, false);
  const orphan = Number(stdout);
  onTestFinished(() => void (hasEnded(orphan) || process.kill(orphan, 'SIGKILL')));
  return { family, orphan };
}

test.runIf(hasProc())('an orphan is found even in the middle of an exec, when it shows no environment', async () => {
  for (let round = 0; round < 60; round++) {
    const { family, orphan } = orphanOf(`${'env '.repeat(200)} sleep 30`);
    expect(family.isAlive).toBe(true);
    await expect.poll(() => family.scan(), { interval: 1, timeout: 20_000 }).toContain(orphan);
    await family.end();
    expect(hasEnded(orphan)).toBe(true);
  }
});

test.runIf(hasProc())('a stranger with an empty environment is neither waited for nor ended', async () => {
  const family = new Family(`MARK=${randomUUID()}`);
  const stranger = spawn('/bin/sh', ['-c', 'echo; read line'], { env: {} });
  onTestFinished(() => void stranger.kill('SIGKILL'));
  await once(stranger.stdout, 'data');
  await expect.poll(() => family.isAlive, { interval: 1, timeout: 20_000 }).toBe(false);
  await family.end();
  expect(hasEnded(stranger.pid as number)).toBe(false);
});
