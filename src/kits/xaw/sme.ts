import type { GeometryRequest, Preference } from '../../xt/geometry.js';
import type { Requested } from '../../xt/object.js';
import { RectObject } from '../../xt/rect-object.js';
import { callbacks } from '../../xt/types/basic.js';
import { subclass } from '../../xt/widget-class.js';
import { INTERNATIONAL } from './lettering.js';

/** A menu entry. It has no window, and draws in its menu's. */
export class Sme extends subclass(RectObject, {
  name: 'Sme',
  description: 'A blank menu entry, and the base of the others.',
  resources: { callback: callbacks('Called when the entry is chosen.'), international: INTERNATIONAL },
}) {
  /** The name of the menu that opens beside it, if one does. */
  get submenuName(): string | null {
    return null;
  }

  /** Whether it is its menu's current entry. */
  protected get isActive(): boolean {
    const menu = this.windowed;
    return 'activeEntry' in menu && menu.activeEntry === this;
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.borderWidth = 0;
  }

  override queryGeometry(_intended: GeometryRequest): Preference {
    return { answer: this.width === 1 ? 'no' : 'almost', width: 1 };
  }

  // The menu calls these.

  draw(): void {}

  /** The pointer has come onto it. */
  highlight(): void {}

  unhighlight(): void {}

  notify(): void {
    this.callCallbacks(this.callback, undefined);
  }
}
