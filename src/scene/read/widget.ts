import { InputError, type Place } from '../../support/input-error.js';
import type { MapNode, SceneNode } from '../document/node.js';
import { asMap, list, type Placed, placed, text, type Value } from '../document/values.js';

const STRUCTURE_KEYS = ['class', 'name', 'children', 'popups'];

/** Text, or lists and maps of it. */
export type Plain = string | null | readonly Plain[] | { readonly [key: string]: Plain };

export interface ResourceValue extends Placed<Plain> {
  /** For a value whose parts need their own places. */
  readonly node: SceneNode;
}

/** A widget as the scene describes it. Its class and resources are checked when it is created. */
export interface WidgetDescription {
  readonly className: Placed<string>;
  readonly name: string | undefined;
  readonly resources: ReadonlyMap<string, ResourceValue>;
  readonly children: readonly WidgetDescription[];
  readonly popups: readonly WidgetDescription[];
  readonly place: Place;
}

export const widget: Value<WidgetDescription> = {
  schema: { $ref: '#/definitions/widget' },
  read(node) {
    const map = asMap(node, 'a widget');
    const field = <T>(key: string, value: Value<T>): T | undefined => {
      const entry = map.entries.get(key);
      return entry && value.read(entry.value, key);
    };
    const className = field('class', placed(text));
    if (!className) throw new InputError('a widget needs "class"', node.place);
    return {
      className,
      name: field('name', text),
      resources: readResources(map, STRUCTURE_KEYS),
      children: field('children', widgets) ?? [],
      popups: field('popups', widgets) ?? [],
      place: node.place,
    };
  },
};

const widgets = list(widget);

export function readResources(map: MapNode, except: readonly string[]): Map<string, ResourceValue> {
  const resources = new Map<string, ResourceValue>();
  for (const [key, { keyPlace, value }] of map.entries) {
    if (except.includes(key)) continue;
    if (value.kind === 'empty') throw new InputError(`"${key}" has no value; write "" for empty text`, keyPlace);
    resources.set(key, { value: toPlain(value), place: keyPlace, node: value });
  }
  return resources;
}

export function toPlain(node: SceneNode): Plain {
  switch (node.kind) {
    case 'text':
      return node.text;
    case 'list':
      return node.items.map(toPlain);
    case 'map':
      return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, toPlain(value)]));
    case 'empty':
      return null;
  }
}
