import type { Size } from '../../support/geometry.js';
import type { RectObject } from '../../xt/rect-object.js';

export interface MenuMargins {
  readonly topMargin: number;
  readonly bottomMargin: number;
  readonly leftMargin: number;
  readonly rightMargin: number;
}

/**
 * Places entries, which have their own sizes, in as many columns as `maxHeight` calls for, below a title.
 * Returns the menu's size.
 */
export function placeEntries(
  entries: readonly RectObject[],
  title: RectObject | undefined,
  { topMargin, bottomMargin, leftMargin, rightMargin }: MenuMargins,
  maxHeight: number,
): Size {
  const top = topMargin + (title?.height ?? 0);
  const columns = [{ entries: [] as RectObject[], width: 0, bottom: top }];
  for (const entry of entries) {
    let column = columns[columns.length - 1];
    if (column.entries.length > 0 && column.bottom + entry.height + bottomMargin > maxHeight) {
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
