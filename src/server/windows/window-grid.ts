import type { Rect } from '../../support/geometry.js';
import type { Window } from './window.js';

/** Windows of about one size. Each is filed under the cell of its corner, and is no larger than a cell. */
interface Layer {
  readonly shiftX: number;
  readonly shiftY: number;
  readonly cells: Map<number, Set<Window>>;
}

/** Whether the window's outer box meets `area`, which is relative to its parent's origin. */
export function overlapsInParent(window: Window, area: Rect): boolean {
  const borders = 2 * window.borderWidth;
  return (
    window.x < area.x + area.width &&
    window.y < area.y + area.height &&
    window.x + window.width + borders > area.x &&
    window.y + window.height + borders > area.y
  );
}

/** Cells are 16, 64, 256 and so on pixels a side. */
function shiftFor(size: number): number {
  let shift = 4;
  while (1 << shift < size) shift += 2;
  return shift;
}

function cellKey(column: number, row: number): number {
  return row * 0x8000 + column;
}

/** Finds siblings by place. */
export class WindowGrid {
  private readonly layers = new Map<number, Layer>();
  private readonly filed = new Map<Window, { layer: Layer; key: number }>();

  constructor(windows: readonly Window[]) {
    for (const window of windows) this.add(window);
  }

  add(window: Window): void {
    const shiftX = shiftFor(window.width + 2 * window.borderWidth);
    const shiftY = shiftFor(window.height + 2 * window.borderWidth);
    const layer = this.layers.get(cellKey(shiftX, shiftY)) ?? { shiftX, shiftY, cells: new Map() };
    this.layers.set(cellKey(shiftX, shiftY), layer);
    const key = cellKey(window.x >> shiftX, window.y >> shiftY);
    layer.cells.set(key, (layer.cells.get(key) ?? new Set()).add(window));
    this.filed.set(window, { layer, key });
  }

  remove(window: Window): void {
    const place = this.filed.get(window);
    if (!place) return;
    const cell = place.layer.cells.get(place.key);
    cell?.delete(window);
    if (cell?.size === 0) place.layer.cells.delete(place.key);
    this.filed.delete(window);
  }

  /** In no particular order. */
  find(area: Rect): Window[] {
    const found: Window[] = [];
    const search = (cell: Set<Window> | undefined): void => {
      if (cell) for (const window of cell) if (overlapsInParent(window, area)) found.push(window);
    };
    for (const { shiftX, shiftY, cells } of this.layers.values()) {
      const left = (area.x >> shiftX) - 1;
      const top = (area.y >> shiftY) - 1;
      const right = (area.x + area.width - 1) >> shiftX;
      const bottom = (area.y + area.height - 1) >> shiftY;
      if ((right - left + 1) * (bottom - top + 1) > cells.size || right - left >= 0x8000) {
        for (const cell of cells.values()) search(cell);
        continue;
      }
      for (let row = top; row <= bottom; row++) {
        for (let column = left; column <= right; column++) search(cells.get(cellKey(column, row)));
      }
    }
    return found;
  }
}
