import { GC_COMPONENTS, type GcComponent } from '../../src/server/drawing/graphics-context.js';
import type { Rect, Size } from '../../src/support/geometry.js';
import { latin1, request } from '../support/x-client.js';
import { DISCONNECT, ROOT, SCREEN, type Step } from './family.js';

export type GcSettings = { readonly [Name in GcComponent]?: number };

export interface Canvas extends Size {
  readonly id: number;
  readonly depth: number;
  readonly isWindow?: boolean;
}

const Z_PIXMAP = 2;
const NO_OPERATION = 127;

/** A value mask followed by its values. */
export function valueList<Name extends string>(
  names: readonly Name[],
  settings: { readonly [N in Name]?: number },
): number[] {
  const mask = names.reduce((bits, name, bit) => (settings[name] === undefined ? bits : bits | (1 << bit)), 0);
  return [mask, ...names.flatMap((name) => settings[name] ?? [])];
}

/** Builds a case's steps. What its helpers create is kept when the case shrinks. */
export class Sketch {
  readonly steps: Step[] = [];
  /** The client that sends the next steps. */
  client = 0;
  private lastId = 0;

  newId(): number {
    return ((this.client + 1) << 21) + ++this.lastId;
  }

  /** Adds a request, with the arguments of `request`. Shrinking may drop it, or items of its list. */
  add(...fields: Parameters<typeof request>): void {
    this.steps.push({ ...request(...fields), client: this.client });
  }

  /** Adds a request that shrinking leaves alone. */
  keep(...fields: Parameters<typeof request>): void {
    this.steps.push({ ...request(...fields), client: this.client, keep: true });
  }

  /** Lets Xvfb fall idle. */
  rest(): void {
    this.steps.push({ ...request(NO_OPERATION, 0), client: this.client, keep: true, rests: true });
  }

  disconnect(): void {
    this.add(DISCONNECT, 0);
  }

  /** A pixmap filled with one pixel. */
  pixmap(width: number, height: number, depth: number, pixel = 0): Canvas {
    const canvas = { id: this.newId(), width, height, depth };
    this.keep(53, depth, 'llww', [canvas.id, ROOT, width, height]);
    this.keep(70, 0, 'llwwww', [canvas.id, this.gc(canvas, { foreground: pixel }), 0, 0, width, height]);
    return canvas;
  }

  /** A mapped window. Its border has the complement of its background. */
  window(parent: number, { x, y, width, height }: Rect, depth: number, background = 0, borderWidth = 0): Canvas {
    const id = this.newId();
    this.keep(1, 0, 'llwwwwwwllll', [
      id,
      parent,
      x,
      y,
      width,
      height,
      borderWidth,
      1,
      0,
      0b1010,
      background,
      ~background,
    ]);
    this.keep(8, 0, 'l', [id]);
    return { id, width, height, depth, isWindow: true };
  }

  gc(canvas: Canvas, settings: GcSettings = {}): number {
    const id = this.newId();
    this.keep(55, 0, 'lll', [id, canvas.id, ...valueList(GC_COMPONENTS, settings)], 'l');
    return id;
  }

  /** One step a setting, so that shrinking finds those that matter. */
  changeGc(gc: number, settings: GcSettings): void {
    for (const [name, value] of Object.entries(settings)) {
      this.add(56, 0, 'lll', [gc, ...valueList(GC_COMPONENTS, { [name]: value })]);
    }
  }

  font(name: string): number {
    const id = this.newId();
    this.keep(45, 0, 'lwxx', [id, name.length, ...latin1(name)]);
    return id;
  }

  /** Compares a drawable's pixels at this point; by default the whole screen's. */
  picture({ id, width, height }: Size & { id: number } = { id: ROOT, ...SCREEN }): void {
    const getImage = request(73, Z_PIXMAP, 'lwwwwl', [id, 0, 0, width, height, -1]);
    this.steps.push({ ...getImage, client: this.client, keep: true, picture: true });
  }
}
