import type { XtObject } from './object.js';

function inner(widget: XtObject): readonly XtObject[] {
  return widget.isWidget() ? [...widget.children, ...widget.popups] : [];
}

/** The widgets and all below them, level by level. */
export function breadthFirst(roots: readonly XtObject[]): XtObject[] {
  const all = [...roots];
  for (const widget of all) for (const child of inner(widget)) all.push(child);
  return all;
}

/** Follows names joined by `.` (a child) and `*` (any descendant). Of several matches, the shallowest wins. */
export function nameToWidget(reference: XtObject, names: string): XtObject | undefined {
  return followNames(inner(reference), names)[0];
}

/** All the matches of `names`, whose first name is sought among `roots`. The shallowest comes first. */
export function followNames(roots: readonly XtObject[], names: string): XtObject[] {
  let level = roots;
  let found: XtObject[] = [];
  for (const [, binding, name] of names.matchAll(/([.*]*)([^.*]+)/g)) {
    const candidates = binding.includes('*') ? breadthFirst(level) : level;
    found = [...new Set(candidates.filter((widget) => widget.name === name))];
    level = found.flatMap(inner);
  }
  return found.sort((a, b) => a.path.length - b.path.length);
}

/** Seeks `names` below the widget, and then below each of its ancestors, as menus are sought. */
export function findFromAncestors(widget: XtObject, names: string): XtObject | undefined {
  for (let level: XtObject | undefined = widget; level; level = level.parent) {
    const found = nameToWidget(level, names);
    if (found) return found;
  }
  return undefined;
}
