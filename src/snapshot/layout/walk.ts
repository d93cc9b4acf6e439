import type { Layout, LayoutNode } from '../../formats/layout.js';
import type { Rect } from '../../support/geometry.js';

/** A widget or window with its place in the tree. */
export interface Placed {
  readonly node: LayoutNode;
  /** Unique in its layout: the names from the top down. Siblings of one name are `ok`, `ok#2`. */
  readonly key: string;
  /** How messages call it: the key without the application's shell. */
  readonly path: string;
  readonly parent?: Placed;
  readonly depth: number;
}

/** Every node in painting order: parents before children, lower windows before higher. */
export function walkLayout(layout: Layout | undefined): Placed[] {
  const all: Placed[] = [];
  const shell = layout?.windows.find((window) => window.class !== 'Window' && !window.floats);
  const visit = (nodes: readonly LayoutNode[], parent?: Placed): void => {
    const seen = new Map<string, number>();
    for (const node of nodes) {
      const count = (seen.get(node.name) ?? 0) + 1;
      seen.set(node.name, count);
      const name = count > 1 ? `${node.name}#${count}` : node.name;
      const key = parent ? `${parent.key}.${name}` : name;
      const path = parent && parent.node !== shell ? `${parent.path}.${name}` : name;
      const placed = { node, key, path, parent, depth: parent ? parent.depth + 1 : 0 };
      all.push(placed);
      visit(node.children, placed);
    }
  };
  visit(layout?.windows ?? []);
  return all;
}

/** Those called `name`, which may be a widget's own name or any tail of its path. */
export function findPlaced(all: readonly Placed[], name: string): Placed[] {
  return all.filter(({ key, node }) => node.name === name || `.${key}`.endsWith(`.${name}`));
}

export function insideBorder({ x, y, width, height, borderWidth }: LayoutNode): Rect {
  return { x: x + borderWidth, y: y + borderWidth, width: width - 2 * borderWidth, height: height - 2 * borderWidth };
}

/** As X reports geometry, in screen pixels: the corner within the parent, and the size inside the border. */
export function geometryOf({ node, parent }: Placed, scale: number): Rect {
  const origin = parent ? insideBorder(parent.node) : { x: 0, y: 0 };
  const { width, height } = insideBorder(node);
  return {
    x: (node.x - origin.x) / scale,
    y: (node.y - origin.y) / scale,
    width: width / scale,
    height: height / scale,
  };
}
