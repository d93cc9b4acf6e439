import { Region } from '../../raster/region.js';
import type { Rect } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { EventMask, StackMode } from '../constants.js';
import { checkEnum } from '../errors.js';
import { confinedTo } from './clipping.js';
import { Rearrangement } from './rearrangement.js';
import { Window } from './window.js';

const Direction = { RaiseLowest: 0, LowerHighest: 1 } as const;

/** What counts as the window's outline on the screen when siblings are tested for overlap. */
function outlineIn(window: Window, { x, y, width, height }: Rect): Region {
  const box = Region.rect(x, y, width, height);
  // X.Org lays the shape as if the parent's origin were the screen's.
  const shape = window.boundingShape?.translate(window.x + window.borderWidth, window.y + window.borderWidth);
  return shape ? box.intersect(shape) : box;
}

/** The mapped siblings that overlap the window when its outer box on the screen is `box`. */
function overlapping(window: Window, parent: Window, box: Rect): Window[] {
  if (!window.mapped) return [];
  const outline = outlineIn(window, box);
  return parent.stack
    .mappedIn({ ...box, x: box.x - parent.originX, y: box.y - parent.originY })
    .filter((sibling) => sibling !== window && !outline.intersect(outlineIn(sibling, sibling.outerRect)).isEmpty);
}

/** A sibling that the request names counts only where its ancestors do not clip it. */
function meets(sibling: Window, { x, y, width, height }: Rect): boolean {
  const common = sibling.outerRegion().intersect(Region.rect(x, y, width, height));
  return sibling.mapped && !confinedTo(sibling.parent, common).isEmpty;
}

/** The sibling that a ConfigureWindow leaves just below the window; none at the bottom. */
export function siblingToRestOn(
  window: Window,
  parent: Window,
  box: Rect,
  stackMode: number,
  sibling: Window | undefined,
): Window | undefined {
  const skipSelf = (other: Window | undefined): Window | undefined => (other === window ? window.below : other);
  if (stackMode === StackMode.Above) return sibling ?? skipSelf(parent.stack.top);
  if (stackMode === StackMode.Below) return skipSelf(sibling?.below);
  const others = sibling
    ? [sibling].filter(() => window.mapped && meets(sibling, box))
    : overlapping(window, parent, box);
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
    overlapping(child, parent, child.outerRect).some((other) => other.rank > child.rank === raising);
  const window = raising ? parent.children.find(isInTheWay) : parent.children.findLast(isInTheWay);
  if (!window) return;
  const manager = parent.redirector(EventMask.SubstructureRedirect, client);
  if (manager) {
    manager.send({ type: 'CirculateRequest', window: parent.id, subject: window.id, place: direction });
    return;
  }
  window.announce({ type: 'CirculateNotify', window: window.id, subject: window.id, place: direction });
  const change = new Rearrangement(parent, [window], [window.outerRect]);
  moveInStack(window, parent, raising ? parent.stack.top : undefined);
  change.finish();
  if (window.viewable) client.server.input.restructured();
}
