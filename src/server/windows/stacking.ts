import { Region } from '../../raster/region.js';
import type { Client } from '../client.js';
import { EventMask, StackMode } from '../constants.js';
import { checkEnum } from '../errors.js';
import { Rearrangement } from './rearrangement.js';
import { type Geometry, Window } from './window.js';

const Direction = { RaiseLowest: 0, LowerHighest: 1 } as const;

/** The window's shaped outline in its parent, were it to have this geometry. */
function outlineAt(window: Window, { x, y, width, height, borderWidth }: Geometry): Region {
  const box = Region.rect(x, y, width + 2 * borderWidth, height + 2 * borderWidth);
  // X.Org lays the shape from the border's corner for this test, not from the origin.
  return window.boundingShape ? box.intersect(window.boundingShape.translate(x, y)) : box;
}

/** The mapped siblings that overlap the window at this geometry. */
function overlapping(window: Window, parent: Window, geometry: Geometry): Window[] {
  const outline = outlineAt(window, geometry);
  if (!window.mapped || outline.isEmpty) return [];
  return parent.stack
    .mappedIn(outline.extents)
    .filter((sibling) => sibling !== window && !outline.intersect(outlineAt(sibling, sibling.geometry)).isEmpty);
}

/** The sibling that a ConfigureWindow leaves just below the window; none at the bottom. */
export function siblingToRestOn(
  window: Window,
  parent: Window,
  geometry: Geometry,
  stackMode: number,
  sibling: Window | undefined,
): Window | undefined {
  const skipSelf = (other: Window | undefined): Window | undefined => (other === window ? window.below : other);
  if (stackMode === StackMode.Above) return sibling ?? skipSelf(parent.stack.top);
  if (stackMode === StackMode.Below) return skipSelf(sibling?.below);
  const others = overlapping(window, parent, geometry).filter((other) => !sibling || other === sibling);
  if (stackMode !== StackMode.BottomIf && others.some((other) => other.rank > window.rank)) return parent.stack.top;
  if (stackMode !== StackMode.TopIf && others.some((other) => other.rank < window.rank)) return undefined;
  return window.below;
}

export function moveInStack(window: Window, parent: Window, below: Window | undefined): void {
  if (below === window.below) return;
  parent.stack.remove(window);
  parent.stack.insert(window, below);
}

export function circulateWindow(client: Client, direction: number, windowId: number): void {
  const raising = checkEnum(direction, Direction.LowerHighest) === Direction.RaiseLowest;
  const parent = client.server.resources.get(Window, windowId);
  const isInTheWay = (child: Window): boolean =>
    overlapping(child, parent, child.geometry).some((other) => other.rank > child.rank === raising);
  const window = raising ? parent.children.find(isInTheWay) : parent.children.findLast(isInTheWay);
  if (!window) return;
  const manager = parent.redirector(EventMask.SubstructureRedirect, client);
  if (manager) {
    manager.send({ type: 'CirculateRequest', window: parent.id, subject: window.id, place: direction });
    return;
  }
  window.announce({ type: 'CirculateNotify', window: window.id, subject: window.id, place: direction });
  const change = new Rearrangement(parent, [window.outerRect]);
  moveInStack(window, parent, raising ? parent.stack.top : undefined);
  change.finish();
  if (window.viewable) client.server.input.restructured();
}
