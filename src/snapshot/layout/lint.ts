import type { Layout } from '../../formats/layout.js';
import { intersectRects, type Rect, type Size, uniteRects } from '../../support/geometry.js';
import { formatSize, printable, quoted } from '../wording.js';
import { insideBorder, type Placed, walkLayout } from './walk.js';

export interface LintFinding {
  readonly rule: 'clipped' | 'overlap' | 'outside';
  /** The widget's path, such as `form.ok`. */
  readonly widget: string;
  readonly message: string;
  /** The size of the window at which it was found, when several were tried. */
  readonly size?: Size;
}

/** The part of a screen that linting needs. */
export interface Resizable {
  layout(): Layout;
  resize(size: Size): unknown;
}

/** Finds clipped labels, overlapping siblings and children outside their parent. */
export function lintLayout(layout: Layout): LintFinding[] {
  const all = walkLayout(layout);
  const families = new Map<Placed, Placed[]>();
  for (const placed of all) {
    // What a viewport scrolls lies under its scrollbars.
    if (!placed.parent || placed.parent.node.scrolls || placed.node.floats) continue;
    if (!families.get(placed.parent)?.push(placed)) families.set(placed.parent, [placed]);
  }
  return [
    ...all.flatMap((placed) => clipped(placed, layout.scale) ?? []),
    ...[...families.values()].flatMap((siblings) => overlaps(siblings, layout.scale)),
    ...all.flatMap((placed) => outside(placed, layout.scale) ?? []),
  ];
}

/** Lints a screen as it is, or else at each of `sizes` in turn, after which its window gets its old size back. */
export function lintScreen(screen: Resizable, { sizes }: { readonly sizes?: readonly Size[] } = {}): LintFinding[] {
  const layout = screen.layout();
  if (!sizes?.length) return lintLayout(layout);
  const findings = sizes.flatMap(({ width, height }) => {
    screen.resize({ width, height });
    return lintLayout(screen.layout()).map((finding) => ({ ...finding, size: { width, height } }));
  });
  const shell = layout.windows.find((window) => !window.floats);
  if (shell) screen.resize(unscaled(insideBorder(shell), layout.scale));
  return findings;
}

export function formatFinding({ message, size }: LintFinding): string {
  return size ? `at ${formatSize(size)}: ${message}` : message;
}

function finding(rule: LintFinding['rule'], { path }: Placed, predicate: string): LintFinding {
  return { rule, widget: path, message: `${printable(path)} ${predicate}` };
}

function unscaled({ width, height }: Size, scale: number): Size {
  return { width: width / scale, height: height / scale };
}

function clipped(placed: Placed, scale: number): LintFinding | undefined {
  const { needs, text } = placed.node;
  const has = insideBorder(placed.node);
  if (!needs || (needs.width <= has.width && needs.height <= has.height)) return undefined;
  const sizes = `needs ${formatSize(unscaled(needs, scale))} and has ${formatSize(unscaled(has, scale))}`;
  return finding('clipped', placed, `is clipped: ${text ? quoted(text) : 'it'} ${sizes}`);
}

/** Only the inside counts, because shells and panes push their children's borders out of sight on purpose. */
function outside(placed: Placed, scale: number): LintFinding | undefined {
  const { node, parent } = placed;
  if (!parent || parent.node.scrolls || node.floats) return undefined;
  const child = insideBorder(node);
  const room = insideBorder(parent.node);
  const sides = Object.entries({
    left: room.x - child.x,
    top: room.y - child.y,
    right: child.x + child.width - room.x - room.width,
    bottom: child.y + child.height - room.y - room.height,
  }).filter(([, excess]) => excess > 0);
  if (sides.length === 0) return undefined;
  const amounts = sides.map(([side, excess]) => `${excess / scale} px at the ${side}`).join(' and ');
  return finding('outside', placed, `reaches outside ${printable(parent.path)} by ${amounts}`);
}

/** Sweeps along the axis on which the siblings spread most, and names at most one overlap for each. */
function overlaps(siblings: readonly Placed[], scale: number): LintFinding[] {
  const box = siblings.reduce<Rect>((sum, { node }) => uniteRects(sum, node), siblings[0].node);
  const crowding = (extent: keyof Size): number =>
    siblings.reduce((sum, { node }) => sum + node[extent], 0) / box[extent];
  const [start, extent] =
    crowding('width') < crowding('height') ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const sorted = siblings.toSorted((a, b) => a.node[start] - b.node[start]);
  return sorted.flatMap((first, index) => {
    const end = first.node[start] + first.node[extent];
    for (let next = index + 1; next < sorted.length && sorted[next].node[start] < end; next++) {
      const { node, path } = sorted[next];
      const shared = intersectRects(first.node, node);
      // Neighbours may share a border.
      if (shared && (intersectRects(shared, insideBorder(node)) || intersectRects(shared, insideBorder(first.node)))) {
        return finding('overlap', first, `overlaps ${printable(path)} by ${formatSize(unscaled(shared, scale))}`);
      }
    }
    return [];
  });
}
