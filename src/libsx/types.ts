import type { LoadedFont } from '../client/index.js';
import type { XtObject } from '../xt/index.js';

export type Widget = XtObject;
export type XFont = LoadedFont;
/** C's truth values, or JavaScript's. */
export type Flag = number | boolean;

export type ButtonCB<Data> = (widget: Widget, data: Data) => void;
export type StringCB<Data> = (widget: Widget, text: string, data: Data) => void;
export type ScrollCB<Data> = (widget: Widget, value: number, data: Data) => void;
export type ListCB<Data> = (widget: Widget, text: string, index: number, data: Data) => void;
export type FreqCB<Data> = (widget: Widget, folder: string, file: string, data: Data) => void;
export type RedisplayCB<Data> = (widget: Widget, width: number, height: number, data: Data) => void;
export type MouseButtonCB<Data> = (widget: Widget, button: number, x: number, y: number, data: Data) => void;
/** `released` is 0 for a press and 1 for a release. */
export type KeyCB<Data> = (widget: Widget, input: string, released: number, data: Data) => void;
/** Also the type of the enter and leave callbacks. */
export type MotionCB<Data> = (widget: Widget, x: number, y: number, data: Data) => void;
export type GeneralCB<Data> = (data: Data) => void;

/** libsx's global variables. */
export interface Variables {
  /** These six are 0 until GetStandardColors. */
  WHITE: number;
  BLACK: number;
  RED: number;
  GREEN: number;
  BLUE: number;
  YELLOW: number;
  /** The text colour of the entry that was last clicked, or -1 to leave it alone. */
  HILIGHT: number;
  /** The background of the prompts' buttons, or -1. */
  BUTTONBG: number;
  /** The background of the prompts' entries and lists, or -1. */
  INPUTBG: number;
  /** Options that OpenDisplay reads before its arguments. */
  PredefArgs: readonly (string | null)[] | null;
  /** The words in the prompts. */
  SX_Dialog: string[];
  /** Called in place of closing a window when the window manager asks for that. */
  CloseProcedure: ((shell: Widget) => void) | null;
}
