// Xaw3d's containers. It is built on an older Athena, whose layouts differ in small ways.

import type { Rect, Size } from '../../support/geometry.js';
import { dimension, quotient } from '../../xt/geometry.js';
import {
  type Change,
  type Core,
  type GeometryRequest,
  type ManagerAnswer,
  positionType,
  type RectObject,
  type Requested,
  type Resource,
  resource,
  subclass,
  type WidgetClass,
} from '../../xt/index.js';
import { Box as AthenaBox } from '../xaw/box.js';
import { Dialog as AthenaDialog } from '../xaw/dialog.js';
import { Form as AthenaForm } from '../xaw/form.js';
import { Paned as AthenaPaned } from '../xaw/paned.js';
import { Viewport as AthenaViewport } from '../xaw/viewport.js';
import { AXES, type Axis, type Opening, SIDE } from '../xaw/viewport-fit.js';
import { ThreeD } from './three-d.js';

export class Box extends AthenaBox {
  protected override get narrowest(): number {
    return this.hSpace;
  }
}

/** Makes a Form scale each resize from the one before it, in whole numbers, so that rounding adds up. */
function withStepwiseScaling<W extends AthenaForm>(athenaClass: WidgetClass<W>): WidgetClass<W> {
  class StepwiseForm extends (athenaClass as WidgetClass<AthenaForm>) {
    override initialize(requested: Requested): void {
      super.initialize(requested);
      this.baseSize = { width: this.width, height: this.height };
    }

    /** It lays out even before it has a window. */
    override constraintsChanged(child: RectObject, change: Change): boolean {
      const redraw = super.constraintsChanged(child, change);
      if (!this.window && child.managed && change.differs(...this.widgetClass.info.constraints.keys()))
        this.layOut(true);
      return redraw;
    }

    override resized(): void {
      this.scaleChildren();
      this.baseSize = { width: this.width, height: this.height };
    }

    protected override askFor(size: Size): boolean {
      const isGranted = super.askFor(size);
      this.baseSize = { width: this.width, height: this.height };
      return isGranted;
    }

    protected override stretch(place: number, from: number, to: number): number {
      return quotient(place * to, from);
    }

    protected override scaledRect(child: RectObject, { width, height }: Rect): Rect {
      const scaled = super.scaledRect(child, { x: child.x, y: child.y, width, height });
      this.baseRects.set(child, scaled);
      return scaled;
    }

    /** A side of one pixel may stand for a size that a resize took below that, which is kept. */
    protected override rebase(resized?: RectObject): void {
      for (const child of resized ? [resized] : this.managedChildren) {
        const base = this.baseRects.get(child) ?? child;
        const side = (name: keyof Size): number => (child[name] === 1 && !resized ? base : child)[name];
        this.baseRects.set(child, { x: child.x, y: child.y, width: side('width'), height: side('height') });
      }
    }
  }
  return StepwiseForm as unknown as WidgetClass<W>;
}

export class Form extends withStepwiseScaling(AthenaForm) {}

export class Dialog extends withStepwiseScaling(AthenaDialog) {
  protected override fieldValues(): Record<string, unknown> {
    return { ...super.fieldValues(), resize: 'both' };
  }
}

export class Paned extends AthenaPaned {
  protected override get tracksFromPress(): boolean {
    return false;
  }
}

const GAP_TO_BARS = 2;
const MAX_DIMENSION = 0xffff;

function shift(): Resource<number, number> {
  return resource(positionType, 'Position', 0, 'Has no effect.');
}

