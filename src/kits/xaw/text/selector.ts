import type { XEvent } from '../../../client/index.js';
import type { AsciiText } from './ascii-text.js';
import { NEWLINE, type Span } from './buffer.js';
import { isAlphanumeric, isSpace, scan } from './scan.js';
import { offerText } from './transfer.js';

/** What a click selects. Quick clicks go through the widget's `selectTypes` in turn. */
export type SelectType = 'position' | 'char' | 'alphaNumeric' | 'word' | 'line' | 'paragraph' | 'all';

const MULTI_CLICK_MS = 500;

/** The highlighted part of a text, and the clicks and drags that choose it. */
export class Selector {
  span: Span = { from: 0, to: 0 };
  private type: SelectType = 'position';
  /** The selection as it was when a drag began, and which of its ends the drag moves. */
  private origin: Span = this.span;
  private movesEnd = true;
  /** Whether a drag has begun in this text. One that comes in from elsewhere selects nothing. */
  private isDragging = false;
  private lastTime = Number.NEGATIVE_INFINITY;
  /** The selections that show as the highlight. */
  private owned: readonly string[] = [];

  constructor(protected readonly widget: AsciiText) {}

  get isEmpty(): boolean {
    return this.span.from === this.span.to;
  }

  /** Highlights a span without owning it. */
  highlight(from: number, to: number): void {
    const { view } = this.widget;
    const old = this.span;
    this.span = { from, to };
    if (from >= old.to || to <= old.from) {
      view.invalidate(old.from, old.to);
      view.invalidate(from, to);
    } else {
      view.invalidate(Math.min(from, old.from), Math.max(from, old.from));
      view.invalidate(Math.min(to, old.to), Math.max(to, old.to));
    }
  }

  /** Takes the highlight away. What was selected can still be pasted. */
  clear(): void {
    const { insertPosition } = this.widget;
    if (!this.isEmpty) this.highlight(insertPosition, insertPosition);
  }

  /** Offers the highlighted text as selections and cut buffers. */
  publish(names: readonly string[]): void {
    if (this.isEmpty) return;
    this.owned = names.length > 0 ? names : ['PRIMARY'];
    const text = this.widget.source.read(this.span.from, this.span.to);
    offerText(this.widget, this.owned, text, (name) => this.lost(name));
  }

  disown(): void {
    for (const name of this.owned) this.widget.app.selections.disown(this.widget, name);
    this.owned = [];
    this.clear();
  }

  private lost(name: string): void {
    this.owned = this.owned.filter((other) => other !== name);
    if (this.owned.every((other) => other.startsWith('CUT_BUFFER'))) this.widget.view.update(() => this.clear());
  }

  /** Follows an edit. */
  replaced(): void {
    const { text } = this.widget.source;
    this.span = { from: text.clamp(this.span.from), to: text.clamp(this.span.to) };
  }

  /** The pointer's place for a pointer event, and otherwise the caret's. */
  private positionOf(event: XEvent): number {
    const isPointer = 'rootX' in event && !event.type.startsWith('Key');
    return isPointer ? this.widget.view.positionAt(event) : this.widget.insertPosition;
  }

  private isQuick(event: XEvent): boolean {
    return 'time' in event && Math.abs(event.time - this.lastTime) < MULTI_CLICK_MS;
  }

  private noteTime(event: XEvent): void {
    if ('time' in event) this.lastTime = event.time;
  }

  /** The action select-start. */
  start(event: XEvent): void {
    const { selectTypes } = this.widget;
    const position = this.positionOf(event);
    const isRepeat = this.isQuick(event) && position >= this.span.from && position <= this.span.to;
    const next = isRepeat ? selectTypes.indexOf(this.type) + 1 : 0;
    this.type = selectTypes[next] ?? selectTypes[0] ?? 'position';
    this.noteTime(event);
    this.isDragging = true;
    this.adjust(event);
    this.origin = this.span;
    this.holdNearerEnd(position);
  }

  /** The action select-adjust: selects the unit under the pointer. */
  adjust(event: XEvent): void {
    const position = this.positionOf(event);
    const { from, to } = this.unitAt(position);
    this.highlight(from, to);
    this.widget.insertPosition = position - from < to - position ? from : to;
  }

  /** The action extend-start: takes hold of the nearer end. */
  startExtending(event: XEvent): void {
    const { insertPosition } = this.widget;
    this.isDragging = true;
    // Without a selection it starts at the caret, and the origin stays the last one.
    if (this.isEmpty) this.highlight(insertPosition, insertPosition);
    else this.origin = this.span;
    this.holdNearerEnd(this.positionOf(event));
    this.stretch(this.span, this.positionOf(event));
  }

  private holdNearerEnd(position: number): void {
    this.movesEnd = position >= (this.span.from + this.span.to) >> 1;
  }

  /** The action extend-adjust. */
  drag(event: XEvent): void {
    if (this.ignoresDrag) return;
    if (event.type === 'MotionNotify') this.widget.view.followDrag(event);
    this.extend(event);
  }

  /** The action extend-end. */
  finish(event: XEvent, names: readonly string[]): void {
    if (this.ignoresDrag) return;
    this.isDragging = false;
    this.extend(event);
    this.publish(names);
  }

  protected get ignoresDrag(): boolean {
    return !this.isDragging;
  }

  /** Moves the end that is held. Once it has reached the origin's other end, the selection is as it began and that end is held. */
  extend(event: XEvent): void {
    const position = this.positionOf(event);
    const isCrossed = this.movesEnd ? position <= this.origin.from : position >= this.origin.to;
    if (isCrossed) this.movesEnd = !this.movesEnd;
    this.stretch(isCrossed ? this.origin : this.span, position);
  }

  private stretch({ from, to }: Span, position: number): void {
    const { text } = this.widget.source;
    const unit = this.unitAt(position);
    const moved = this.movesEnd ? text.clamp(unit.to + Number(this.type === 'line')) : unit.from;
    const fixed = text.clamp(this.movesEnd ? from : to);
    if (this.movesEnd) this.highlight(fixed, Math.max(fixed, moved));
    else this.highlight(Math.min(fixed, moved), fixed);
    this.widget.insertPosition = moved;
  }

  unitAt(position: number, type = this.type): Span {
    const { text } = this.widget.source;
    switch (type) {
      case 'position':
        return { from: position, to: position };
      case 'char':
        return { from: position, to: text.clamp(position + 1) };
      case 'alphaNumeric':
      case 'word':
        return this.wordAt(position, type === 'word' ? (code) => !isSpace(code) : isAlphanumeric);
      default:
        // An empty line is in no paragraph, and stands for the gap between two.
        if (type === 'paragraph' && text.at(position) === NEWLINE && text.at(position - 1) === NEWLINE)
          return this.unitAt(position, 'word');
        return { from: scan(text, position, type, -1), to: scan(text, position, type, 1) };
    }
  }

  /** A word, or the stretch between two. */
  private wordAt(position: number, inWord: (code: number) => boolean): Span {
    const { text } = this.widget.source;
    const isWord = inWord(text.at(Math.min(position, text.length - 1)));
    const belongs = (at: number): boolean => text.at(at) >= 0 && inWord(text.at(at)) === isWord;
    let [from, to] = [position, position];
    while (belongs(from - 1)) from--;
    while (belongs(to)) to++;
    if (!isWord && from === 0 && to < text.length) return this.wordAt(to, inWord);
    if (!isWord && from > 0 && to === text.length) return this.wordAt(from - 1, inWord);
    return { from, to };
  }
}
