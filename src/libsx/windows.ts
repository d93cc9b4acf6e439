import { bell } from '../client/requests.js';
import { InputError } from '../support/input-error.js';
import { TopLevelShell, TransientShell } from '../xt/index.js';
import { checked, type Session } from './session.js';
import { popUpCentred, SxWindow } from './sx-window.js';
import type { Flag, GeneralCB, Widget } from './types.js';

/** The display, its windows, and the passing of events and time. */
export class WindowCalls {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  /** Takes `argv`, or `argc, argv`. Removes Xt's options from `argv`, and returns the count of what is left. */
  OpenDisplay = (
    ...args: [argv?: readonly string[] | null] | [argc: number, argv: readonly string[] | null]
  ): number => {
    const argv = (typeof args[0] === 'number' ? args[1] : args[0]) ?? [];
    const rest = this.#session.open(argv);
    if (rest.length < argv.length && !Object.isFrozen(argv)) (argv as string[]).splice(0, argv.length, ...rest);
    return Math.max(rest.length, 1);
  };

  /** Shows the current window. Its widgets draw at the next step, capture or CheckForEvent. */
  ShowDisplay = (): void => {
    const { window, display } = this.#session;
    const { shell } = window;
    if (window.isShown) return;
    shell.realize();
    window.isShown = true;
    const close = display.atom('WM_DELETE_WINDOW');
    display.setNumbersProperty(shell.window, 'WM_PROTOCOLS', 'ATOM', [close]);
    shell.addEventHandler(0, (event) => event.type === 'ClientMessage' && this.#closeRequested(window), {
      nonMaskable: true,
    });
    if (window.isExclusive) popUpCentred(shell);
    if (window.area) this.#session.selectArea(window.area);
  };

  /** Shows the window and handles events, but does not block. For an exclusive window, the promise waits for it to close. */
  MainLoop = (): Promise<void> => {
    const { window } = this.#session;
    this.ShowDisplay();
    this.CheckForEvent();
    return window.isExclusive ? window.closed : Promise.resolve();
  };

  /** Has nothing to end: the promise of MainLoop is kept when its window closes. */
  ExitMainLoop = (): void => {};

  CheckForEvent = (): void => this.#session.screen.handlePending();

  /** Has nothing to wait for: every call has drawn when it returns. */
  SyncDisplay = (): void => {};

  MakeWindow = (name: string | null, displayName: string | null = null, exclusive: Flag = 0): Widget => {
    if (displayName !== null) throw new InputError('MakeWindow: a screen is one display; pass SAME_DISPLAY');
    const { app, current } = this.#session;
    const shell =
      exclusive && current
        ? app.create(TransientShell, name ?? app.name, current.shell)
        : app.create(TopLevelShell, name ?? app.name, undefined, {
            title: name ?? undefined,
            iconName: name ?? undefined,
          });
    this.#session.addWindow(new SxWindow(shell));
    return shell;
  };

  SetCurrentWindow = (widget: Widget | null): void => {
    const session = this.#session;
    const window = widget ? session.windowOf(checked('SetCurrentWindow', widget)) : session.windows[0];
    if (!window) return;
    session.current = window;
    session.area = window.area ?? session.area;
  };

  CloseWindow = (): void => {
    const session = this.#session;
    const { shell } = session.window;
    const open = session.windows.filter((window) => !window.shell.path.includes(shell));
    if (session.area?.path.includes(shell)) session.area = undefined;
    session.windows.splice(0, session.windows.length, ...open);
    session.current = undefined;
    shell.destroy();
    this.SetCurrentWindow(open.at(-1)?.shell ?? null);
  };

  GetTopWidget = (widget: Widget): Widget => {
    const { path } = checked('GetTopWidget', widget);
    return this.#session.windowOf(widget)?.shell ?? path[0];
  };

  SetWindowTitle = (title: string): void => this.#session.window.shell.setValues({ title });

  SetIconTitle = (title: string): void => {
    const { shell } = this.#session.window;
    if (shell instanceof TopLevelShell) shell.set({ iconName: title });
  };

  /** Calls `callback` once, when `screen.wait` has moved the clock by `interval` milliseconds. */
  AddTimeOut = <Data>(interval: number, callback: GeneralCB<Data> | null, data?: Data): void => {
    if (!(interval >= 0)) throw new InputError(`AddTimeOut needs milliseconds, not ${interval}`);
    if (callback) this.#session.app.addTimeout(Math.trunc(interval), () => callback(data as Data));
  };

  Beep = (): void => this.#session.display.send(bell, 100);

  #closeRequested(window: SxWindow): void {
    const { CloseProcedure } = this.#session.variables;
    this.SetCurrentWindow(window.shell);
    if (CloseProcedure) CloseProcedure(window.shell);
    else this.CloseWindow();
  }
}
