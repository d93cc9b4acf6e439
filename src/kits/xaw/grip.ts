import type { XEvent } from '../../client/index.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { callbacks } from '../../xt/types/basic.js';
import { pixelType } from '../../xt/types/display.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { Simple } from './simple.js';

export interface GripCall {
  readonly event: XEvent;
  readonly params: readonly string[];
}

export class Grip extends subclass(Simple, {
  name: 'Grip',
  description: 'A small square to drag, as between the panes of a Paned.',
  resources: {
    foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'Its colour; `background` has no effect.'),
    callback: callbacks<GripCall>("Called by `GripAction`, with the event and the action's parameters."),
  },
  defaults: { width: 8, height: 8, borderWidth: 0 },
}) {
  static readonly actions: Actions<Grip> = {
    GripAction: (grip, event, params) => grip.callCallbacks(grip.callback, { event, params }),
  };

  override describe(): Description {
    return { ...super.describe(), floats: true };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.background = this.foreground;
  }

  override changed(change: Change<this>): boolean {
    this.background = this.foreground;
    return super.changed(change);
  }
}
