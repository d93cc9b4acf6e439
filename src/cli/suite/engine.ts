// How the commands tune V8 for a suite. The library never does, since the process is its user's.
import { loadPackage } from '../../support/load-package.js';

/** A short run is over before its garbage matters, and collecting would only slow it. */
const SCENES_BEFORE_FIRST_COLLECTION = 100;
const SCENES_BETWEEN_COLLECTIONS = 4;

type Collect = (options: { type: 'minor' }) => void;

/**
 * A scene's screen and pictures are garbage as soon as it is played, but they lie outside V8's heap, which lets tens of
 * megabytes of them pile up on each thread. Collecting the nursery early is cheap, and their pages are used again.
 */
export class Sweeper {
  private scenes = 0;
  private collect: Collect | undefined;

  beforeScene(): void {
    if (++this.scenes < SCENES_BEFORE_FIRST_COLLECTION || this.scenes % SCENES_BETWEEN_COLLECTIONS !== 0) return;
    this.collect ??= collector();
    this.collect({ type: 'minor' });
  }
}

/** V8 would grow its nursery to 32 MB, and let each thread's heap grow to four times what is alive. */
export function keepHeapSmall(): void {
  setFlag('--semi-space-growth-factor=1');
  setFlag('--heap-growing-percent=30');
}

/**
 * In a short run the optimizer would keep the second core busy with functions that are hardly called again, and the
 * thread that writes pictures needs that core. Only Node 20's V8 has this flag, and others complain of it.
 */
export function optimizeLess(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlag('--interrupt-budget=400000');
}

function collector(): Collect {
  keepHeapSmall();
  setFlag('--expose-gc');
  return loadPackage<typeof import('node:vm')>('node:vm').runInNewContext('gc');
}

function setFlag(flag: string): void {
  loadPackage<typeof import('node:v8')>('node:v8').setFlagsFromString(flag);
}
