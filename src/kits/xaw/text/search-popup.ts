import type { XEvent } from '../../../client/index.js';
import type { Core } from '../../../xt/core.js';
import type { AsciiText } from './ascii-text.js';
import { codePoints } from './buffer.js';
import { TextPopup } from './popup.js';
import { search } from './scan.js';

const HINTS = ['Use <Tab> to change fields.', 'Use ^q<Tab> for <Tab>.'];

const RADIO_CLICK = '<Btn1Down>,<Btn1Up>: set() notify()';

const SEARCH_KEYS = `
  ~Shift<Key>Return: DoSearchAction(Popdown)
  Shift<Key>Return: DoSearchAction() SetField(Replace)
  Ctrl<Key>c: PopdownSearchAction()
  <Btn1Down>: select-start() SetField(Search)
  <Key>Tab: DoSearchAction() SetField(Replace)`;

const REPLACE_KEYS = `
  ~Shift<Key>Return: DoReplaceAction(Popdown)
  Shift<Key>Return: SetField(Search)
  Ctrl<Key>c: PopdownSearchAction()
  <Btn1Down>: select-start() DoSearchAction() SetField(Replace)
  <Key>Tab: SetField(Search)`;

/** Finds a text, and replaces it once or throughout. */
export class SearchPopup extends TextPopup {
  private readonly labels: readonly Core[];
  private readonly backwards: Core;
  private readonly forwards: Core;
  private readonly caseToggle: Core;
  private readonly sought: AsciiText;
  private readonly replacement: AsciiText;
  /** What is of use only if the text can be edited. */
  private readonly replacingParts: readonly Core[];
  private readonly activeBorder: number;

  constructor(widget: AsciiText) {
    super(widget, 'search');
    const label1 = this.addLabel('label1', HINTS[0], { resizable: true });
    const label2 = this.addLabel('label2', HINTS[1], { resizable: true, fromVert: label1 });
    this.labels = [label1, label2];

    const backwards = this.add('Toggle', 'backwards', { label: 'Backward', fromVert: label2 });
    const forwards = this.add('Toggle', 'forwards', {
      label: 'Forward',
      fromVert: label2,
      fromHoriz: backwards,
      radioGroup: backwards,
    });
    this.caseToggle = this.add('Toggle', 'case', {
      label: 'Case Sensitive',
      fromVert: label2,
      fromHoriz: forwards,
      state: true,
    });
    [this.backwards, this.forwards] = [backwards, forwards];
    for (const toggle of [backwards, forwards]) toggle.overrideTranslations(RADIO_CLICK);

    const fromHoriz = this.addLabel('searchLabel', 'Search for:  ', { fromVert: backwards });
    this.sought = this.addField('searchText', SEARCH_KEYS, { fromVert: backwards, fromHoriz });
    const replaceLabel = this.addLabel('replaceLabel', 'Replace with:', { fromVert: this.sought });
    this.replacement = this.addField('replaceText', REPLACE_KEYS, { fromVert: this.sought, fromHoriz });
    this.activeBorder = this.sought.borderColor;

    let last: Core | undefined;
    const addButton = (name: string, label: string, callback: () => void): Core => {
      last = this.add('Command', name, { label, callback, fromVert: this.replacement, fromHoriz: last });
      return last;
    };
    addButton('search', 'Search', () => this.search());
    const replaceOne = addButton('replaceOne', 'Replace', () => this.replaceOne(true));
    const replaceAll = addButton('replaceAll', 'Replace All', () => this.replaceAll());
    addButton('cancel', 'Cancel', () => this.popDown());
    this.replacingParts = [replaceLabel, this.replacement, replaceOne, replaceAll];
  }

  open(event: XEvent, isBackward: boolean, text?: string): void {
    if (text !== undefined) this.fill(this.sought, text);
    (isBackward ? this.backwards : this.forwards).setValues({ state: true });
    for (const part of this.replacingParts) part.setSensitive(this.widget.editType === 'edit');
    this.say(HINTS);
    this.chooseField(false);
    this.popUp(event);
  }

  /** Sends the keys to one of the two fields, which alone shows a border. */
  chooseField(isReplacement: boolean): void {
    const [active, idle] = isReplacement ? [this.replacement, this.sought] : [this.sought, this.replacement];
    if (!active.isSensitive) {
      this.widget.editor.beep();
      return;
    }
    this.form.setKeyboardFocus(active);
    active.setValues({ borderColor: this.activeBorder });
    idle.setValues({ borderColor: idle.background });
  }

  /** Selects the next match. Returns whether there was one. */
  search(): boolean {
    const from = this.nextMatch();
    if (from >= 0) {
      this.select(from, from + this.sought.lastPosition);
      return true;
    }
    this.widget.unsetSelection();
    this.complain('Could not find string', this.sought.source.read());
    return false;
  }

  /** Replaces the selected match, and selects the next one or else what replaced it. */
  replaceOne(goesOn: boolean): boolean {
    const { widget } = this;
    const { from, to } = widget.selection;
    const isMatch = to - from === this.sought.lastPosition && this.matchFrom(from, false) === from;
    if (!isMatch && !this.search()) return false;
    if (!this.replaceAt(widget.selection.from)) return false;
    if (goesOn && this.nextMatch() >= 0) this.search();
    return true;
  }

  private replaceAll(): void {
    this.widget.view.update(() => {
      let isGoing = this.replaceOne(false);
      for (let from = this.nextMatch(); isGoing && from >= 0; from = this.nextMatch()) isGoing = this.replaceAt(from);
    });
  }

  private replaceAt(from: number): boolean {
    const text = this.replacement.source.read();
    if (this.widget.replace(from, from + this.sought.lastPosition, text) !== 'done') {
      this.complain('Error while replacing', this.sought.source.read());
      return false;
    }
    this.select(from, from + codePoints(text).length);
    return true;
  }

  private get isBackward(): boolean {
    return this.backwards.resourceValue('state') === true;
  }

  private nextMatch(): number {
    return this.matchFrom(this.widget.insertPosition, this.isBackward);
  }

  private matchFrom(position: number, backward: boolean): number {
    const ignoreCase = this.caseToggle.resourceValue('state') !== true;
    return search(this.widget.source.text, position, this.sought.source.read(), { backward, ignoreCase });
  }

  private select(from: number, to: number): void {
    this.widget.setInsertionPoint(this.isBackward ? from : to);
    this.widget.setSelection(from, to);
  }

  private complain(...lines: string[]): void {
    this.say(lines);
    this.widget.editor.beep();
  }

  private say(lines: readonly string[]): void {
    for (const [index, label] of this.labels.entries()) label.setValues({ label: lines[index] });
  }
}
