import { focusTarget } from '../../xt/focus.js';
import type { Core, XtObject } from '../../xt/index.js';
import type { XmPrimitive } from './primitive.js';

export type Direction = 'next' | 'previous' | 'home' | 'nextTabGroup' | 'previousTabGroup';

export function shellOf(widget: XtObject): Core {
  return widget.path.findLast((level) => level.isShell()) as Core;
}

function traversable(widget: XtObject): XmPrimitive[] {
  if (!widget.isWidget() || !widget.isSensitive) return [];
  if ('traversalOn' in widget) return widget.traversalOn ? [widget as XmPrimitive] : [];
  return widget.children.filter((child) => child.managed).flatMap(traversable);
}

/** A primitive is a tab group by itself, unless its navigation type is none: then it shares one with such siblings. */
function tabGroups(shell: Core): XmPrimitive[][] {
  const groups = new Map<XtObject | undefined, XmPrimitive[]>();
  for (const item of traversable(shell)) {
    const key = item.navigationType === 'none' ? item.parent : item;
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** Gives a shell's focus to its first traversable widget, unless one that can have it already does. */
export function repairFocus(shell: Core): void {
  const items = traversable(shell);
  if (!items.some((item) => item === focusTarget(shell))) shell.setKeyboardFocus(items[0] ?? null);
}

export function traverse(from: XmPrimitive, direction: Direction): void {
  const shell = shellOf(from);
  const groups = tabGroups(shell);
  const group = groups.find((items) => items.includes(from));
  if (!group) return;
  const beside = <T>(items: readonly T[], item: T, step: number): T =>
    items[(items.indexOf(item) + step + items.length) % items.length];
  const target = {
    next: beside(group, from, 1),
    previous: beside(group, from, -1),
    home: group[0],
    nextTabGroup: beside(groups, group, 1)[0],
    previousTabGroup: beside(groups, group, -1)[0],
  }[direction];
  shell.setKeyboardFocus(target);
}
