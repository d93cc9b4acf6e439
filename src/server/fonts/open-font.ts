import type { Font } from '../../formats/font.js';
import type { Client } from '../client.js';
import { type ErrorKind, XError } from '../errors.js';
import type { Resource } from '../resources.js';

/** A font under an id. A GC keeps the font itself, which so outlives CloseFont. */
export class OpenFont implements Resource {
  static readonly missing: ErrorKind = 'Font';

  constructor(
    readonly id: number,
    readonly font: Font,
  ) {}
}
