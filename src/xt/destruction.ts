import type { XtObject } from './object.js';

/** Children and popups first. */
function descendantsAndSelf(widget: XtObject): XtObject[] {
  const inner = widget.isWidget() ? [...widget.children, ...widget.popups] : [];
  return [...inner.flatMap(descendantsAndSelf), widget];
}

/** Marks a subtree at once, and takes it apart when no event is being handled in it any more. */
export function destroyWidget(widget: XtObject): void {
  if (widget.beingDestroyed) return;
  const doomed = descendantsAndSelf(widget).filter((member) => !member.beingDestroyed);
  for (const member of doomed) member.beingDestroyed = true;
  widget.app.afterDispatch(() => dismantle(widget, doomed));
}

function dismantle(widget: XtObject, doomed: readonly XtObject[]): void {
  const { app, parent } = widget;
  for (const member of doomed) member.callCallbacks(member.destroyCallback, undefined);
  if (widget.isRectObject()) widget.unmanage();
  parent?.disown(widget);
  app.namedWidgets = undefined;
  for (const member of doomed) member.finalize();
  // A popup's window is a child of the root, so it does not go with its parent's.
  for (const member of doomed) {
    if (member.isWidget()) member.dropWindow(member === widget || member.isShell());
  }
  for (const member of doomed) member.destroyed = true;
  app.widgetCount -= doomed.length;
}
