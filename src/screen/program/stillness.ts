import type { Server } from '../../server/server.js';

/** Two pictures that take turns faster than this are an animation, not a caret. */
const SHORTEST_BLINK_MILLISECONDS = 80;
/** On a busy machine a whole blink can pass between two looks, so a longer gap with requests in it counts as this. */
const LONGEST_GAP_MILLISECONDS = 50;

interface Frame {
  readonly pixels: Uint32Array;
  readonly since: number;
}

/** Follows the screen through its moments of rest, and sees through a blinking caret. */
export class Stillness {
  private current: Frame | undefined;
  private previous: Frame | undefined;
  private blinkingSince: number | undefined;
  private lookedAt = 0;
  /** The part of the time after `since` that we did not watch closely enough. */
  private unwatched = 0;

  constructor(private readonly server: Server) {}

  /** When the screen last changed, other than by blinking. */
  get since(): number {
    return this.blinkingSince ?? this.current?.since ?? 0;
  }

  /** False while a caret blinks and is off: of the two pictures, we always take the one that shows it. */
  get isPresentable(): boolean {
    if (this.blinkingSince === undefined || !this.current || !this.previous) return true;
    return showsMore(this.current.pixels, this.previous.pixels, this.server.root.width);
  }

  /** Returns the milliseconds for which the screen is known to have stood. */
  look(now: number, mayHaveChanged: boolean): number {
    if (mayHaveChanged) {
      this.unwatched += Math.max(0, now - this.lookedAt - LONGEST_GAP_MILLISECONDS);
      this.compare(now);
    }
    this.lookedAt = now;
    return now - this.since - this.unwatched;
  }

  private compare(now: number): void {
    const { current, previous } = this;
    if (current && this.shows(current)) return;
    const isBlink = current && previous && now - current.since >= SHORTEST_BLINK_MILLISECONDS && this.shows(previous);
    this.blinkingSince = isBlink ? (this.blinkingSince ?? previous.since) : undefined;
    if (!isBlink) this.unwatched = 0;
    this.previous = current;
    this.current = { pixels: isBlink ? previous.pixels : this.server.framebuffer.pixels.slice(), since: now };
  }

  private shows({ pixels }: Frame): boolean {
    return bytesOf(pixels).equals(bytesOf(this.server.framebuffer.pixels));
  }
}

function bytesOf(pixels: Uint32Array): Buffer {
  return Buffer.from(pixels.buffer, pixels.byteOffset, pixels.byteLength);
}

/** Whether `a`, where it differs from `b`, stands out more from the surroundings. Exactly one of the two does. */
function showsMore(a: Uint32Array, b: Uint32Array, width: number): boolean {
  const changed: number[] = [];
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) changed.push(i);
  const background = commonestAround(changed, a, b, width);
  let lead = 0;
  for (const i of changed) lead += Number(a[i] !== background) - Number(b[i] !== background);
  return lead === 0 ? a[changed[0]] < b[changed[0]] : lead > 0;
}

function commonestAround(changed: readonly number[], a: Uint32Array, b: Uint32Array, width: number): number {
  const counts = new Map<number, number>();
  for (const i of changed) {
    for (const j of [i - 1, i + 1, i - 3, i + 3, i - width, i + width]) {
      if (j >= 0 && j < a.length && a[j] === b[j]) counts.set(a[j], (counts.get(a[j]) ?? 0) + 1);
    }
  }
  let commonest = 0;
  for (const [pixel, count] of counts) if (count > (counts.get(commonest) ?? 0)) commonest = pixel;
  return commonest;
}
