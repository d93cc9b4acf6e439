import { EventMask, StateMask, type XEvent } from '../../client/index.js';
import { didYouMean } from '../../support/input-error.js';
import type { Core } from '../core.js';
import type { XtObject } from '../object.js';
import type { Action } from '../widget-class.js';
import { resolveModifiers } from './matcher.js';
import type { Production } from './table.js';

const MENU_POPUP_ACTIONS = ['XtMenuPopup', 'MenuPopup'];

/** The tables in which a widget's actions are sought: its class's, its ancestors' classes', the application's. */
function* actionScopes(widget: XtObject): Generator<ReadonlyMap<string, Action>> {
  for (let level: XtObject | undefined = widget; level; level = level.parent) {
    yield widget.app.actionsOf(level.widgetClass);
  }
  yield widget.app.actions;
}

function findAction(widget: XtObject, name: string): Action | undefined {
  for (const scope of actionScopes(widget)) if (scope.has(name)) return scope.get(name);
  return undefined;
}

function warnOfUnknownAction(widget: XtObject, name: string): void {
  const known = [...actionScopes(widget)].flatMap((scope) => [...scope.keys()]);
  widget.app.warn(`${widget.name}: no action is named "${name}"${didYouMean(name, known)}`);
}

export function callAction(widget: XtObject, name: string, event: XEvent, params: readonly string[]): void {
  const action = findAction(widget, name);
  if (!action) {
    warnOfUnknownAction(widget, name);
    return;
  }
  widget.app.actionCalled.emit(widget, name, event, params);
  action(widget, event, params);
}

export function runProduction(widget: Core, { actions, source }: Production, event: XEvent): void {
  if (source && (source.beingDestroyed || !source.isSensitive)) return;
  for (const { name, params } of actions) callAction(source ?? widget, name, event, params);
}

/** Grabs the buttons and keys that pop up menus, so that their release is reported wherever it happens. */
export function grabForActions(widget: Core): void {
  const { display } = widget;
  for (const { events, actions, source = widget } of widget.translations?.productions ?? []) {
    const grabs = ({ name }: { name: string }): boolean =>
      MENU_POPUP_ACTIONS.includes(name) || source.widgetClass.info.grabActions.includes(name);
    if (!actions.some(grabs)) continue;
    const pattern = events[events.length - 1];
    const wanted = resolveModifiers(pattern, display);
    if (!wanted || typeof pattern.detail === 'string') continue;
    const modifiers = pattern.anyModifier ? StateMask.AnyModifier : wanted.state & 0xff;
    if (pattern.type.startsWith('Button')) {
      const eventMask = EventMask.ButtonPress | EventMask.ButtonRelease;
      display.grabButton(widget.window, pattern.detail ?? 0, modifiers, eventMask);
    } else if (pattern.type.startsWith('Key')) {
      const keycodes = pattern.detail === undefined ? [0] : display.keys.keycodesOf(pattern.detail);
      for (const keycode of keycodes) display.grabKey(widget.window, keycode, modifiers);
    }
  }
}
