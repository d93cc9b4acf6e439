import { bell } from '../../../client/requests.js';
import type { AsciiText } from './ascii-text.js';
import { codePoints, NEWLINE, SPACE, TAB, type TextBuffer } from './buffer.js';
import { fillParagraph, fillWhileTyping, trimParagraph } from './fill.js';
import { Multiplier } from './multiplier.js';
import { isAlphanumeric, isLineBlank, scan, type Unit } from './scan.js';
import { MAX_TEXT_LENGTH } from './source.js';
import { fetchText, offerText } from './transfer.js';

/** What has been killed in an application, the latest first. */
class KillRing {
  readonly texts: string[] = [];
}

const KILL_RING_SIZE = 64;

/** What one action leaves for the next, if that comes straight after it. */
interface Memory {
  /** The offset in pixels that moving up and down tries to keep. */
  column?: number;
  killed?: string;
  /** What kill-ring-yank inserted. */
  yanked?: { index: number; from: number };
}

/** The editing commands, which the actions call. */
export class Editor {
  readonly multiplier = new Multiplier();
  overwrites = false;
  protected previous: Memory = {};
  protected memory: Memory = {};

  constructor(protected readonly widget: AsciiText) {}

  protected get text(): TextBuffer {
    return this.widget.source.text;
  }

  protected get caret(): number {
    return this.widget.insertPosition;
  }

  /** Runs a command, with the count that `multiply` has left. */
  run(command: (count: number) => void): void {
    [this.previous, this.memory] = [this.memory, {}];
    this.widget.view.update(() => {
      this.widget.view.isCaretLost = false;
      command(this.multiplier.take());
    });
  }

  beep(): void {
    this.widget.display.send(bell, 0);
  }

  moveTo(position: number): void {
    this.widget.selector.clear();
    this.place(position);
  }

  /** Puts the caret somewhere, and keeps it in sight. */
  protected place(position: number): void {
    this.widget.insertPosition = this.text.clamp(position);
    this.widget.view.requestReveal();
  }

  move(unit: Unit, count: number): void {
    this.moveTo(scan(this.text, this.caret, unit, count));
  }

  moveByParagraphs(count: number): void {
    const { text } = this;
    const step = Math.sign(count);
    let position = this.caret;
    for (let left = Math.abs(count); left > 0; left--) {
      const isOnEmptyLine = text.at(position) === NEWLINE && text.at(position - 1) === NEWLINE;
      const isAtBreak = isOnEmptyLine && scan(text, position, 'paragraph', step) === position;
      position = text.clamp(scan(text, position, 'paragraph', isAtBreak ? 2 * step : step) + step);
    }
    this.moveTo(position);
  }

  moveByLines(count: number): void {
    const { text, caret } = this;
    const { cutter } = this.widget.view;
    const column = this.previous.column ?? cutter.offsetOf(scan(text, caret, 'line', -1), caret);
    this.memory.column = column;
    const start = count < 0 ? scan(text, caret, 'line', count - 1) : scan(text, caret, 'line', count, true);
    const isAtEdge = count < 0 ? scan(text, caret, 'line', -1) === 0 : caret === text.length;
    if (!isAtEdge) this.moveTo(cutter.positionAt(start, column));
  }

  /** A field of one row stays where it is. */
  scroll(count: number): void {
    const { view } = this.widget;
    if (view.rows.length > 1) view.scrollRows(count);
  }

  turnPages(count: number): void {
    const { view, selector, lastPosition } = this.widget;
    if (count < 0 ? this.caret === 0 && view.top === 0 : this.caret === lastPosition && view.bottom > lastPosition)
      return;
    selector.clear();
    view.turnPages(count);
    this.widget.view.requestReveal();
  }

  /** Replaces a span and leaves the caret after the new text. Beeps if the text may not be changed so. */
  replace(from: number, to: number, inserted: string): boolean {
    if (this.widget.source.replace(from, to, inserted) !== 'done') {
      this.beep();
      return false;
    }
    this.place(from + codePoints(inserted).length);
    return true;
  }

  insert(inserted: string, count = 1): boolean {
    if (this.widget.editType !== 'read') this.widget.selector.clear();
    const times = Math.min(Math.abs(count), Math.ceil(MAX_TEXT_LENGTH / inserted.length));
    return this.replace(this.caret, this.caret, inserted.repeat(inserted ? times : 0));
  }

  /** Inserts what a key stands for. */
  type(typed: string, count: number): void {
    if (!typed) return;
    const lineEnd = this.overwrites ? scan(this.text, this.caret, 'line', 1) : this.caret;
    if (lineEnd > this.caret) this.replace(this.caret, Math.min(lineEnd, this.caret + Math.abs(count)), '');
    if (this.insert(typed, count) && this.widget.autoFill) fillWhileTyping(this.widget);
  }

  /** Breaks the line, and leaves the caret before the break. */
  openLine(count: number): void {
    const { caret } = this;
    if (this.insert('\n', count)) this.place(caret);
    else this.openingRefused();
  }

  /** As in the real widget, the caret then goes to the end of its line. */
  protected openingRefused(): void {
    this.widget.insertPosition = scan(this.text, this.caret, 'line', 1);
  }

