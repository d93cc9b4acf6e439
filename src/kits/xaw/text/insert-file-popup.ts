import { existsSync } from 'node:fs';
import type { XEvent } from '../../../client/index.js';
import { InputError } from '../../../support/input-error.js';
import type { Core } from '../../../xt/core.js';
import type { AsciiText } from './ascii-text.js';
import { TextPopup } from './popup.js';

const PROMPT = 'Enter Filename:';

/** Asks for the name of a file, and inserts its text at the caret. */
export class InsertFilePopup extends TextPopup {
  private readonly label: Core;
  private readonly field: AsciiText;

  constructor(widget: AsciiText) {
    super(widget, 'insertFile');
    this.label = this.addLabel('label', PROMPT, { resizable: true });
    this.field = this.addField('text', '<Key>Return: InsertFileAction()', { fromVert: this.label });
    const fromVert = this.field;
    const insert = this.add('Command', 'insert', { label: 'Insert File', fromVert, callback: () => this.insert() });
    this.add('Command', 'cancel', { label: 'Cancel', fromVert, fromHoriz: insert, callback: () => this.popDown() });
    this.form.setKeyboardFocus(this.field);
  }

  open(event: XEvent, name?: string): void {
    if (name !== undefined) this.fill(this.field, name);
    this.label.setValues({ label: PROMPT });
    this.popUp(event);
  }

  insert(): void {
    const { editor, source } = this.widget;
    try {
      const text = source.readFile(this.field.source.read());
      editor.run(() => editor.insert(text));
      this.popDown();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isMissing = !existsSync(this.widget.app.pictures.resolve(this.field.source.read()));
      this.label.setValues({ label: `Error: ${isMissing ? 'No such file or directory' : error.reason}` });
      editor.beep();
    }
  }
}
