/** A pixmap in the server, with what a client would otherwise have to ask about it. */
export class Pixmap {
  /** The file that it came from, as it was named. */
  name: string | undefined;
  /** For a picture with transparent parts, a bitmap of the others. */
  mask: Pixmap | undefined;

  constructor(
    readonly id: number,
    readonly width: number,
    readonly height: number,
    readonly depth: number,
  ) {}
}
