// The prompts with a message, a few buttons, and perhaps some text to edit.

import { xaw3d } from '../../kits/xaw3d/index.js';
import { TransientShell } from '../../xt/index.js';
import type { Word } from '../constants.js';
import type { Session } from '../session.js';
import { popUpCentred } from '../sx-window.js';
import { FOCUS_ON_CLICK, lengthOf, TextActions } from '../text.js';
import type { Widget } from '../types.js';
import type { WidgetCalls } from '../widget-calls.js';
import { applyPromptColors, PromptWindow, placeRow } from './prompt-window.js';

const FIELD = {
  editType: 'edit',
  resizable: true,
  width: 350,
  height: 35,
  resize: 'height',
  scrollHorizontal: 'whenNeeded',
  translations: `${FOCUS_ON_CLICK}\n<BtnUp>: no-op()\n<Motion>: no-op()\n<Key>Return: finish-entry()\n<Key>Linefeed: finish-entry()`,
};

export interface Question<Answer> {
  readonly title: string;
  readonly message: string;
  /** With it, the dialog has a field, in which Return chooses the first button. */
  readonly text?: string;
  readonly buttons: readonly (readonly [word: Word, answer: (text: string) => Answer])[];
}

export function ask<Answer>(session: Session, { title, message, text, buttons }: Question<Answer>): Promise<Answer> {
  const shell = session.app.create(TransientShell, title, session.window.shell);
  const dialog = shell.add(xaw3d.Dialog, 'dialog');
  const answered = new Promise<Answer>((resolve) => {
    const choices = buttons.map(([word, answer]) => {
      const label = session.word(word);
      const choose = (): void => {
        resolve(answer(dialog.valueString ?? ''));
        shell.popdown();
        shell.destroy();
      };
      dialog.add(xaw3d.Command, label.trim(), { label, callback: choose });
      return choose;
    });
    dialog.set({ label: message, ...(text !== undefined && { value: text }) });
    const field = dialog.find('value');
    field?.setValues({ ...FIELD, insertPosition: lengthOf(text ?? '') });
    if (field) TextActions.of(session).onReturn.set(field, choices[0]);
  });
  shell.realize();
  applyPromptColors(session, [dialog]);
  popUpCentred(shell);
  return answered;
}

export function askForText(
  session: Session,
  sx: WidgetCalls,
  message: string,
  makeField: () => Widget,
): Promise<string | null> {
  const prompt = new PromptWindow<string>(session, sx, 'GetText');
  const label = sx.MakeLabel(message);
  const field = makeField();
  placeRow(label, [field]);
  placeRow(field, [
    sx.MakeButton(session.word('textOkay'), () => prompt.finish(sx.GetTextWidgetText(field))),
    sx.MakeButton(session.word('textCancel'), () => prompt.finish(null)),
  ]);
  return prompt.show();
}
