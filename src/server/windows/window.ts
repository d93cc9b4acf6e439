import { Region } from '../../raster/region.js';
import type { Surface } from '../../raster/surface.js';
import type { Rect } from '../../support/geometry.js';
import type { Client } from '../client.js';
import type { Visual } from '../color/screen-format.js';
import { EventMask, Gravity, NONE, WindowClass } from '../constants.js';
import { Drawable } from '../drawable.js';
import type { ErrorKind } from '../errors.js';
import type { XEvent } from '../events.js';
import type { Cursor } from '../input/cursor.js';
import type { Server } from '../server.js';
import { ChildStack } from './child-stack.js';
import { confinedTo, visibleInside, visibleOwn } from './clipping.js';
import type { Layer } from './layers.js';

/** A pixel value or a tile. */
export type Fill = number | Surface;

export interface Property {
  readonly type: number;
  readonly format: number;
  /** Items of 16 and 32 bits have their lowest byte first. */
  readonly data: Uint8Array;
  /** The client that was charged for the data. */
  readonly payer?: Client;
}

export interface Geometry extends Rect {
  readonly borderWidth: number;
}

export interface WindowKind {
  readonly windowClass: number;
  readonly depth: number;
  readonly visual: Visual;
}

export class Window extends Drawable {
  static override readonly missing: ErrorKind = 'Window';

  readonly windowClass: number;
  readonly depth: number;
  readonly visual: Visual;
  /** The screen's, unless it or an ancestor has a layer. */
  surface: Surface;
  layer: Layer | undefined;

  parent: Window | undefined;
  /** How many ancestors it has. */
  level = 0;
  readonly stack = new ChildStack();
  /** Its place among its siblings, which the parent's `stack` keeps. A greater rank is higher. */
  above: Window | undefined;
  below: Window | undefined;
  rank = 0;

  /** The outer corner of the border, from the parent's origin. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  borderWidth = 0;
  originX = 0;
  originY = 0;
  /** Shapes are relative to the window's origin. */
  boundingShape: Region | undefined;
  clipShape: Region | undefined;
  inputShape: Region | undefined;
  /** What its creator has been charged for them. */
  shapeBytes = 0;

  mapped = false;
  /** It and all its ancestors are mapped. An InputOnly window can be viewable too. */
  viewable = false;
  destroyed = false;
  /** The state last reported, kept only while a client selects VisibilityChange. */
  visibility: number | undefined;

  background: Fill | 'none' | 'parent' = 'none';
  border: Fill = 0;
  bitGravity: number = Gravity.Forget;
  winGravity: number = Gravity.NorthWest;
  backingStore = 0;
  backingPlanes = 0xffffffff;
  backingPixel = 0;
  saveUnder = false;
  overrideRedirect = false;
  colormap = NONE;
  cursor: Cursor | undefined;
  doNotPropagate = 0;
  /** Change it through `select`. */
  readonly eventMasks = new Map<Client, number>();
  allEventMasks = 0;
  /** By atom, oldest first. */
  readonly properties = new Map<number, Property>();

  /** What clipping.ts has worked out since the last change nearby. */
  knownOuter: Region | undefined;
  knownInside: Region | undefined;
  knownOwn: Region | undefined;

  constructor(
    readonly server: Server,
    readonly id: number,
    kind: WindowKind,
    surface: Surface,
  ) {
    super();
    this.windowClass = kind.windowClass;
    this.depth = kind.depth;
    this.visual = kind.visual;
    this.surface = surface;
  }

  /** Bottom first. */
  get children(): readonly Window[] {
    return this.stack.all;
  }

  get isInputOnly(): boolean {
    return this.windowClass === WindowClass.InputOnly;
  }

  /** It is viewable and has pixels. */
  get shows(): boolean {
    return this.viewable && !this.isInputOnly;
  }

  /** The box around the border, on the screen. */
  get outerRect(): Rect {
    const border = this.borderWidth;
    return {
      x: this.originX - border,
      y: this.originY - border,
      width: this.width + 2 * border,
      height: this.height + 2 * border,
    };
  }

  clip(includeInferiors: boolean): Region {
    if (!includeInferiors) return visibleOwn(this);
    this.server.layers.present(this);
    return visibleInside(this);
  }

  forgetClips(): void {
    this.knownOuter = this.knownInside = this.knownOwn = undefined;
  }

