import type { Image } from '../../formats/image.js';
import { InputError } from '../../support/input-error.js';

/** A program that could not start, exited too soon, never settled, or never showed what was awaited. */
export class ProgramError extends InputError {
  override readonly name: string = 'ProgramError';

  constructor(
    reason: string,
    /** The whole screen at that moment. */
    readonly image: Image,
  ) {
    super(reason);
  }
}
