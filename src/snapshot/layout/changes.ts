import type { Layout, LayoutNode } from '../../formats/layout.js';
import { intersectRects, type Rect } from '../../support/geometry.js';
import { type Differences, MARK } from '../differences.js';
import { counted, formatSize, printable, quoted } from '../wording.js';
import { geometryOf, insideBorder, type Placed, walkLayout } from './walk.js';

const LONGEST_VALUE = 60;

/**
 * Says in words what changed between two pictures, causes before their effects on geometry.
 * With only one layout it can still name the widgets that the differing pixels lie in.
 */
export function describeChanges(was: Layout | undefined, now: Layout | undefined, found: Differences): string[] {
  const before = walkLayout(was);
  const after = walkLayout(now);
  if (!was || !now) {
    const only = now ? after : before;
    return repainted(only, only, found, new Set());
  }
  const beforeByKey = new Map(before.map((placed) => [placed.key, placed]));
  const causes = was.scale === now.scale ? [] : [`the scale changed from ${was.scale} to ${now.scale}`];
  const effects: string[] = [];
  const explained = new Set<string>();
  for (const placed of after) {
    const old = beforeByKey.get(placed.key);
    if (!old) continue;
    const geometry = geometryChanges(geometryOf(old, was.scale), geometryOf(placed, now.scale));
    const contents = contentChanges(old.node, placed.node, was.scale, now.scale);
    const name = printable(placed.path);
    if (geometry.length + contents.length > 0) {
      const sentence = geometry.length > 0 ? [`${name} ${geometry.join(' and ')}`, ...contents].join('; ') : undefined;
      (contents.length > 0 ? causes : effects).push(sentence ?? `${name}: ${contents.join('; ')}`);
      explained.add(placed.key);
    }
    if (old.node.x !== placed.node.x || old.node.y !== placed.node.y) explained.add(placed.key);
  }
  return [
    ...causes,
    ...absentFrom(before, after).map((placed) => `${title(placed)} is new`),
    ...absentFrom(after, before).map((placed) => `${title(placed)} is gone`),
    ...repainted(before, after, found, explained),
    ...effects,
  ];
}

function title({ path, node }: Placed): string {
  return `${printable(path)} (${printable(node.class)})`;
}

/** The tops of the subtrees of `all` that `other` lacks. */
function absentFrom(other: readonly Placed[], all: readonly Placed[]): Placed[] {
  const keys = new Set(other.map(({ key }) => key));
  return all.filter(({ key, parent }) => !keys.has(key) && (!parent || keys.has(parent.key)));
}

function geometryChanges(was: Rect, now: Rect): string[] {
  const moves = [distance(now.x - was.x, 'right', 'left'), distance(now.y - was.y, 'down', 'up')].filter(
    (move) => move !== '',
  );
  const changes = moves.length > 0 ? [`moved ${moves.join(', ')}`] : [];
  const growth = [now.width - was.width, now.height - was.height];
  if (growth.some((amount) => amount !== 0)) {
    const verb = Math.min(...growth) >= 0 ? 'grew' : Math.max(...growth) <= 0 ? 'shrank' : 'changed size';
    changes.push(`${verb} from ${formatSize(was)} to ${formatSize(now)}`);
  }
  return changes;
}

function distance(pixels: number, forward: string, back: string): string {
  return pixels === 0 ? '' : `${Math.abs(pixels)} px ${pixels > 0 ? forward : back}`;
}

function contentChanges(was: LayoutNode, now: LayoutNode, oldScale: number, newScale: number): string[] {
  const pairs: [string, string, string][] = [
    ['class', was.class, now.class],
    [wordForText(now.class), was.text ?? '', now.text ?? ''],
    ['border width', `${was.borderWidth / oldScale}`, `${now.borderWidth / newScale}`],
  ];
  for (const [name, value] of Object.entries(now.look ?? {})) {
    // A resource that only one side records is a difference between releases, not between pictures.
    if (was.look && Object.hasOwn(was.look, name)) pairs.push([printable(name), was.look[name], value]);
  }
  return pairs
    .filter(([, from, to]) => from !== to)
    .map(([name, from, to]) => `its ${name} changed from ${excerpt(from, to)} to ${excerpt(to, from)}`);
}

function wordForText(className: string): string {
  if (className.endsWith('Shell')) return 'title';
  return /Text|Window|List/.test(className) ? 'text' : 'label';
}

/** A value, cut down to where it departs from `other` if it is long. A single word needs no quotes. */
function excerpt(value: string, other: string): string {
  if (value.length <= LONGEST_VALUE && /^[\p{L}\p{N}#_-]+$/u.test(value)) return value;
  if (Math.max(value.length, other.length) <= LONGEST_VALUE) return quoted(value);
  let same = 0;
  while (same < value.length && value[same] === other[same]) same++;
  const from = Math.max(0, same - LONGEST_VALUE / 3);
  const to = from + LONGEST_VALUE;
  return quoted(`${from > 0 ? '…' : ''}${value.slice(from, to)}${to < value.length ? '…' : ''}`);
}

/** The widgets that show differing pixels although nothing recorded about them changed. */
function repainted(before: Placed[], after: Placed[], found: Differences, explained: ReadonlySet<string>): string[] {
  const { box, marks, width } = found;
  if (!box || after.length === 0) return [];
  const newOwners = ownersIn(box, after);
  const oldOwners = before === after ? newOwners : ownersIn(box, before);
  const oldIndex = new Map(before.map(({ key }, index) => [key, index]));
  const partners = after.map(({ key }) => (explained.has(key) ? undefined : oldIndex.get(key)));
  const counts = new Uint32Array(after.length);
  for (let y = 0, at = 0; y < box.height; y++) {
    for (let x = 0; x < box.width; x++, at++) {
      const owner = newOwners[at];
      const differs = marks[(box.y + y) * width + box.x + x] === MARK.differs;
      if (differs && owner >= 0 && partners[owner] === oldOwners[at]) counts[owner]++;
    }
  }
  return after
    .map((placed, index) => ({ placed, count: counts[index] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ placed, count }) => `${printable(placed.path)} differs in ${counted(count, 'pixel')}`);
}

/** For each pixel of `box`, the index of the topmost node there, or -1. */
function ownersIn(box: Rect, all: readonly Placed[]): Int32Array {
  const owners = new Int32Array(box.width * box.height).fill(-1);
  const rooms = new Map<Placed | undefined, Rect | undefined>([[undefined, box]]);
  all.forEach((placed, index) => {
    const room = rooms.get(placed.parent);
    const shown = room && intersectRects(room, placed.node);
    if (!shown) return;
    rooms.set(placed, intersectRects(shown, insideBorder(placed.node)));
    for (let y = shown.y; y < shown.y + shown.height; y++) {
      const from = (y - box.y) * box.width + shown.x - box.x;
      owners.fill(index, from, from + shown.width);
    }
  });
  return owners;
}
