import type { Layout } from '../../formats/layout.js';
import { formatRect, printable, quoted } from '../wording.js';
import { geometryOf, walkLayout } from './walk.js';

/**
 * The widget tree as text, one line a widget: `ok: Command 20x17+4+25 border 1 "OK"`.
 * The geometry is X's: the size inside the border, and the corner within the parent.
 */
export function formatTree(layout: Layout): string {
  return walkLayout(layout)
    .map((placed) => {
      const { name, class: className, borderWidth, text } = placed.node;
      const words = [`${printable(name)}:`, printable(className), formatRect(geometryOf(placed, layout.scale))];
      if (borderWidth > 0) words.push(`border ${borderWidth / layout.scale}`);
      if (text !== undefined) words.push(quoted(text));
      return '  '.repeat(placed.depth) + words.join(' ');
    })
    .join('\n');
}
