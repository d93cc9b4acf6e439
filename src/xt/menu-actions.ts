import type { XtObject } from './object.js';
import type { Shell } from './shell.js';
import type { Action, Actions } from './widget-class.js';

/** A popup of the widget or of one of its ancestors. */
function findPopup(widget: XtObject, name: string): Shell | undefined {
  for (const level of widget.path.reverse()) {
    const popup = level.isWidget() ? level.popups.find((shell) => shell.name === name) : undefined;
    if (popup) return popup;
  }
  widget.app.warn(`${widget.name}: no popup is named "${name}"`);
  return undefined;
}

const popUp: Action = (widget, event, [name = '']) => {
  if (event.type === 'ButtonPress') findPopup(widget, name)?.popupSpringLoaded();
  else findPopup(widget, name)?.popup('nonexclusive');
};

const popDown: Action = (widget, _event, [name]) => {
  const shell = name === undefined ? widget : findPopup(widget, name);
  if (shell?.isShell()) shell.popdown();
};

/** The actions that every application has. */
export const MENU_ACTIONS: Actions = {
  XtMenuPopup: popUp,
  MenuPopup: popUp,
  XtMenuPopdown: popDown,
  MenuPopdown: popDown,
};
