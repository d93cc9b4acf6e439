import { keysymName, type XEvent } from '../client/index.js';
import { DrawArea } from '../kits/draw/draw-area.js';
import { InputError } from '../support/input-error.js';
import { checked, type Session } from './session.js';
import type { KeyCB, MotionCB, MouseButtonCB, RedisplayCB, Widget } from './types.js';

const BACKING_STORE_ALWAYS = 2;

/** A draw area's callbacks for input. Each gets the data that MakeDrawArea was given. */
interface Listeners {
  readonly data: unknown;
  ButtonPress?: MouseButtonCB<never> | null;
  ButtonRelease?: MouseButtonCB<never> | null;
  key?: KeyCB<never> | null;
  MotionNotify?: MotionCB<never> | null;
  EnterNotify?: MotionCB<never> | null;
  LeaveNotify?: MotionCB<never> | null;
}

/** Draw areas and their callbacks. In a callback, its area is the current one, except on entering and leaving. */
export class DrawAreaCalls {
  readonly #session: Session;
  readonly #listeners = new WeakMap<Widget, Listeners>();

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  MakeDrawArea = <Data>(width: number, height: number, redisplay?: RedisplayCB<Data> | null, data?: Data): Widget => {
    const session = this.#session;
    const { display } = session;
    const foreground = display.blackPixel;
    const area = session.make(DrawArea, 'drawing_area', { width, height, foreground, pointerColor: foreground });
    // Whatever the resources say, libsx starts with black on white.
    area.pen.change({ foreground, background: display.whitePixel, font: display.findFont('fixed') ?? area.font });
    const listeners: Listeners = { data };
    this.#listeners.set(area, listeners);
    session.window.area = area;
    area.addCallback('exposeCallback', () => {
      session.selectArea(area);
      redisplay?.(area, area.width, area.height, data as Data);
    });
    area.addCallback('inputCallback', (_, event) => {
      if (event.type !== 'EnterNotify' && event.type !== 'LeaveNotify') session.selectArea(area);
      notify(area, listeners, event);
    });
    return area;
  };

  SetButtonDownCB = <Data>(area: Widget, callback: MouseButtonCB<Data> | null): void => {
    this.#listenersOf('SetButtonDownCB', area).ButtonPress = callback;
  };

  SetButtonUpCB = <Data>(area: Widget, callback: MouseButtonCB<Data> | null): void => {
    this.#listenersOf('SetButtonUpCB', area).ButtonRelease = callback;
  };

  /** A key that types nothing arrives as its keysym's name, such as `Shift_L` or `F1`. */
  SetKeypressCB = <Data>(area: Widget, callback: KeyCB<Data> | null): void => {
    this.#listenersOf('SetKeypressCB', area).key = callback;
  };

  SetMouseMotionCB = <Data>(area: Widget, callback: MotionCB<Data> | null): void => {
    this.#listenersOf('SetMouseMotionCB', area).MotionNotify = callback;
  };

  SetEnterCB = <Data>(area: Widget, callback: MotionCB<Data> | null): void => {
    this.#listenersOf('SetEnterCB', area).EnterNotify = callback;
  };

  SetLeaveCB = <Data>(area: Widget, callback: MotionCB<Data> | null): void => {
    this.#listenersOf('SetLeaveCB', area).LeaveNotify = callback;
  };

  /** Asks the server to keep what gets covered. Returns 0 while the widget has no window. */
  TurnOnBackingStore = (widget: Widget): number => {
    const { windowed } = checked('TurnOnBackingStore', widget);
    if (windowed.window) windowed.changeWindow({ backingStore: BACKING_STORE_ALWAYS });
    return Number(windowed.window !== 0);
  };

  #listenersOf(call: string, area: Widget): Listeners {
    const listeners = this.#listeners.get(checked(call, area, DrawArea));
    if (!listeners) throw new InputError(`${call} needs a draw area from MakeDrawArea`);
    return listeners;
  }
}

function notify(area: DrawArea, listeners: Listeners, event: XEvent): void {
  const data = listeners.data as never;
  switch (event.type) {
    case 'ButtonPress':
    case 'ButtonRelease':
      listeners[event.type]?.(area, event.detail, event.x, event.y, data);
      break;
    case 'MotionNotify':
    case 'EnterNotify':
    case 'LeaveNotify':
      listeners[event.type]?.(area, event.x, event.y, data);
      break;
    case 'KeyPress':
    case 'KeyRelease': {
      const { keysym, text } = area.display.keys.lookup(event.detail, event.state);
      const input = text === '' ? keysymName(keysym) : text.replace('\0', '');
      if (input !== undefined) listeners.key?.(area, input, Number(event.type === 'KeyRelease'), data);
    }
  }
}
