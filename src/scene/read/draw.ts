// A DrawArea's `draw` list and the `draw` step, read so that each call keeps its line.

import { DrawCall } from '../../kits/draw/draw-call.js';
import { InputError } from '../../support/input-error.js';
import type { SceneNode } from '../document/node.js';
import { text, type Value } from '../document/values.js';
import { toPlain } from './widget.js';

const LIST_KEYS = ['calls', 'draw'];

export interface DrawStep {
  /** Default the scene's only DrawArea. */
  readonly widget: string | undefined;
  readonly calls: readonly DrawCall[];
}

/** A list of calls, one call, or text with a call on each line. */
export function readDrawCalls(node: SceneNode): DrawCall[] {
  const { place } = node;
  if (node.kind === 'list') return node.items.map((item) => new DrawCall(toPlain(item), item.place));
  if (node.kind !== 'text') return [new DrawCall(toPlain(node), place)];
  return node.text.split('\n').flatMap((line, index) => {
    return line.trim() ? new DrawCall(line, { ...place, line: (place.line ?? 1) + index }) : [];
  });
}

export const drawStep: Value<DrawStep> = {
  schema: {
    type: ['array', 'object', 'string'],
    properties: { widget: text.schema, calls: { type: ['array', 'object', 'string'] } },
  },
  read(node) {
    if (node.kind !== 'map') return { widget: undefined, calls: readDrawCalls(node) };
    const widget = node.entries.get('widget');
    const rest = [...node.entries].filter(([key]) => key !== 'widget');
    if (rest.length === 0) throw new InputError('draw needs "calls"', node.place);
    return {
      widget: widget && text.read(widget.value, 'widget'),
      calls: rest.flatMap(([key, { keyPlace, value }]) =>
        LIST_KEYS.includes(key) ? readDrawCalls(value) : new DrawCall({ [key]: toPlain(value) }, keyPlace),
      ),
    };
  },
};
