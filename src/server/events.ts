import type { Rect } from '../support/geometry.js';

// Events as values. `window` is always the window that the event is reported on (the protocol's "event" field),
// and `subject` is the window that a structure event is about. Windows, atoms and colormaps are ids.

interface Reported<Type extends string> {
  readonly type: Type;
  readonly window: number;
  /** It came from SendEvent. */
  readonly sent?: boolean;
}

interface About<Type extends string> extends Reported<Type> {
  readonly subject: number;
}

/** `detail` is the keycode, the button, the motion hint or the crossing detail. */
export interface DeviceEvent<
  Type extends string = 'KeyPress' | 'KeyRelease' | 'ButtonPress' | 'ButtonRelease' | 'MotionNotify',
> extends Reported<Type> {
  readonly detail: number;
  readonly time: number;
  readonly root: number;
  readonly child: number;
  readonly rootX: number;
  readonly rootY: number;
  readonly x: number;
  readonly y: number;
  readonly state: number;
  readonly sameScreen: boolean;
}

export interface CrossingEvent extends DeviceEvent<'EnterNotify' | 'LeaveNotify'> {
  readonly mode: number;
  readonly focus: boolean;
}

type With<Base, Fields> = Base & Readonly<Fields>;
type Geometry = Rect & { borderWidth: number };
type Opcodes = { majorOpcode: number; minorOpcode: number };
type Transfer = { time: number; selection: number; target: number; property: number };

export type CoreEvent =
  | DeviceEvent<'KeyPress' | 'KeyRelease'>
  | DeviceEvent<'ButtonPress' | 'ButtonRelease'>
  | DeviceEvent<'MotionNotify'>
  | CrossingEvent
  | With<Reported<'FocusIn' | 'FocusOut'>, { detail: number; mode: number }>
  | With<Reported<'KeymapNotify'>, { keys: Uint8Array }>
  | With<Reported<'Expose'>, Rect & { count: number }>
  | With<Reported<'GraphicsExpose'>, Rect & Opcodes & { count: number }>
  | With<Reported<'NoExpose'>, Opcodes>
  | With<Reported<'VisibilityNotify'>, { state: number }>
  | With<About<'CreateNotify'>, Geometry & { overrideRedirect: boolean }>
  | About<'DestroyNotify'>
  | With<About<'UnmapNotify'>, { fromConfigure: boolean }>
  | With<About<'MapNotify'>, { overrideRedirect: boolean }>
  | About<'MapRequest'>
  | With<About<'ReparentNotify'>, { parent: number; x: number; y: number; overrideRedirect: boolean }>
  | With<About<'ConfigureNotify'>, Geometry & { aboveSibling: number; overrideRedirect: boolean }>
  | With<About<'ConfigureRequest'>, Geometry & { sibling: number; stackMode: number; valueMask: number }>
  | With<About<'GravityNotify'>, { x: number; y: number }>
  | With<Reported<'ResizeRequest'>, { width: number; height: number }>
  | With<About<'CirculateNotify' | 'CirculateRequest'>, { place: number }>
  | With<Reported<'PropertyNotify'>, { atom: number; time: number; state: number }>
  | With<Reported<'SelectionClear'>, { time: number; selection: number }>
  | With<Reported<'SelectionRequest'>, Transfer & { requestor: number }>
  | With<Reported<'SelectionNotify'>, Transfer>
  | With<Reported<'ColormapNotify'>, { colormap: number; isNew: boolean; state: number }>
  | With<Reported<'ClientMessage'>, { format: number; messageType: number; data: readonly number[] }>
  | With<Reported<'MappingNotify'>, { request: number; firstKeycode: number; count: number }>;

/** Each extension adds its own fields, and its codec in wire/ knows them by `name`. */
export interface ExtensionEvent extends Reported<'Extension'> {
  readonly extension: string;
  readonly name: string;
}

export type XEvent = CoreEvent | ExtensionEvent;

/** The event of one type, as in `EventOf<'Expose'>`. */
export type EventOf<Type extends XEvent['type'], Event extends XEvent = XEvent> = Event extends unknown
  ? Type extends Event['type']
    ? Event
    : never
  : never;
