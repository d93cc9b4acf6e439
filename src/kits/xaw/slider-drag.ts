// What Athena's and Motif's panners share: holding a slider with the pointer, and the rubber band.
import { RasterOp, type XEvent } from '../../client/index.js';
import type { Point, Rect } from '../../support/geometry.js';
import type { Core } from '../../xt/core.js';

/** Where the pointer is in a widget, even for an event that does not say. */
export function pointerIn(widget: Core, event: XEvent): Point {
  return 'rootX' in event ? event : widget.display.pointerEvent(widget.window);
}

/** A slider that keeps its distance from the pointer. All is in the panner's pixels. */
export class SliderDrag {
  /** Where the slider would be if it were let go. */
  place: Point;
  readonly start: Point;
  private readonly grip: Point;

  constructor({ x, y }: Point, pointer: Point) {
    this.start = this.place = { x, y };
    this.grip = { x: pointer.x - x, y: pointer.y - y };
  }

  follow(pointer: Point, confine: (place: Point) => Point): void {
    this.place = confine({ x: pointer.x - this.grip.x, y: pointer.y - this.grip.y });
  }
}

/** Draws an outline in `color` over the background. Drawing it again takes it away. */
export function flipBand(panner: Core, color: number, { x, y, width, height }: Rect, lineWidth = 0): void {
  const gc = panner.gc({ function: RasterOp.Xor, foreground: (color ^ panner.background) >>> 0, lineWidth });
  panner.display.drawRectangle(panner.window, gc, x, y, width, height);
}

/** The action that turns the rubber band on, off or round. `action` is its name, for the warning. */
export function setRubberBand(
  panner: Core & { rubberBand: boolean },
  action: string,
  [what = '', word = '']: readonly string[],
): void {
  const settings = new Map(Object.entries({ on: true, off: false, toggle: !panner.rubberBand }));
  const rubberBand = settings.get(word.toLowerCase());
  if (what.toLowerCase() === 'rubberband' && rubberBand !== undefined) panner.setValues({ rubberBand });
  else panner.app.warn(`${panner.name}: ${action}() takes "rubberband", then "on", "off" or "toggle"`);
}
