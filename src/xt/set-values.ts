import { InputError } from '../support/input-error.js';
import { GEOMETRY_FIELDS, type Geometry, type GeometryRequest, negotiate } from './geometry.js';
import type { Change, XtObject } from './object.js';
import type { RectObject } from './rect-object.js';
import type { Values } from './resource.js';
import { convertValue, findResource, holderOf, type PlaceOf } from './resource-values.js';

const MAX_COMPROMISES = 100;

/** XtSetValues. Every value is converted before any is stored, so a bad one changes nothing. */
export function setValues(widget: XtObject, given: Values, placeOf?: PlaceOf): void {
  if (widget.destroyed) throw new InputError(`cannot change "${widget.name}", which was destroyed`);
  const values = convertAll(widget, widget.forwardValues(given, placeOf), placeOf);
  const old: Record<string, unknown> = {};
  for (const name of widget.widgetClass.info.resources.keys()) old[name] = (widget as unknown as Values)[name];
  const oldConstraints = { ...widget.constraints };
  for (const [name, value] of values) holderOf(widget, name)[name] = value;

  const change: Change = {
    old: old as unknown as XtObject,
    oldConstraints,
    given: (...names) => names.some((name) => values.has(name)),
    differs: (...names) =>
      names.some((name) => holderOf(widget, name)[name] !== (name in old ? old : oldConstraints)[name]),
  };
  let redraw = widget.changed(change);
  if (!widget.isRectObject()) return;
  if (!widget.isShell() && widget.parent?.isComposite() && widget.parent.constraintsChanged(widget, change))
    redraw = true;
  askForGeometry(widget, old as unknown as Geometry, change);
  if (redraw) widget.redraw();
}

function convertAll(widget: XtObject, given: Values, placeOf: PlaceOf | undefined): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const name in given) {
    const place = placeOf?.(name);
    const resource = findResource(widget, name, place);
    if (given[name] === undefined) continue;
    if (resource.access) {
      const rule = resource.access === 'read' ? 'can only be read' : 'can be given only when the widget is created';
      throw new InputError(`${name} of "${widget.name}" ${rule}`, place);
    }
    values.set(name, convertValue(widget, name, resource, given[name], place));
  }
  return values;
}

/** Geometry is the parent's to decide, so new values are put back and turned into a request. */
function askForGeometry(widget: RectObject, old: Geometry, change: Change): void {
  if (GEOMETRY_FIELDS.every((field) => widget[field] === old[field])) return;
  let request: GeometryRequest | undefined = {};
  for (const field of GEOMETRY_FIELDS) {
    if (widget[field] !== old[field] || change.given(field)) request[field] = widget[field];
    widget[field] = old[field];
  }
  for (let round = 0; request && round < MAX_COMPROMISES; round++) {
    const answer = negotiate(widget, request);
    if (answer === 'done') return;
    if (answer === 'yes') break;
    request = widget.considerCompromise(request, answer === 'no' ? undefined : answer);
  }
  if (widget.width !== old.width || widget.height !== old.height) widget.resized();
}
