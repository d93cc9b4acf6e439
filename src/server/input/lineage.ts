import type { Window } from '../windows/window.js';

/** The windows from `window` upwards, stopping before `ancestor`, or after the root when there is none. */
export function pathUp(window: Window | undefined, ancestor?: Window): Window[] {
  const path: Window[] = [];
  for (let step = window; step && step !== ancestor; step = step.parent) path.push(step);
  return path;
}

/** The nearest window that has both as inferiors. There is none when one of them is the root. */
export function commonAncestor(a: Window, b: Window): Window | undefined {
  const aboveB = new Set(pathUp(b.parent));
  return pathUp(a.parent).find((window) => aboveB.has(window));
}

export function isWithin(window: Window, outer: Window): boolean {
  return window === outer || window.isInferiorOf(outer);
}

/** The child of `parent` that is `window` or contains it. */
export function childToward(parent: Window, window: Window): Window | undefined {
  let step: Window | undefined = window;
  while (step && step.parent !== parent) step = step.parent;
  return step;
}
