import { InputError, type Place } from '../support/input-error.js';
import type { Application } from './application.js';
import type { Core } from './core.js';
import type { Requested, XtObject } from './object.js';
import type { Values } from './resource.js';
import { constraintResources, fetchResources, findResource, type PlaceOf } from './resource-values.js';
import type { WidgetClass } from './widget-class.js';

const MAX_WIDGETS = 100_000;
const MAX_NESTING = 200;

export interface CreateOptions {
  /** Where in a file each value was written, for messages. */
  readonly placeOf?: PlaceOf;
}

/** Makes an unmanaged widget. A shell with a parent becomes one of its popups. */
export function createWidget<W extends XtObject>(
  app: Application,
  widgetClass: WidgetClass<W>,
  name: string,
  parent: Core | undefined,
  given: Values,
  { placeOf }: CreateOptions,
): W {
  const widget = new widgetClass({ app, name, parent });
  checkPlace(widget, parent);
  const values = widget.forwardValues(given, placeOf);
  for (const key in values) {
    if (findResource(widget, key, placeOf?.(key)).access === 'read') {
      throw new InputError(`${key} of "${name}" can only be read`, placeOf?.(key));
    }
  }
  const search = (parent?.searchList ?? app.database.root).descend(name, widget.resourceClass);
  widget.searchList = search;
  const source = { values, search, placeOf };
  const fields = widget as unknown as Record<string, unknown>;
  const specified = [
    ...fetchResources(widget, widgetClass.info.resources, fields, source),
    ...fetchResources(widget, constraintResources(widget), widget.constraints, source),
  ];
  const { width = 0, height = 0 } = fields as { width?: number; height?: number };
  const requested: Requested = { width, height, has: (key) => specified.includes(key) };
  app.widgetCount++;
  widget.initialize(requested);
  if (parent) parent.adopt(widget, requested);
  return widget;
}

export function checkWidgetCount(count: number, place?: Place): void {
  if (count > MAX_WIDGETS) throw new InputError('an application may have 100,000 widgets at most', place);
}

function checkPlace(widget: XtObject, parent: Core | undefined): void {
  const what = `${widget.className} "${widget.name}"`;
  checkWidgetCount(widget.app.widgetCount + 1);
  if (!parent) {
    if (!widget.isShell()) throw new InputError(`${what} needs a parent, since it is no shell`);
    return;
  }
  if (widget.path.length > MAX_NESTING) throw new InputError(`widgets may be nested ${MAX_NESTING} deep at most`);
  if (parent.beingDestroyed) throw new InputError(`cannot add ${what} to "${parent.name}", which was destroyed`);
  if (widget.isShell() || !widget.isRectObject()) return;
  const refusal = parent.isComposite()
    ? parent.refuseChild(widget)
    : widget.isWidget() && !parent.hasParts && 'it takes no children';
  if (refusal) throw new InputError(`${parent.className} "${parent.name}" cannot hold ${what}: ${refusal}`);
}
