import type { Session } from '../session.js';
import type { FreqCB } from '../types.js';
import type { WidgetCalls } from '../widget-calls.js';
import { ColorSelector, type CSelCB } from './color-selector.js';
import { FileRequester } from './file-requester.js';
import { grabPixel } from './grab-pixel.js';
import { ask, askForText, type Question } from './questions.js';

/** The modal prompts. Each shows at once, and its promise is kept when the user has answered. */
export class PromptCalls {
  readonly #session: Session;
  readonly #sx: WidgetCalls;
  #filter = '*';

  /** @internal */
  constructor(session: Session, sx: WidgetCalls) {
    this.#session = session;
    this.#sx = sx;
  }

  /** 1 for Yes, and 0 for No. */
  GetYesNo = (question: string): Promise<number> =>
    this.#choose(question, [
      ['yes', () => 1],
      ['no', () => 0],
    ]);

  /** 1 for Yes, 0 for No, and -1 for Cancel. */
  GetTriState = (question: string): Promise<number> =>
    this.#choose(question, [
      ['yes', () => 1],
      ['cancel', () => -1],
      ['no', () => 0],
    ]);

  GetOkay = (message: string): Promise<number> => this.#choose(message, [['okay', () => 1]]);

  /** Here and below, Cancel gives `null`. */
  GetString = (message: string, initial: string | null = null): Promise<string | null> =>
    ask<string | null>(this.#session, {
      title: 'InputString',
      message,
      text: initial ?? '',
      buttons: [
        ['okay', (text) => text],
        ['abandon', () => null],
      ],
    });

  GetLongString = (message: string, initial: string | null, width: number): Promise<string | null> =>
    askForText(this.#session, this.#sx, message, () => this.#sx.MakeStringEntry(initial, width));

  GetText = (message: string, initial: string | null, width: number, height: number): Promise<string | null> =>
    askForText(this.#session, this.#sx, message, () => this.#sx.MakeTextWidget(initial, false, true, width, height));

  /** With `callback`, a double click on a file calls it, and the prompt stays. */
  GetFile = <Data>(
    message: string | null,
    start: string | null,
    callback?: FreqCB<Data> | null,
    data?: Data,
  ): Promise<string | null> =>
    FileRequester.open(this.#session, this.#sx, {
      message,
      start,
      filter: this.#filter,
      onPick: callback ? (list, folder, file) => callback(list, folder, file, data as Data) : undefined,
    });

  /** Which files GetFile lists, as in `*.txt`. */
  SetFreqFilter = (filter: string): void => {
    this.#filter = filter;
  };

  /** `output` is 0 for `#87CEEB`, 1 for a name if one matches exactly, and 2 for the nearest name. */
  SelectColor = <Data>(
    initial: string | null,
    output: number,
    text: string | null = null,
    callback?: CSelCB<Data> | null,
    data?: Data,
  ): Promise<string | null> =>
    new ColorSelector(this.#session, this.#sx, { initial, output, text, callback, data: data as Data }).answer;

  /** Waits for a click, and gives `format` with the colour there in place of `%r`, `%g` and `%b`. */
  GrabPixel = (format: string): Promise<string> =>
    new Promise((resolve) =>
      grabPixel(this.#session, (rgb) =>
        resolve(format.replace(/%([rgb])/g, (_, letter: string) => String(rgb['rgb'.indexOf(letter)]))),
      ),
    );

  #choose(message: string, buttons: Question<number>['buttons']): Promise<number> {
    return ask(this.#session, { title: this.#session.word('question'), message, buttons });
  }
}
