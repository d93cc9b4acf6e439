import type { LayoutNode } from '../formats/layout.js';
import type { Window } from '../server/windows/window.js';

/** The server nests windows far deeper than a layout is worth following. */
const MAX_LEVELS = 200;

export function titleOf(window: Window): string | undefined {
  const { atoms } = window.server;
  for (const name of ['_NET_WM_NAME', 'WM_NAME']) {
    const property = window.properties.get(atoms.find(name) ?? 0);
    if (property?.format !== 8) continue;
    return Buffer.from(property.data).toString(property.type === atoms.find('UTF8_STRING') ? 'utf8' : 'latin1');
  }
  return undefined;
}

/** A real program's windows. One without a title is named by its order of creation among its siblings. */
export function windowLayout(
  window: Window,
  position: number,
  textIn: (window: Window) => string | undefined,
): LayoutNode {
  const text = textIn(window);
  const children = window.level < MAX_LEVELS ? window.children.toSorted((a, b) => a.id - b.id) : [];
  return {
    name: titleOf(window) || `window${position + 1}`,
    class: 'Window',
    ...window.outerRect,
    borderWidth: window.borderWidth,
    ...(text && { text }),
    children: children.flatMap((child, index) => (child.shows ? windowLayout(child, index, textIn) : [])),
  };
}
