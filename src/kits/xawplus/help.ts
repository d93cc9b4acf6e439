import { EventMask, type Timer, type XEvent } from '../../client/index.js';
import { type Core, OverrideShell, type Shell } from '../../xt/index.js';
import { Label } from './label.js';

const DELAY = 1200;
const OFFSET_FROM_POINTER = 10;

type Helped = Core & {
  readonly helpText: string | null;
  readonly helpEncoding: string;
  readonly helpBackground: number;
  readonly useHelp: boolean;
};

/** A button's tooltip: an override shell named `help`, around a Label named `helpLabel`. */
export class HelpWindow {
  private timer: Timer | undefined;
  private shell: Shell | undefined;

  constructor(private readonly button: Helped) {
    button.addEventHandler(EventMask.EnterWindow | EventMask.LeaveWindow | EventMask.ButtonPress, (event) =>
      this.follow(event),
    );
  }

  hide(): void {
    this.button.app.removeTimeout(this.timer);
    this.shell?.destroy();
    this.shell = undefined;
  }

  private follow(event: XEvent): void {
    const { app, useHelp, helpText } = this.button;
    this.hide();
    if (event.type === 'EnterNotify' && useHelp && helpText) this.timer = app.addTimeout(DELAY, () => this.show());
  }

  private show(): void {
    const { app, display, helpText: label, helpEncoding: encoding, helpBackground: background } = this.button;
    if (!label) return;
    const { rootX, rootY } = display.pointerEvent(display.root);
    const shell = app.create(OverrideShell, 'help', this.button);
    this.shell = shell;
    app.create(Label, 'helpLabel', shell, { label, encoding, background }).manage();
    shell.realize();
    // Past the screen's edge it goes to the pointer's other side: under the pointer it would take the pointer away.
    const beside = (pointer: number, size: number, screen: number): number =>
      pointer + OFFSET_FROM_POINTER + size <= screen
        ? pointer + OFFSET_FROM_POINTER
        : Math.max(0, pointer - OFFSET_FROM_POINTER - size);
    shell.set({
      x: beside(rootX, shell.outerWidth, display.width),
      y: beside(rootY, shell.outerHeight, display.height),
    });
    shell.popup();
  }
}
