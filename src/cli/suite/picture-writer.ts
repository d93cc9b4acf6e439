import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Image } from '../../formats/image.js';
import type { Pixels } from '../../formats/pixels.js';
import { InputError } from '../../support/input-error.js';

const MOST_WAITING_BYTES = 16 * 2 ** 20;
/** A small nursery frees each picture soon, and its pages are used again. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 3 };

export interface PictureMessage extends Pixels {
  readonly file: string;
  /** Text crosses to a thread sooner than a tree. */
  readonly layoutJson: string | undefined;
}

export type PictureAnswer = Pick<InputError, 'reason' | 'place'> | Error | undefined;

interface Waiting {
  readonly bytes: number;
  readonly onFailure: (error: Error) => void;
  readonly afterwards: (() => void)[];
}

/** Encodes and writes PNG files on a thread of its own. It needs no toolkit, so it pays long before a worker does. */
export class PictureWriter {
  private thread: Worker | undefined;
  private readonly waiting: Waiting[] = [];
  private waitingBytes = 0;

  start(): void {
    // The script is a file of the build. Run from source, the main thread does everything.
    const script = new URL('./picture-thread.cjs', import.meta.url);
    if (!existsSync(script)) return;
    this.thread = new Worker(script, { resourceLimits: THREAD_LIMITS })
      .on('message', (answer: PictureAnswer) =>
        this.settle(answer && 'reason' in answer ? new InputError(answer.reason, answer.place) : answer),
      )
      .on('error', (error) => {
        this.thread = undefined;
        while (this.waiting.length > 0) this.settle(error);
      });
  }

  /** Takes the image, whose pixels are then gone. False leaves it with the caller: the thread is absent or behind. */
  offer(file: string, { width, height, data, layout }: Image, onFailure: (error: Error) => void): boolean {
    if (!this.thread || this.waitingBytes > MOST_WAITING_BYTES) return false;
    this.waiting.push({ bytes: data.length, onFailure, afterwards: [] });
    this.waitingBytes += data.length;
    const message: PictureMessage = { file, width, height, data, layoutJson: JSON.stringify(layout) };
    this.thread.postMessage(message, [data.buffer as ArrayBuffer]);
    return true;
  }

  /** Runs `action` once every picture so far is written or has failed. */
  after(action: () => void): void {
    const last = this.waiting.at(-1);
    if (last) last.afterwards.push(action);
    else action();
  }

  async stop(): Promise<void> {
    await new Promise<void>((resolve) => this.after(resolve));
    const { thread } = this;
    this.thread = undefined;
    await thread?.terminate();
  }

  private settle(failure: Error | undefined): void {
    const picture = this.waiting.shift();
    if (!picture) return;
    this.waitingBytes -= picture.bytes;
    if (failure) picture.onFailure(failure);
    for (const action of picture.afterwards) action();
  }
}
