import { Editor } from '../../xaw/text/editor.js';
import { fillParagraph } from '../../xaw/text/fill.js';
import { offerText } from '../../xaw/text/transfer.js';
import { ClassicView } from './classic-view.js';

/** Moving leaves the selection alone, no column is remembered, and each kill replaces the last. */
export class ClassicEditor extends Editor {
  /** A text that was squeezed asks for its room again after any command. */
  override run(command: (count: number) => void): void {
    const { view } = this.widget;
    super.run((count) => {
      command(count);
      if (view instanceof ClassicView) view.grow();
    });
  }

  override moveTo(position: number): void {
    if (this.text.clamp(position) !== this.caret) this.place(position);
  }

  /** Even an edit that is refused measures the scrollbars anew. */
  override replace(from: number, to: number, inserted: string): boolean {
    const { view } = this.widget;
    const isDone = super.replace(from, to, inserted);
    if (!isDone && view instanceof ClassicView) view.updateThumbs();
    return isDone;
  }

  override deleteTo(position: number, kills: boolean): void {
    if (this.widget.editType !== 'read') this.widget.selector.clear();
    super.deleteTo(position, kills);
  }

  protected override deletionRefused(): void {}

  protected override openingRefused(): void {}

  override moveByLines(count: number): void {
    this.previous = {};
    super.moveByLines(count);
  }

  /** After a line break that was refused, the real widget leaves its caret off until the next change. */
  override insert(inserted: string, count?: number): boolean {
    const { view } = this.widget;
    const isDone = super.insert(inserted, count);
    if (!isDone && inserted.startsWith('\n') && view instanceof ClassicView) view.forgetsCaret = true;
    return isDone;
  }

  override newLineAndIndent(): void {
    if (this.widget.editType === 'read') this.replace(this.caret, this.caret, '\n');
    else super.newLineAndIndent();
  }

  override transpose(count: number): void {
    super.transpose(count);
    if (this.widget.editType !== 'read') this.widget.selector.clear();
  }

  /** The caret keeps its distance from the start of the text. */
  override formParagraph(): void {
    const { caret, widget } = this;
    widget.selector.clear();
    if (!fillParagraph(widget)) this.beep();
    widget.insertPosition = this.text.clamp(caret);
    widget.view.layOut();
  }

  override moveByParagraphs(count: number): void {
    this.move('paragraph', count);
  }

  override scroll(count: number): void {
    this.widget.view.scrollRows(count);
  }

  override turnPages(count: number): void {
    this.widget.view.turnPages(count);
  }

  protected override keepKilled(deleted: string): void {
    offerText(this.widget, ['SECONDARY'], deleted);
  }
}
