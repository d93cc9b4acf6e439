import { Command } from '../../kits/xaw/command.js';
import { List } from '../../kits/xaw/list.js';
import { xaw3d } from '../../kits/xaw3d/index.js';
import type { Session } from '../session.js';
import type { SxWindow } from '../sx-window.js';
import type { Widget } from '../types.js';
import type { WidgetCalls } from '../widget-calls.js';

/** An exclusive window that ends with an answer. Afterwards the window and draw area of before are current again. */
export class PromptWindow<Answer> {
  /** `null` if the window closes in any other way than by `finish`. */
  readonly answer: Promise<Answer | null>;
  private readonly window: SxWindow;
  private readonly before: Pick<Session, 'current' | 'area'>;
  private resolve: (answer: Answer | null) => void = () => {};

  constructor(
    private readonly session: Session,
    private readonly sx: WidgetCalls,
    name: string,
  ) {
    this.before = { current: session.window, area: session.area };
    sx.MakeWindow(name, null, true);
    this.window = session.window;
    this.answer = new Promise((resolve) => {
      this.resolve = resolve;
    });
    this.window.shell.addCallback('destroyCallback', () => this.resolve(null));
  }

  show(): Promise<Answer | null> {
    this.sx.ShowDisplay();
    applyPromptColors(this.session, this.window.topForm.children);
    return this.answer;
  }

  finish(answer: Answer | null): void {
    const { session, sx, before } = this;
    this.resolve(answer);
    sx.SetCurrentWindow(this.window.shell);
    sx.CloseWindow();
    if (before.current && session.windows.includes(before.current)) Object.assign(session, before);
  }
}

/** Gives buttons BUTTONBG, and entries and lists INPUTBG. */
export function applyPromptColors({ variables }: Session, widgets: readonly Widget[]): void {
  for (const widget of widgets.flatMap((each) => [each, ...(each.isWidget() ? each.children : [])])) {
    const isInput = widget instanceof xaw3d.AsciiText || widget instanceof List;
    const background = widget instanceof Command ? variables.BUTTONBG : isInput ? variables.INPUTBG : -1;
    if (background !== -1) widget.setValues({ background });
  }
}

/** Puts widgets side by side, each under `above`. */
export function placeRow(above: Widget, row: readonly Widget[]): void {
  for (const [index, widget] of row.entries()) widget.setValues({ fromVert: above, fromHoriz: row[index - 1] ?? null });
}
