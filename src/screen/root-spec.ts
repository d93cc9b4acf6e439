// What `mount` takes. Each type waits until the class has been inferred: a plain `SpecOf` would leave the parameters of
// the children's callbacks untyped.

import type { Kit, WidgetClass, XtObject } from '../xt/index.js';
import type { SpecOf, WidgetSpec } from './mount.js';

/** A tree whose root names its class in the kit. */
export type NamedRoot<Name, K extends Kit> = Extract<WidgetSpec<K>, { readonly class: Name }> & {
  readonly class: Name;
};

/** A tree whose root gives the class itself. */
export type ClassRoot<W extends XtObject, K extends Kit> = { readonly class: WidgetClass<W> } & NoInfer<
  W extends unknown ? SpecOf<unknown, W, K> : never
>;