  newLineAndIndent(): void {
    const { text, caret } = this;
    const start = scan(text, caret, 'line', -1);
    let end = start;
    while (end < caret && [SPACE, TAB].includes(text.at(end))) end++;
    this.insert(`\n${text.slice(start, end)}`);
  }

  /** Deletes from the caret to a position. What is killed can be pasted. */
  deleteTo(position: number, kills: boolean): void {
    const { caret } = this;
    const [from, to] = position < caret ? [position, caret] : [caret, position];
    const deleted = this.text.slice(from, to);
    if (kills && deleted) this.keepKilled(deleted, position < caret);
    if (!this.replace(from, to, '')) this.deletionRefused();
    else if (from < to) this.widget.selector.clear();
  }

  protected deletionRefused(): void {
    this.widget.view.requestReveal();
  }

  delete(unit: Unit, count: number, kills = false): void {
    this.deleteTo(scan(this.text, this.caret, unit, count), kills);
  }

  /** Kills to the end of the line or paragraph, or from there to the next. */
  killToEnd(unit: 'line' | 'paragraph', count: number): void {
    const { text, caret } = this;
    const end = scan(text, caret, unit, count);
    if (end !== caret) this.deleteTo(end, true);
    else
      this.deleteTo(
        unit === 'line' ? scan(text, caret, unit, count, true) : scan(text, caret + Math.sign(count), unit, count),
        true,
      );
  }

  killParagraph(): void {
    const { from, to } = this.widget.selector.unitAt(this.caret, 'paragraph');
    this.place(from);
    this.deleteTo(to, true);
  }

  deleteSelection(kills: boolean): void {
    const { from, to } = this.widget.selection;
    if (this.widget.editType !== 'read') this.widget.insertPosition = from;
    this.deleteTo(to, kills);
  }

  /** Kills in a row add up to one text. */
  protected keepKilled(deleted: string, isBackward: boolean): void {
    const { texts } = this.widget.app.part(KillRing);
    const { killed } = this.previous;
    const whole = isBackward ? deleted + (killed ?? '') : (killed ?? '') + deleted;
    texts.splice(0, killed === undefined ? 0 : 1, whole);
    texts.splice(KILL_RING_SIZE);
    this.memory.killed = whole;
    offerText(this.widget, ['SECONDARY'], whole);
  }

  /** Inserts the last kill, or replaces what it has just inserted with the kill before that. */
  yank(): void {
    const texts = [...this.widget.app.part(KillRing).texts, ''];
    const { index, from } = this.previous.yanked ?? { index: -1, from: this.caret };
    this.memory.yanked = { index: (index + 1) % texts.length, from };
    this.widget.selector.highlight(from, from);
    this.replace(from, this.caret, texts[this.memory.yanked.index]);
  }

  paste(names: readonly string[]): void {
    fetchText(this.widget, names, (pasted) => this.widget.view.update(() => this.insert(pasted)));
  }

  transpose(count: number): void {
    const { text, caret } = this;
    const end = text.clamp(caret + count);
    if (caret === 0 || end <= caret) {
      this.beep();
      return;
    }
    if (this.replace(caret - 1, end, text.slice(caret, end) + text.slice(caret - 1, caret))) this.moveTo(end);
    else this.place(end);
  }

  changeCase(style: 'upper' | 'lower' | 'capital', count: number): void {
    const { text, caret } = this;
    const end = scan(text, caret, 'alphanumeric', count);
    const [from, to] = [Math.min(caret, end), Math.max(caret, end)];
    const changed = text.slice(from, to).replace(/[a-z]/gi, (letter, index: number, whole: string) => {
      const isInitial = index === 0 || !isAlphanumeric(whole.charCodeAt(index - 1));
      return style === 'upper' || (style === 'capital' && isInitial) ? letter.toUpperCase() : letter.toLowerCase();
    });
    if (changed === text.slice(from, to)) {
      this.place(to);
      return;
    }
    this.widget.selector.clear();
    this.replace(from, to, changed);
  }

  formParagraph(): void {
    const { text, widget } = this;
    const { edits } = text;
    if (!isLineBlank(text, this.caret)) {
      if (fillParagraph(widget)) trimParagraph(widget);
      else this.beep();
    }
    if (text.edits > edits) widget.selector.clear();
    this.place(this.caret);
  }

  /** Adds spaces before the selected lines or the caret's, or with a negative count takes some away. */
  indent(count: number): void {
    const { text, caret, widget } = this;
    const { from, to } = widget.selector.isEmpty ? { from: caret, to: caret } : widget.selection;
    const start = scan(text, from, 'line', -1);
    const end = scan(text, to > from && text.at(to - 1) === NEWLINE ? to - 1 : to, 'line', 1);
    const shifted = text
      .slice(start, end)
      .replace(/^ *(?=.)/gm, (lead) => ' '.repeat(Math.max(0, lead.length + count)));
    widget.selector.clear();
    this.replace(start, end, shifted);
  }

  undo(count: number): void {
    const { source, selector } = this.widget;
    this.widget.view.requestReveal();
    if (!source.enableUndo) return;
    if (count < 0) source.reverseUndo();
    selector.clear();
    for (let left = Math.abs(count); left > 0; left--) this.place(source.undo() ?? this.caret);
  }
}
