import type { Client } from '../../server/client.js';
import { closeClient, killClient } from '../../server/close-down.js';
import {
  CURRENT_TIME,
  EventMask,
  GrabMode,
  NONE,
  NotifyDetail,
  NotifyMode,
  POINTER_ROOT,
  RevertTo,
  StackMode,
  StateMask,
} from '../../server/constants.js';
import { XError } from '../../server/errors.js';
import type { EventOf, XEvent } from '../../server/events.js';
import { setInputFocus } from '../../server/input/focus.js';
import { AllowMode, allowEvents, grabButton, ungrabButton } from '../../server/input/grab-requests.js';
import type { Server } from '../../server/server.js';
import { changeWindowAttributes } from '../../server/windows/attributes.js';
import { configureWindow, WINDOW_CHANGES, type WindowChanges } from '../../server/windows/configure.js';
import { circulateWindow } from '../../server/windows/stacking.js';
import { Window } from '../../server/windows/window.js';
import { InputError } from '../../support/input-error.js';
import { announce } from './announcement.js';
import { Hints } from './hints.js';
import { ManagedWindow, STATES, StateAction, WmState } from './managed-window.js';

const CLICK_BUTTON = 1;

/** A program's window may be gone, or its hints nonsense, by the time the manager acts on them. */
function tolerantly(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof XError)) throw error;
  }
}

/** A small window manager without frames: a client in this process, which answers between other clients' requests. */
export class WindowManager {
  private readonly client: Client;
  private readonly hints: Hints;
  private readonly events: XEvent[] = [];
  /** By id, in the order in which they came. */
  private readonly managed = new Map<number, ManagedWindow>();
  private active: ManagedWindow | undefined;

  constructor(private readonly server: Server) {
    const { root } = server;
    this.client = server.connect({ deliver: (event) => this.events.push(event), killed: () => this.events.splice(0) });
    if (root.allEventMasks & EventMask.SubstructureRedirect) {
      closeClient(this.client);
      throw new InputError('the built-in window manager cannot start, because another one is running');
    }
    this.hints = new Hints(this.client);
    const eventMask = EventMask.SubstructureRedirect | EventMask.SubstructureNotify;
    changeWindowAttributes(this.client, root.id, { eventMask });
    announce(this.client, this.hints);
    for (const window of root.children) if (window.mapped && !window.overrideRedirect) this.manage(window);
    this.publish();
    server.betweenRequests.on(() => this.handlePending());
  }

  /** Raises a managed window and gives it the focus, or gives that to its modal dialog. */
  activate(id: number): void {
    const target = this.managed.get(id);
    if (!target) return;
    const family = new Set([target]);
    for (const member of family) {
      if (member.isIconic && member === target) member.setIconic(false);
      member.configure({ stackMode: StackMode.Above });
      for (const other of this.managed.values())
        if (this.hints.transientFor(other.window) === member.window) family.add(other);
    }
    const chosen = [...family].findLast((member) => member.isModal && !member.isIconic) ?? target;
    const takesFocus = this.hints.acceptsFocus(chosen.window);
    if (takesFocus) setInputFocus(this.client, RevertTo.PointerRoot, chosen.window.id, CURRENT_TIME);
    // A program that declines the focus, as Xt's do, still gets keys while the pointer is over it.
    else setInputFocus(this.client, RevertTo.PointerRoot, POINTER_ROOT, CURRENT_TIME);
    this.hints.sendProtocol(chosen.window, 'WM_TAKE_FOCUS');
    this.markActive(chosen);
  }

  /** Makes a managed window fill the screen, or puts it back. */
  maximize(id: number, maximized = true): void {
    this.managed.get(id)?.changeStates(maximized ? StateAction.Add : StateAction.Remove, [STATES.wide, STATES.tall]);
  }

  /** As a close button: asks the program through WM_DELETE_WINDOW, or ends its connection if it does not speak that. */
  close(id: number): void {
    const window = this.managed.get(id)?.window;
    if (window && !this.hints.sendProtocol(window, 'WM_DELETE_WINDOW')) killClient(this.client, id);
  }

  private handlePending(): void {
    if (this.events.length === 0 || this.server.grabbedBy) return;
    for (let event = this.events.shift(); event; event = this.events.shift()) tolerantly(() => this.handle(event));
    this.publish();
  }