  /** Its whole shaped outline on the screen, border included, whatever covers it. */
  outerRegion(): Region {
    const { x, y, width, height } = this.outerRect;
    return this.within(Region.rect(x, y, width, height), this.boundingShape);
  }

  /** The same, without the border. */
  innerRegion(): Region {
    const box = Region.rect(this.originX, this.originY, this.width, this.height);
    return this.within(this.within(box, this.boundingShape), this.clipShape);
  }

  /** A clip shape makes a border of whatever it leaves out. */
  get hasBorder(): boolean {
    return this.borderWidth > 0 || this.clipShape !== undefined;
  }

  private within(region: Region, shape: Region | undefined): Region {
    return shape ? region.intersect(shape.translate(this.originX, this.originY)) : region;
  }

  isInferiorOf(other: Window): boolean {
    let ancestor = this.parent;
    while (ancestor && ancestor.level > other.level) ancestor = ancestor.parent;
    return ancestor === other;
  }

  /** The highest mapped child whose bounding and input shapes hold this point of the screen. */
  childAt(rootX: number, rootY: number): Window | undefined {
    const point = { x: rootX - this.originX, y: rootY - this.originY, width: 1, height: 1 };
    return this.stack.mappedIn(point).find((child) => {
      const x = rootX - child.originX;
      const y = rootY - child.originY;
      if (child.inputShape && !child.inputShape.contains(x, y)) return false;
      // X.Org finds a shaped child only where its ancestors do not clip it.
      const shape = child.boundingShape;
      return !shape || (shape.contains(x, y) && !confinedTo(this, Region.rect(rootX, rootY, 1, 1)).isEmpty);
    });
  }

  /** This window and its inferiors, parents first and higher siblings first. A refused child hides its subtree. */
  subtree(accepts?: (child: Window) => boolean): Window[] {
    const found: Window[] = [];
    const pending: Window[] = [this];
    for (let window = pending.pop(); window; window = pending.pop()) {
      found.push(window);
      for (let child = window.stack.bottom; child; child = child.above) {
        if (!accepts || accepts(child)) pending.push(child);
      }
    }
    return found;
  }

  select(client: Client, mask: number): void {
    if (mask) this.eventMasks.set(client, mask);
    else this.eventMasks.delete(client);
    this.allEventMasks = 0;
    for (const selected of this.eventMasks.values()) this.allEventMasks |= selected;
  }

  /** Sends the event to each client that selected any of `mask` here, and says whether there was one. */
  deliver(mask: number, event: XEvent): boolean {
    if (!(this.allEventMasks & mask)) return false;
    let delivered = false;
    for (const [client, selected] of this.eventMasks) {
      if (!(selected & mask) || client.closed) continue;
      client.send(event);
      delivered = true;
    }
    return delivered;
  }

  /** Reports a change to this window's StructureNotify clients, then to its parent's SubstructureNotify clients. */
  announce(event: Extract<XEvent, { subject: number }>): void {
    this.deliver(EventMask.StructureNotify, event);
    if (this.parent && this.parent.allEventMasks & EventMask.SubstructureNotify) {
      this.parent.deliver(EventMask.SubstructureNotify, { ...event, window: this.parent.id });
    }
  }

  get geometry(): Geometry {
    return { x: this.x, y: this.y, width: this.width, height: this.height, borderWidth: this.borderWidth };
  }

  /** Sets its place in its parent, and the origins and levels of it and its inferiors. Nothing is drawn or reported. */
  place(geometry: Geometry): void {
    this.x = geometry.x;
    this.y = geometry.y;
    this.width = geometry.width;
    this.height = geometry.height;
    this.borderWidth = geometry.borderWidth;
    this.parent?.stack.update(this);
    for (const window of this.subtree()) {
      const { parent } = window;
      if (!parent) continue;
      window.originX = parent.originX + window.x + window.borderWidth;
      window.originY = parent.originY + window.y + window.borderWidth;
      window.level = parent.level + 1;
      window.forgetClips();
    }
  }

  /** A client other than `requester` that has selected any of `mask`. It may have closed and retained its resources. */
  otherSelector(mask: number, requester: Client): Client | undefined {
    if (!(this.allEventMasks & mask)) return undefined;
    for (const [client, selected] of this.eventMasks) if (selected & mask && client !== requester) return client;
    return undefined;
  }

  /** The client that gets `requester`'s requests of this kind as events, if there is one. */
  redirector(mask: number, requester: Client): Client | undefined {
    const client = this.otherSelector(mask, requester);
    return client?.closed ? undefined : client;
  }
}
