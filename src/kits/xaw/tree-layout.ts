import { quotient } from '../../xt/geometry.js';

/** `along` runs from a node to its children, and `across` from one sibling to the next. */
export interface Extent {
  along: number;
  across: number;
}

export interface TreeNode {
  readonly size: Extent;
  readonly children: TreeNode[];
  /** What the layout finds. */
  readonly place: Extent;
}

interface Measured {
  readonly node: TreeNode;
  readonly depth: number;
  readonly children: Measured[];
  /** The box around the node and all below it. */
  readonly box: Extent;
  /** What the children's boxes take across, with a gap after each. */
  brood: number;
}

/** Places the nodes below `root`, which is not drawn, and returns the size of it all. A tree may be deep, so nothing recurs. */
export function layOutTree(root: TreeNode, gap: Extent): Extent {
  const measure = (node: TreeNode, depth: number): Measured => ({
    node,
    depth,
    children: [],
    box: { ...node.size },
    brood: 0,
  });
  const order = [measure(root, 0)];
  /** For each depth, the longest node. */
  const levels: number[] = [];
  for (const { node, depth, children } of order) {
    levels[depth] = Math.max(levels[depth] ?? 0, node.size.along);
    for (const child of node.children) children.push(measure(child, depth + 1));
    for (const child of children) order.push(child);
  }
  const parentsFirst = order.filter(({ children }) => children.length > 0);
  for (const entry of parentsFirst.toReversed()) {
    const { box, children } = entry;
    entry.brood = children.reduce((sum, child) => sum + child.box.across + gap.across, 0);
    box.along += gap.along + children.reduce((longest, child) => Math.max(longest, child.box.along), 0);
    box.across = Math.max(box.across, entry.brood - gap.across);
  }
  const total = { along: 0, across: 0 };
  for (const { node, depth, children, box, brood } of order) {
    let across = node.place.across + Math.max(0, quotient(node.size.across - brood, 2));
    total.along = Math.max(total.along, node.place.along + box.along);
    total.across = Math.max(total.across, across + box.across);
    for (const child of children) {
      Object.assign(child.node.place, {
        along: node.place.along + levels[depth] + (depth > 0 ? gap.along : 0),
        across,
      });
      across += child.box.across + gap.across;
    }
  }
  for (const { node, brood } of parentsFirst.toReversed()) if (node.size.across <= brood) centerOnChildren(node);
  return total;
}

/** A node never moves back, where it could meet the sibling before it. */
function centerOnChildren({ place, size, children }: TreeNode): void {
  const [first, last] = [children[0], children[children.length - 1]];
  const spare = last.place.across + last.size.across - first.place.across - size.across;
  place.across = Math.max(place.across, first.place.across + quotient(spare + 1, 2));
}
