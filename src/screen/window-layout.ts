import type { LayoutNode } from '../formats/layout.js';
import type { Window } from '../server/windows/window.js';
import type { ProgramWidget } from './editres/program-widget.js';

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

/** What is known of programs' windows. */
export interface WindowFacts {
  textIn(window: Window): string | undefined;
  readonly widgets: ReadonlyMap<Window | undefined, ProgramWidget>;
}

/**
 * A real program's windows. One is named after its widget if the program has told us of that, else by its title, else
 * by its order of creation among its siblings.
 */
export function windowLayout(window: Window, position: number, facts: WindowFacts): LayoutNode {
  const text = facts.textIn(window);
  const widget = facts.widgets.get(window);
  const children = window.level < MAX_LEVELS ? window.children.toSorted((a, b) => a.id - b.id) : [];
  return {
    name: widget?.entry.name ?? (titleOf(window) || `window${position + 1}`),
    class: widget?.entry.className ?? 'Window',
    ...window.outerRect,
    borderWidth: window.borderWidth,
    ...(text && { text }),
    ...(widget && roleOf(widget)),
    children: [
      ...children.flatMap((child, index) => (child.shows ? windowLayout(child, index, facts) : [])),
      ...(widget?.children.flatMap(gadgetLayout) ?? []),
    ],
  };
}

/** The overlaps that Athena's classes mean to have. */
function roleOf({ entry, parent }: ProgramWidget): Pick<LayoutNode, 'scrolls' | 'floats'> {
  if (entry.className === 'Grip') return { floats: true };
  const isClip = entry.name === 'clip' && parent?.entry.className === 'Viewport';
  return isClip || entry.className === 'Porthole' ? { scrolls: true } : {};
}

function gadgetLayout({ entry, menuLabel, outerRect }: ProgramWidget): LayoutNode[] {
  if (!menuLabel || !outerRect) return [];
  return [
    {
      name: entry.name,
      class: entry.className,
      ...outerRect,
      borderWidth: 0,
      text: menuLabel.text.trim(),
      children: [],
    },
  ];
}
