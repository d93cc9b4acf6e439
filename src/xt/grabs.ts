import type { XtObject } from './object.js';

interface Grab {
  readonly widget: XtObject;
  readonly exclusive: boolean;
  readonly springLoaded: boolean;
}

/** The modal cascade: the popups to which an application confines its input. */
export class GrabList {
  /** The latest comes last. */
  private grabs: readonly Grab[] = [];

  add(widget: XtObject, exclusive: boolean, springLoaded = false): void {
    this.grabs = [...this.grabs, { widget, exclusive: exclusive || springLoaded, springLoaded }];
  }

  /** Ends a widget's grab and all later ones. */
  remove(widget: XtObject): void {
    const index = this.grabs.findLastIndex((grab) => grab.widget === widget);
    if (index >= 0) this.grabs = this.grabs.slice(0, index);
  }

  /** The grabs back to the latest exclusive one. */
  private get active(): readonly Grab[] {
    return this.grabs.slice(
      Math.max(
        0,
        this.grabs.findLastIndex((grab) => grab.exclusive),
      ),
    );
  }

  /** Whether input may reach a widget. */
  admits(widget: XtObject): boolean {
    if (this.grabs.length === 0) return true;
    const { path } = widget;
    return this.active.some((grab) => path.includes(grab.widget));
  }

  /** The popup that also gets all button and key events. */
  get springLoaded(): XtObject | undefined {
    return this.active.find((grab) => grab.springLoaded)?.widget;
  }
}
