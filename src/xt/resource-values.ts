import type { SearchList } from '../client/resources/database.js';
import { didYouMean, formatPlace, InputError, type Place } from '../support/input-error.js';
import type { XtObject } from './object.js';
import type { Resource, Values } from './resource.js';

/** Where in a file a resource's value was written. */
export type PlaceOf = (resource: string) => Place | undefined;

const NO_RESOURCES: ReadonlyMap<string, Resource> = new Map();

/** The constraint resources that a widget has from its parent. Popups have none. */
export function constraintResources(widget: XtObject): ReadonlyMap<string, Resource> {
  return widget.parent && !widget.isShell() ? widget.parent.widgetClass.info.constraints : NO_RESOURCES;
}

export function findResource(widget: XtObject, name: string, place?: Place): Resource {
  const own = widget.widgetClass.info.resources;
  const constraints = constraintResources(widget);
  const found = own.get(name) ?? constraints.get(name);
  if (found) return found;
  const giver = Object.values(widget.app.kit).find(({ info }) => info.constraints.has(name));
  const hint = giver
    ? `; only the children of a ${giver.info.name} have it`
    : didYouMean(name, [...own.keys(), ...constraints.keys()]);
  throw new InputError(`${widget.className} "${widget.name}" has no resource "${name}"${hint}`, place);
}

/** The object that holds a resource's value. */
export function holderOf(widget: XtObject, name: string): Record<string, unknown> {
  const isOwn = widget.widgetClass.info.resources.has(name);
  return isOwn ? (widget as unknown as Record<string, unknown>) : widget.constraints;
}

export function getValue(widget: XtObject, name: string): unknown {
  findResource(widget, name);
  return holderOf(widget, name)[name];
}

/** Converts one value. An error names the widget, the resource and `place`. */
export function convertValue(
  widget: XtObject,
  name: string,
  { type }: Resource,
  given: unknown,
  place?: Place,
): unknown {
  try {
    return widget.app.convert(type, given, widget);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A fault inside a file that the value names keeps that file's place in its text.
    throw new InputError(`${name} of "${widget.name}": ${error.message}`, place);
  }
}

/**
 * Fills `holder` with a table's values: those given, else those in the database, else the defaults.
 * Returns the names that did not take their default.
 */
export function fetchResources(
  widget: XtObject,
  table: ReadonlyMap<string, Resource>,
  holder: Record<string, unknown>,
  { values, search, placeOf }: { values: Values; search: SearchList; placeOf?: PlaceOf },
): string[] {
  const specified: string[] = [];
  const { isEmpty } = search;
  // Until it is optimized, `for … of` makes two objects for each entry.
  table.forEach((resource, name) => {
    const given = values[name];
    let value: unknown;
    if (given !== undefined) {
      value = convertValue(widget, name, resource, given, placeOf?.(name));
    } else if (!isEmpty && resource.type.form !== 'code' && resource.access !== 'read') {
      value = fromDatabase(widget, name, resource, search);
    }
    if (value === undefined) value = convertValue(widget, name, resource, resource.default);
    else specified.push(name);
    holder[name] = value;
  });
  return specified;
}

export function fromDatabase(widget: XtObject, name: string, resource: Resource, search: SearchList): unknown {
  const entry = search.get(name, resource.className);
  if (!entry) return undefined;
  try {
    return convertValue(widget, name, resource, entry.value, entry.place);
  } catch (error) {
    if (!resource.type.lenient || !(error instanceof InputError)) throw error;
    widget.app.warn([formatPlace(entry.place), error.reason].filter(Boolean).join(': '));
    return undefined;
  }
}