  private handle(event: XEvent): void {
    const { client, server } = this;
    switch (event.type) {
      case 'MapRequest':
        if (this.managed.has(event.subject)) this.activate(event.subject);
        else this.manage(server.resources.get(Window, event.subject));
        break;
      case 'ConfigureRequest':
        this.grant(event);
        break;
      case 'CirculateRequest':
        circulateWindow(client, event.place, server.root.id);
        break;
      case 'UnmapNotify': {
        const managed = this.managed.get(event.subject);
        // Our own iconifying unmaps too. A program withdraws an iconic window with a sent event.
        if (managed && !managed.window.mapped && (event.sent || !managed.isIconic)) this.release(managed);
        break;
      }
      case 'DestroyNotify':
      case 'ReparentNotify': {
        const managed = this.managed.get(event.subject);
        if (managed && (managed.window.destroyed || managed.window.parent !== server.root)) this.release(managed);
        break;
      }
      case 'ButtonPress':
        tolerantly(() => this.activate(event.window));
        allowEvents(client, AllowMode.ReplayPointer, CURRENT_TIME);
        break;
      case 'FocusIn': {
        // A program has moved the focus by itself.
        const managed = this.managed.get(event.window);
        if (managed && event.mode === NotifyMode.Normal && event.detail !== NotifyDetail.Pointer)
          this.markActive(managed);
        break;
      }
      case 'ClientMessage':
        this.obey(event);
    }
  }

  private manage(window: Window): void {
    const managed = new ManagedWindow(this.client, this.hints, window);
    this.managed.set(window.id, managed);
    changeWindowAttributes(this.client, window.id, { eventMask: EventMask.FocusChange });
    this.watchClicks(managed, true);
    managed.setIconic(!window.mapped && this.hints.startsIconic(window));
    this.hints.confirmGeometry(window);
    if (!managed.isIconic) this.activate(window.id);
  }

  private release(managed: ManagedWindow): void {
    const { window } = managed;
    this.managed.delete(window.id);
    if (!window.destroyed) {
      this.watchClicks(managed, false);
      changeWindowAttributes(this.client, window.id, { eventMask: 0 });
      managed.withdraw();
    }
    this.passFocusOn(managed);
  }

  private passFocusOn(leaving: ManagedWindow): void {
    if (this.active !== leaving) return;
    this.markActive(undefined);
    const next = this.server.root.children.findLast((window) => window.mapped && this.managed.has(window.id));
    if (next) this.activate(next.id);
  }

  private grant(request: EventOf<'ConfigureRequest'>): void {
    const asked = WINDOW_CHANGES.filter((_, bit) => request.valueMask & (1 << bit));
    const changes: WindowChanges = Object.fromEntries(asked.map((field) => [field, request[field]]));
    const managed = this.managed.get(request.subject);
    if (managed) {
      managed.configure(changes);
      this.hints.confirmGeometry(managed.window);
    } else {
      configureWindow(this.client, request.subject, changes);
    }
  }

  private obey({ window: id, messageType, data }: EventOf<'ClientMessage'>): void {
    const { hints } = this;
    const managed = this.managed.get(id);
    const message = hints.nameOf(messageType);
    if (message === '_NET_ACTIVE_WINDOW') this.activate(id);
    else if (message === '_NET_CLOSE_WINDOW') this.close(id);
    else if (message === '_NET_WM_STATE')
      managed?.changeStates(data[0], [hints.nameOf(data[1]), hints.nameOf(data[2])]);
    else if (message === '_NET_REQUEST_FRAME_EXTENTS') {
      hints.write(this.server.resources.get(Window, id), '_NET_FRAME_EXTENTS', 'CARDINAL', [0, 0, 0, 0]);
    } else if (message === 'WM_CHANGE_STATE' && data[0] === WmState.Iconic && managed) {
      managed.setIconic(true);
      this.passFocusOn(managed);
    }
  }

  private markActive(managed: ManagedWindow | undefined): void {
    if (managed === this.active) return;
    if (this.active && this.managed.has(this.active.window.id)) this.watchClicks(this.active, true);
    this.active = managed;
    if (managed) this.watchClicks(managed, false);
  }

  /** A click in a window that is not the active one comes here first. */
  private watchClicks({ window: { id } }: ManagedWindow, watch: boolean): void {
    const { client } = this;
    const { Sync, Async } = GrabMode;
    const modifiers = StateMask.AnyModifier;
    tolerantly(() => {
      if (watch) grabButton(client, false, id, EventMask.ButtonPress, Sync, Async, NONE, NONE, CLICK_BUTTON, modifiers);
      else ungrabButton(client, CLICK_BUTTON, id, modifiers);
    });
  }

  /** Brings the root's lists up to date. */
  private publish(): void {
    const { root } = this.server;
    const lists = {
      _NET_CLIENT_LIST: [...this.managed.keys()],
      _NET_CLIENT_LIST_STACKING: root.children.map(({ id }) => id).filter((id) => this.managed.has(id)),
      _NET_ACTIVE_WINDOW: [this.active?.window.id ?? NONE],
    };
    for (const [name, ids] of Object.entries(lists)) {
      const isKnown = root.properties.has(this.hints.atom(name)) && this.hints.read(root, name).join() === ids.join();
      if (!isKnown) this.hints.write(root, name, 'WINDOW', ids);
    }
  }
}

/** Starts the built-in window manager, unless it is running already. */
export function startWindowManager(server: Server): WindowManager {
  return server.part(WindowManager);
}
