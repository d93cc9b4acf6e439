import type { Frame } from '../formats/gif.js';
import type { CaptureOptions } from '../screen/capture-options.js';
import type { Screen } from '../screen/screen.js';
import { InputError } from '../support/input-error.js';
import type { Kit } from '../xt/index.js';
import type { Step } from './read/steps.js';

/** A wait is looked at this often, so that what its timers draw appears at its time. */
const FRAME_MILLISECONDS = 20;
const MAX_LOOKS_IN_ONE_WAIT = 500;
const MAX_BYTES = 2 ** 30;

/** The pictures of a scene as it plays, timed by the virtual clock. */
export class Film {
  readonly frames: Frame[] = [];
  private bytes = 0;

  constructor(
    private readonly screen: Screen<Kit>,
    private readonly options: CaptureOptions,
  ) {
    this.record(false);
  }

  /** Yields the step, a wait in pieces, and takes a frame after each. */
  *slices<S extends Step>(step: S): Generator<S> {
    if (step.verb !== 'wait') {
      yield step;
      this.record(false);
      return;
    }
    const interval = Math.max(FRAME_MILLISECONDS, Math.ceil(step.value / MAX_LOOKS_IN_ONE_WAIT));
    for (let left = step.value; left > 0; left -= interval) {
      yield { ...step, value: Math.min(left, interval) };
      this.record(left <= interval);
    }
  }

  /** An unchanged picture is kept only to mark the time, at the end of a wait. */
  private record(marksTime: boolean): void {
    const image = this.screen.capture(this.options);
    const last = this.frames.at(-1)?.image;
    const isSame = last?.width === image.width && Buffer.compare(last.data, image.data) === 0;
    if (isSame && !marksTime) return;
    if (!isSame) this.bytes += image.data.length;
    if (this.bytes > MAX_BYTES) throw new InputError('the animation needs more than 1 GiB; crop it or shorten it');
    this.frames.push({ image: isSame ? last : image, time: this.screen.time });
  }
}
