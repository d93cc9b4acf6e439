import { growRect, type Rect } from '../../support/geometry.js';

/** The strips of a shadow that take the top shadow's colour, and those that take the bottom shadow's. */
export interface Shadow {
  readonly top: readonly Rect[];
  readonly bottom: readonly Rect[];
}

/** One-pixel rings inside `box`. `corners` says which side gets the top right and bottom left pixels of each. */
function rings(box: Rect, thickness: number, corners: keyof Shadow): Shadow {
  const count = Math.min(thickness, box.width >> 1, box.height >> 1);
  const boxes = Array.from({ length: Math.max(0, count) }, (_, ring) => growRect(box, -ring));
  const [topGap, bottomGap] = corners === 'top' ? [0, 1] : [1, 0];
  return {
    top: boxes.flatMap(({ x, y, width, height }) => [
      { x, y, width: width - topGap, height: 1 },
      { x, y, width: 1, height: height - topGap },
    ]),
    bottom: boxes.flatMap(({ x, y, width, height }) => [
      { x: x + bottomGap, y: y + height - 1, width: width - bottomGap, height: 1 },
      { x: x + width - 1, y: y + bottomGap, width: 1, height: height - bottomGap },
    ]),
  };
}

export function raisedShadow(box: Rect, thickness: number): Shadow {
  return rings(box, thickness, 'top');
}

/** A ridge: half the thickness raised, and half sunken inside it. One pixel cannot be halved, and is only raised. */
export function ridgeShadow(box: Rect, thickness: number): Shadow {
  if (thickness === 1) return raisedShadow(box, 1);
  const half = thickness >> 1;
  const outer = rings(box, half, 'bottom');
  const inner = rings(growRect(box, -half), half, 'bottom');
  return { top: [...outer.top, ...inner.bottom], bottom: [...outer.bottom, ...inner.top] };
}
