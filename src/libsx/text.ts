import { CURRENT_TIME, RevertTo } from '../client/index.js';
import { setInputFocus } from '../client/requests.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import { InputError } from '../support/input-error.js';
import { readText } from '../support/text.js';
import type { Application, Core } from '../xt/index.js';
import { checked, type Session } from './session.js';
import type { Flag, StringCB, Widget } from './types.js';

export const FOCUS_ON_CLICK = '#override\n<ButtonPress>: take-focus()';

const ENTRY_TRANSLATIONS = `${FOCUS_ON_CLICK}
  <Key>Return: finish-entry()
  <Key>Linefeed: finish-entry()
  Ctrl<Key>M: finish-entry()
  Ctrl<Key>J: finish-entry()`;

const TEXT_TRANSLATIONS = `${FOCUS_ON_CLICK}
  <Key>Prior: previous-page()
  <Key>Next: next-page()
  <Key>Home: beginning-of-file()
  <Key>End: end-of-file()
  Ctrl<Key>Up: beginning-of-file()
  Ctrl<Key>Down: end-of-file()
  Shift<Key>Up: previous-page()
  Shift<Key>Down: next-page()`;

/** The actions that libsx adds to text widgets. */
export class TextActions {
  /** What Return does in each entry. */
  readonly onReturn = new WeakMap<Widget, () => void>();
  private lit: { readonly text: Widget; readonly foreground: unknown } | undefined;

  constructor(private readonly app: Application) {}

  static of({ app, variables }: Session): TextActions {
    const actions = app.part(TextActions);
    app.addActions({
      'take-focus': (text) => actions.takeFocus(text, variables.HILIGHT),
      'finish-entry': (text) => actions.onReturn.get(text)?.(),
    });
    return actions;
  }

  private takeFocus(text: Core, highlight: number): void {
    if (highlight !== -1 && this.lit?.text !== text) {
      if (this.lit && !this.lit.text.beingDestroyed) this.lit.text.setValues({ foreground: this.lit.foreground });
      this.lit = { text, foreground: text.resourceValue('foreground') };
    }
    if (highlight !== -1) text.setValues({ foreground: highlight });
    this.app.display.send(setInputFocus, RevertTo.None, text.window, CURRENT_TIME);
  }
}

/** One-line entries, and text widgets. */
export class TextCalls {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  /** `callback` is called at Return. */
  MakeStringEntry = <Data>(
    text: string | null,
    width: number,
    callback?: StringCB<Data> | null,
    data?: Data,
  ): Widget => {
    const actions = TextActions.of(this.#session);
    const entry = this.#session.make(xaw3d.AsciiText, 'string', {
      editType: 'edit',
      wrap: 'never',
      resize: 'width',
      translations: ENTRY_TRANSLATIONS,
      width,
      string: text ?? undefined,
      insertPosition: lengthOf(text ?? ''),
    });
    if (callback) actions.onReturn.set(entry, () => callback(entry, this.GetStringEntry(entry), data as Data));
    return entry;
  };

  SetStringEntry = (widget: Widget, text: string): void => {
    const entry = checked('SetStringEntry', widget, xaw3d.AsciiText);
    if (text === null) return;
    entry.set({ string: text });
    entry.set({ insertPosition: lengthOf(text) });
  };

  GetStringEntry = (widget: Widget): string => checked('GetStringEntry', widget, xaw3d.AsciiText).get('string') ?? '';

  MakeTextWidget = (text: string | null, isFile: Flag, editable: Flag, width: number, height: number): Widget => {
    TextActions.of(this.#session);
    return this.#session.make(xaw3d.AsciiText, 'text', {
      width,
      height,
      scrollHorizontal: 'whenNeeded',
      scrollVertical: 'whenNeeded',
      autoFill: true,
      translations: TEXT_TRANSLATIONS,
      string: text === null ? undefined : this.#contents(text, isFile),
      editType: editable ? 'edit' : undefined,
    });
  };

  SetTextEditable = (widget: Widget, editable: Flag): void =>
    checked('SetTextEditable', widget, xaw3d.AsciiText).set({ editType: editable ? 'edit' : 'read' });

  SetTextWidgetText = (widget: Widget, text: string | null, isFile: Flag = 0): void => {
    const { source } = checked('SetTextWidgetText', widget, xaw3d.AsciiText);
    if (text !== null) source.setValues({ string: this.#contents(text, isFile) });
  };

  GetTextWidgetText = (widget: Widget): string =>
    checked('GetTextWidgetText', widget, xaw3d.AsciiText).get('string') ?? '';

  SetTextWidgetPosition = (widget: Widget, position: number): void =>
    checked('SetTextWidgetPosition', widget, xaw3d.AsciiText).set({ insertPosition: position });

  /** As in C, a file that cannot be read leaves the widget empty. */
  #contents(text: string, isFile: Flag): string {
    const { app } = this.#session;
    try {
      return isFile ? readText(app.pictures.resolve(text)) : text;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      app.warn(error.message);
      return '';
    }
  }
}

export function lengthOf(text: string): number {
  return [...text].length;
}
