import type { Point, Size } from '../../support/geometry.js';
import type { RectObject } from '../../xt/rect-object.js';

export interface MenuMargins {
  readonly topMargin: number;
  readonly bottomMargin: number;
  readonly leftMargin: number;
  readonly rightMargin: number;
}

/** The most entries in a column. Those of one height are spread evenly; others fill each column in turn. */
function evenShare(entries: readonly RectObject[], room: number, hasTitle: boolean): number {
  const { length } = entries;
  const height = entries[0]?.height;
  if (!height || entries.some((entry) => entry.height !== height)) return length;
  const fitting = Math.max(1, Math.floor(room / height));
  if (length <= fitting) return length;
  // libXaw counts a last column that is exactly full as empty.
  const share = (length % fitting === 0 ? length - fitting : length) / Math.ceil(length / fitting);
  return hasTitle ? Math.floor(share) : Math.ceil(share);
}

/**
 * Places entries, which have their own sizes, in as many columns as `maxHeight` calls for, below a title.
 * With `spreads`, it evens the columns out. Returns the menu's size.
 */
export function placeEntries(
  entries: readonly RectObject[],
  title: RectObject | undefined,
  { topMargin, bottomMargin, leftMargin, rightMargin }: MenuMargins,
  maxHeight: number,
  spreads: boolean,
): Size {
  const top = topMargin + (title?.height ?? 0);
  const columns = [{ entries: [] as RectObject[], width: 0, bottom: top }];
  const share = spreads ? evenShare(entries, maxHeight - top - bottomMargin, title !== undefined) : entries.length;
  for (const entry of entries) {
    let column = columns[columns.length - 1];
    const isFull = column.entries.length >= share || column.bottom + entry.height + bottomMargin > maxHeight;
    if (column.entries.length > 0 && isFull) {
      column = { entries: [], width: 0, bottom: top };
      columns.push(column);
    }
    entry.y = column.bottom;
    column.entries.push(entry);
    column.bottom += entry.height;
    column.width = Math.max(column.width, entry.width);
  }
  const used = columns.reduce((sum, column) => sum + column.width, 0);
  const width = Math.max(used, title?.width ?? 0);
  let x = leftMargin;
  for (const column of columns) {
    const columnWidth = column.width + Math.trunc((width - used) / columns.length);
    for (const entry of column.entries) Object.assign(entry, { x, width: columnWidth });
    x += columnWidth;
  }
  const bottom = columns.reduce((lowest, column) => Math.max(lowest, column.bottom), 0);
  return { width: leftMargin + width + rightMargin, height: bottom + bottomMargin };
}

/**
 * A submenu lies level with its entry, on the side that the cascade has been opening to. At the screen's right edge the
 * cascade turns left, and at the left edge it starts again from there.
 */
export function placeSubmenu(
  submenu: RectObject,
  menu: RectObject,
  entry: RectObject,
  isGoingLeft: boolean,
): Point & { opensLeft: boolean } {
  const { width, height, borderWidth, display: screen } = submenu;
  const corner = menu.translateCoords(0, entry.y - borderWidth);
  const [left, right] = [corner.x - width, corner.x + menu.width];
  const opensLeft = isGoingLeft ? left >= 0 : right >= 0 && right + width > screen.width;
  const isTooLow = corner.y >= 0 && corner.y + height > screen.height;
  const y = Math.max(0, isTooLow ? screen.height - height - borderWidth : corner.y);
  return { x: opensLeft ? left : isGoingLeft ? 0 : right, y, opensLeft };
}
