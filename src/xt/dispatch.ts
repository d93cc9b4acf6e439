import { EventMask, Region, type XEvent } from '../client/index.js';
import { ungrabPointer } from '../client/requests.js';
import type { Rect } from '../support/geometry.js';
import type { Application } from './application.js';
import type { Core } from './core.js';
import { runProduction } from './translations/actions.js';
import { buttonsOf, MASK_OF_TYPE } from './translations/table.js';

/** Sends an event to the widgets that should get it, given sensitivity, grabs and the keyboard focus. */
export function dispatch(app: Application, event: XEvent): void {
  const widget = app.windows.get(event.window);
  switch (event.type) {
    case 'KeyPress':
    case 'KeyRelease':
    case 'ButtonPress':
    case 'ButtonRelease': {
      const target = widget && event.type.startsWith('Key') ? app.focus.recipient(widget) : widget;
      if (target?.isSensitive && app.grabs.admits(target)) deliver(target, event);
      else if (
        event.type === 'ButtonPress' &&
        !buttonsOf(event.state) &&
        target?.widgetClass.info.grabActions.length &&
        !app.grabs.admits(target)
      ) {
        // The press has activated a grab, as only a first button does, for a menu that will not pop up.
        app.display.send(ungrabPointer, event.time);
      }
      const menu = app.grabs.springLoaded;
      if (menu?.isWidget() && menu !== target) deliver(menu, event);
      return;
    }
    case 'MotionNotify':
    case 'EnterNotify':
      if (widget?.isSensitive && app.grabs.admits(widget)) deliverCompressed(widget, event);
      return;
    case 'LeaveNotify':
    case 'FocusIn':
    case 'FocusOut':
      if (widget?.isSensitive) deliver(widget, event);
      return;
    default:
      if (widget) deliver(widget, event);
  }
}

function deliverCompressed(widget: Core, event: XEvent): void {
  const { display } = widget;
  const { motion, enterLeave } = widget.widgetClass.info.compress;
  const next = display.peekEvent();
  if (next?.window === event.window) {
    if (motion && event.type === 'MotionNotify' && next.type === 'MotionNotify' && next.child === event.child) return;
    if (enterLeave && event.type === 'EnterNotify' && next.type === 'LeaveNotify' && next.mode === event.mode) {
      display.nextEvent();
      return;
    }
  }
  deliver(widget, event);
}

/** The masks by which a handler may have asked for an event, or 0 if no mask selects it. */
function maskOf(event: XEvent): number {
  const mask = MASK_OF_TYPE[event.type] ?? 0;
  if (event.type === 'MotionNotify') {
    const buttons = buttonsOf(event.state);
    return mask | buttons | (buttons ? EventMask.ButtonMotion : 0);
  }
  const isAboutChild = mask === EventMask.StructureNotify && 'subject' in event && event.subject !== event.window;
  return isAboutChild ? EventMask.SubstructureNotify : mask;
}

/** Gives an event to one widget: to `expose`, then its handlers, then its translations. */
export function deliver(widget: Core, event: XEvent): void {
  const { graphicsExposure } = widget.widgetClass.info.compress;
  if (event.type === 'Expose' || (event.type === 'GraphicsExpose' && graphicsExposure)) expose(widget, event);
  if (widget.focusChild) widget.app.focus.track(widget, event);
  const mask = maskOf(event);
  for (const entry of widget.handlers) {
    if ((mask ? entry.mask & mask : entry.nonMaskable) && entry.handler(event) === false) return;
  }
  const { matcher } = widget;
  if (!matcher || (mask && !(matcher.table.eventMask & mask))) return;
  if (!mask && !matcher.table.productions.some(({ events }) => events[0].type === event.type)) return;
  const production = matcher.next(event);
  if (production) runProduction(widget, production, event);
}

function expose(widget: Core, event: XEvent & Rect & { count: number }): void {
  if (!widget.expose) return;
  const { exposure } = widget.widgetClass.info.compress;
  const { exposed } = widget.app;
  exposed.push(event);
  const next = widget.display.peekEvent();
  const moreFollows = next?.type === event.type && next.window === event.window;
  if (moreFollows && (exposure === 'multiple' || (exposure === 'series' && event.count > 0))) return;
  widget.expose(Region.fromRects(exposed.splice(0)));
}