export class Viewport extends subclass(AthenaViewport, {
  name: 'Viewport',
  description: 'Shows part of one larger child, in a sunken frame named `threeD`, with scrollbars beside it.',
  resources: { sbShiftX1: shift(), sbShiftX2: shift(), sbShiftY1: shift(), sbShiftY2: shift() },
}) {
  private frame!: ThreeD;

  protected override addParts(): void {
    this.frame = this.add(ThreeD, 'threeD', { width: 10, height: 10, relief: 'sunken' });
    if (this.frame.shadowWidth > 0) this.borderWidth = 0;
  }

  /** The frame's window is made first, so that it lies below the opening. */
  protected override realizeParts(): void {
    this.frame.realize();
    super.realizeParts();
  }

  protected override isPart(child: RectObject): boolean {
    return child === this.frame || super.isPart(child);
  }

  protected override get room(): Size {
    const edges = 2 * this.frame.shadowWidth;
    return { width: Math.max(1, this.width - edges), height: Math.max(1, this.height - edges) };
  }

  protected override firstGuess({ width, height }: Core): Size {
    return { width, height };
  }

  /** A side that the child leaves open is taken to be the one that it has. */
  protected override wishOf(child: Core, intended: GeometryRequest): Size {
    return child.preferredGeometry(intended);
  }

  /** The child is asked once, and about the size that it has, so it learns of a new opening one layout late. */
  protected override sizeWithNeededBars(opening: Opening, child: Core, asksChild: boolean): Size {
    const guess = this.firstGuess(child);
    const question = opening.fixedSides(guess);
    // A Box that works out a width for a height leaves the greatest width in the question, which is then read back.
    const isOverwritten =
      asksChild && child instanceof Box && this.allowHoriz && !this.allowVert && !child.wasLastAsked(question);
    const kept = isOverwritten ? { ...guess, width: MAX_DIMENSION } : guess;
    const wish = asksChild ? this.wishOf(child, { ...question, borderWidth: 0 }) : guess;
    opening.showBarsFor(wish);
    const size = { ...opening.filledBy(wish) };
    // Where it wants more than the opening, but too little for a bar, it keeps what it has.
    for (const axis of AXES) {
      const side = SIDE[axis];
      if (opening.scrolls(axis) && !opening.bars.has(axis) && wish[side] >= opening.size[side]) size[side] = kept[side];
    }
    return size;
  }

  protected override answerQuery(_child: RectObject, request: GeometryRequest): ManagerAnswer {
    return this.requestGeometry(request);
  }

  protected override get slack(): number {
    return 2 * this.frame.shadowWidth;
  }

  protected override barRoom(axis: Axis): number {
    return super.barRoom(axis) + (this.frame.shadowWidth > 0 ? GAP_TO_BARS : 0);
  }

  protected override placeParts(clip: Size, scrollsAcross: boolean, scrollsDown: boolean): void {
    const edge = this.frame.shadowWidth;
    // The frame takes what the bars leave, even if that is less than its own edges.
    const width = dimension(this.width - (scrollsDown ? this.barRoom('vertical') : 0)) || 1;
    const height = dimension(this.height - (scrollsAcross ? this.barRoom('horizontal') : 0)) || 1;
    const left = scrollsDown && !this.useRight ? this.barRoom('vertical') : 0;
    const top = scrollsAcross && !this.useBottom ? this.barRoom('horizontal') : 0;
    this.frame.moveTo(left, top);
    this.frame.resizeTo(width, height, 0);
    this.clip.moveTo(left + edge, top + edge);
    this.clip.resizeTo(clip.width, clip.height, 0);
    if (scrollsAcross) {
      const bar = this.bar('horizontal');
      const { borderWidth } = bar;
      bar.resizeTo(scrollsDown ? clip.width + 2 * edge : width, bar.height);
      bar.moveTo(left - borderWidth, this.useBottom ? this.height - bar.height - borderWidth : -borderWidth);
    }
    if (scrollsDown) {
      const bar = this.bar('vertical');
      const { borderWidth } = bar;
      bar.resizeTo(bar.width, scrollsAcross ? clip.height + 2 * edge : height);
      bar.moveTo(this.useRight ? this.width - bar.width - borderWidth : -borderWidth, top - borderWidth);
    }
  }
}
