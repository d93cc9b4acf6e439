// The words of translation tables.

import { StateMask } from '../../client/index.js';
import { MASK_OF_TYPE } from './table.js';

export const MODIFIER_BITS: ReadonlyMap<string, number> = new Map([
  ['Shift', StateMask.Shift],
  ['s', StateMask.Shift],
  ['Lock', StateMask.Lock],
  ['l', StateMask.Lock],
  ['Ctrl', StateMask.Control],
  ['c', StateMask.Control],
  ...([1, 2, 3, 4, 5] as const).flatMap((n): [string, number][] => [
    [`Mod${n}`, StateMask[`Mod${n}`]],
    [`Button${n}`, StateMask[`Button${n}`]],
  ]),
]);

/** Each stands for its left and right keys. */
export const KEY_MODIFIERS: ReadonlyMap<string, string> = new Map([
  ['Meta', 'Meta'],
  ['m', 'Meta'],
  ['Alt', 'Alt'],
  ['a', 'Alt'],
  ['Super', 'Super'],
  ['su', 'Super'],
  ['Hyper', 'Hyper'],
  ['h', 'Hyper'],
]);

/** What the name between angle brackets means. */
export interface EventName {
  readonly type: string;
  readonly button?: number;
  readonly modifier?: string;
  readonly anyButton?: boolean;
}

const ABBREVIATIONS: Readonly<Record<string, string>> = {
  Key: 'KeyPress',
  KeyDown: 'KeyPress',
  KeyUp: 'KeyRelease',
  BtnDown: 'ButtonPress',
  BtnUp: 'ButtonRelease',
  Motion: 'MotionNotify',
  PtrMoved: 'MotionNotify',
  MouseMoved: 'MotionNotify',
  Enter: 'EnterNotify',
  EnterWindow: 'EnterNotify',
  Leave: 'LeaveNotify',
  LeaveWindow: 'LeaveNotify',
  Keymap: 'KeymapNotify',
  GrExp: 'GraphicsExpose',
  NoExp: 'NoExpose',
  Visible: 'VisibilityNotify',
  Create: 'CreateNotify',
  Destroy: 'DestroyNotify',
  Unmap: 'UnmapNotify',
  Map: 'MapNotify',
  MapReq: 'MapRequest',
  Reparent: 'ReparentNotify',
  Configure: 'ConfigureNotify',
  ConfigureReq: 'ConfigureRequest',
  Grav: 'GravityNotify',
  ResReq: 'ResizeRequest',
  Circ: 'CirculateNotify',
  CircReq: 'CirculateRequest',
  Prop: 'PropertyNotify',
  SelClr: 'SelectionClear',
  SelReq: 'SelectionRequest',
  Select: 'SelectionNotify',
  Clrmap: 'ColormapNotify',
  Message: 'ClientMessage',
  Mapping: 'MappingNotify',
};

type Entry = [string, EventName];

export const EVENT_NAMES: ReadonlyMap<string, EventName> = new Map([
  ...[...Object.keys(MASK_OF_TYPE), ...Object.values(ABBREVIATIONS)].map((type): Entry => [type, { type }]),
  ...Object.entries(ABBREVIATIONS).map(([name, type]): Entry => [name, { type }]),
  ...['Ctrl', 'Meta', 'Shift'].map((modifier): Entry => [modifier, { type: 'KeyPress', modifier }]),
  ['BtnMotion', { type: 'MotionNotify', anyButton: true }],
  ...[1, 2, 3, 4, 5].flatMap((button): Entry[] => [
    [`Btn${button}Down`, { type: 'ButtonPress', button }],
    [`Btn${button}Up`, { type: 'ButtonRelease', button }],
    [`Btn${button}Motion`, { type: 'MotionNotify', modifier: `Button${button}` }],
  ]),
]);

const MODES = ['Normal', 'Grab', 'Ungrab', 'WhileGrabbed'];

/** The details that have names, in the order of their values. */
export const DETAIL_NAMES: Readonly<Record<string, readonly string[] | undefined>> = {
  MotionNotify: ['Normal', 'Hint'],
  EnterNotify: MODES,
  LeaveNotify: MODES,
  FocusIn: MODES,
  FocusOut: MODES,
  MappingNotify: ['Modifier', 'Keyboard', 'Pointer'],
};
