import type { Region } from '../../client/index.js';
import type { Size } from '../../support/geometry.js';
import { orientationType } from '../../xmu/converters.js';
import { Composite } from '../../xt/composite.js';
import type { Core } from '../../xt/core.js';
import {
  applyRequest,
  type GeometryRequest,
  geometryOf,
  type ManagerAnswer,
  type Preference,
} from '../../xt/geometry.js';
import type { Requested } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { resource } from '../../xt/resource.js';
import { dimensionType } from '../../xt/types/basic.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { type Arrangement, BoxLayout } from './box-layout.js';
import { DISPLAY_LIST, decorate } from './display-list.js';
import { VALUE_ACTIONS } from './value-actions.js';

/** A Viewport that follows its child narrows by a scrollbar's width at each of them. */
const MAX_REQUESTS = 10;

export class Box extends subclass(Composite, {
  name: 'Box',
  description: 'Packs its children in rows, in order.',
  resources: {
    displayList: DISPLAY_LIST,
    hSpace: resource(dimensionType, 'HSpace', 4, 'The space left and right of each child.'),
    vSpace: resource(dimensionType, 'VSpace', 4, 'The space above and below each row.'),
    orientation: resource(
      orientationType,
      'Orientation',
      'vertical',
      'Whether it prefers to be narrow or to be one row.',
    ),
  },
  compress: { motion: true, enterLeave: true },
}) {
  static readonly actions: Actions<Core> = VALUE_ACTIONS;

  /** The last question from the parent, with its answer, which is given again as long as the question is the same. */
  private lastQuery: { width?: number; height?: number; preferred: Size } | undefined;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.width ||= Math.max(1, this.hSpace);
    this.height ||= Math.max(1, this.vSpace);
  }

  private get layout(): BoxLayout {
    return new BoxLayout(this.managedChildren, this.hSpace, this.vSpace, this.narrowest);
  }

  protected get narrowest(): number {
    return this.managedChildren.reduce((widest, child) => Math.max(widest, child.width), 0) + this.hSpace;
  }

  /** `mayGrow` says that the layout is a proposal, and not one for the size that the box has. */
  protected arrange(width: number, height: number, mayGrow = true): Arrangement {
    const { layout } = this;
    return this.orientation === 'vertical' ? layout.wrapped(width) : layout.inLine({ width, height }, mayGrow);
  }

  override resized(): void {
    const { places } = this.arrange(this.width, this.height, false);
    const hidden: Core[] = [];
    for (const [index, child] of this.managedChildren.entries()) {
      const { x, y } = places[index];
      if (x === child.x && y === child.y) continue;
      // Hidden while they move, so that none is drawn over by another on its way.
      if (child.isWidget() && child.window && child.mappedWhenManaged) {
        hidden.push(child);
        child.unmap();
      }
      child.moveTo(x, y);
    }
    for (const child of hidden) child.map();
  }

  override expose(area: Region): void {
    decorate(this, area);
  }

  override changeManaged(): void {
    this.askToFit();
    this.resized();
  }

  override manageGeometry(child: RectObject, request: GeometryRequest): ManagerAnswer {
    const { x = child.x, y = child.y, width, height, borderWidth } = request;
    if (x !== child.x || y !== child.y) return 'no';
    if (width === undefined && height === undefined && borderWidth === undefined) return 'yes';
    const before = geometryOf(child);
    applyRequest(child, request);
    if (!this.askToFit()) {
      applyRequest(child, before);
      return 'no';
    }
    this.resized();
    return 'yes';
  }

  /** Asks the parent for a size that holds the children. Offered too little, it wraps them anew and asks again. */
  private askToFit(): boolean {
    let needed: Size = this.arrange(this.width, this.height);
    let request = { width: needed.width, height: needed.height };
    for (let left = MAX_REQUESTS; left > 0; left--) {
      const answer = this.requestGeometry(request);
      if (answer === 'yes') return true;
      if (answer === 'no') return needed.width <= this.width && needed.height <= this.height;
      const { width = request.width, height = request.height } = answer;
      if (width >= needed.width && height >= needed.height) return this.requestGeometry({ width, height }) === 'yes';
      const lacksHeight = width === needed.width;
      needed = this.arrange(width, lacksHeight ? height : 0);
      request = lacksHeight ? { width: needed.width, height } : { width, height: needed.height };
    }
    return false;
  }

  override queryGeometry({ width, height }: GeometryRequest): Preference {
    if (width === undefined && height === undefined) return { answer: 'yes' };
    if (!this.lastQuery || !this.wasLastAsked({ width, height })) {
      this.lastQuery = { width, height, preferred: this.bestSize(width, height) };
    }
    const { preferred } = this.lastQuery;
    const answer = preferred.width === width && preferred.height === height ? 'yes' : 'almost';
    return { answer, width: preferred.width, height: preferred.height };
  }

  /** @internal */
  wasLastAsked({ width, height }: GeometryRequest): boolean {
    return this.lastQuery !== undefined && this.lastQuery.width === width && this.lastQuery.height === height;
  }

  /** The layout for a width or, given only a height, the narrowest one that keeps within it. */
  private bestSize(width: number | undefined, height: number | undefined): Size {
    const size = this.arrange(width ?? 0, 0);
    const isTooTall = width === undefined && height !== undefined && size.height > height;
    return isTooTall && this.orientation === 'vertical' ? this.layout.squeezed(0, height) : size;
  }
}
