import { EventMask, NotifyDetail, NotifyMode, type XEvent } from '../client/index.js';
import type { Core } from './core.js';
import { deliver } from './dispatch.js';
import type { XtObject } from './object.js';

const KEYS = EventMask.KeyPress | EventMask.KeyRelease;
const FOCUS_TRACKING = EventMask.FocusChange | EventMask.EnterWindow | EventMask.LeaveWindow;

/** What a widget must select on behalf of the descendant that has its focus. */
export function focusEventMask({ focusChild }: Core): number {
  if (!focusChild?.isWidget()) return 0;
  const wanted = focusChild.eventMask;
  return (wanted & KEYS) | (wanted & EventMask.FocusChange ? FOCUS_TRACKING : 0);
}

/** The end of the chain of redirections that starts at a widget. */
export function focusTarget(start: XtObject): XtObject {
  let target = start;
  while (target.isWidget() && target.focusChild && target.focusChild !== target) target = target.focusChild;
  return target;
}

/** The redirection of keys within an application, and the focus events that go with it. */
export class KeyboardFocus {
  /** The redirecting widgets that the server's focus is in, and why. */
  private readonly focused = new Map<Core, 'pointer' | 'focus'>();
  private readonly redirecting = new Set<Core>();

  redirect(subtree: Core, descendant: XtObject | undefined): void {
    const target = descendant === subtree ? undefined : descendant?.windowed;
    if (target === subtree.focusChild || target === subtree) return;
    if (target && !target.path.includes(subtree)) {
      subtree.app.warn(`"${subtree.name}" cannot give its focus to "${target.name}", which is not inside it`);
      return;
    }
    const hasFocus = this.focused.has(subtree);
    if (hasFocus) this.tell(subtree, 'FocusOut');
    subtree.focusChild = target;
    subtree.selectEvents();
    if (!target) {
      this.redirecting.delete(subtree);
      this.focused.delete(subtree);
      return;
    }
    this.redirecting.add(subtree);
    if (!hasFocus && subtree.window && subtree.display.keysReach(subtree.window)) this.focused.set(subtree, 'pointer');
    if (this.focused.has(subtree)) this.tell(subtree, 'FocusIn');
  }

  /** Drops what refers to a destroyed widget. */
  forget(widget: Core): void {
    this.focused.delete(widget);
    this.redirecting.delete(widget);
    for (const subtree of this.redirecting) if (subtree.focusChild === widget) subtree.focusChild = undefined;
  }

  /** The widget that gets a key which the server reported to `widget`. */
  recipient(widget: Core): Core {
    const outermost = widget.path.find((level) => level.isWidget() && level.focusChild && isInSameShell(level, widget));
    if (!outermost) return widget;
    const target = focusTarget(outermost).windowed;
    if (!widget.path.includes(target)) return target;
    // The key was typed inside the target, where a further redirection may apply.
    const inner = widget.path.slice(widget.path.indexOf(target)).find((level) => level.isWidget() && level.focusChild);
    return inner ? this.within(inner, widget) : widget;
  }

  private within(redirecting: XtObject, widget: Core): Core {
    const target = focusTarget(redirecting).windowed;
    return widget.path.includes(target) ? widget : target;
  }

  /** Follows the server's focus into and out of a redirecting widget. */
  track(subtree: Core, event: XEvent): void {
    const was = this.focused.get(subtree);
    let now = was;
    if (event.type === 'EnterNotify' || event.type === 'LeaveNotify') {
      if (event.detail === NotifyDetail.Inferior || !event.focus || was === 'focus') return;
      now = event.type === 'EnterNotify' ? 'pointer' : undefined;
    } else if (event.type === 'FocusIn') now = event.detail === NotifyDetail.Pointer ? 'pointer' : 'focus';
    else if (event.type === 'FocusOut' && event.detail !== NotifyDetail.Inferior) now = undefined;
    if (now) this.focused.set(subtree, now);
    else this.focused.delete(subtree);
    if (!was !== !now) this.tell(subtree, now ? 'FocusIn' : 'FocusOut');
  }

  private tell({ focusChild }: Core, type: 'FocusIn' | 'FocusOut'): void {
    if (!focusChild?.isWidget() || !focusChild.window || !focusChild.isSensitive || focusChild.beingDestroyed) return;
    const { window } = focusChild;
    deliver(focusChild, { type, window, sent: true, mode: NotifyMode.Normal, detail: NotifyDetail.Ancestor });
  }
}

function isInSameShell(ancestor: XtObject, widget: XtObject): boolean {
  for (let level: XtObject | undefined = widget; level && level !== ancestor; level = level.parent) {
    if (level.isShell()) return false;
  }
  return true;
}
