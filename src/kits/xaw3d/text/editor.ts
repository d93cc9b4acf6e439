import { Editor } from '../../xaw/text/editor.js';
import { offerText } from '../../xaw/text/transfer.js';

/** Moving leaves the selection alone, no column is remembered, and each kill replaces the last. */
export class ClassicEditor extends Editor {
  override moveTo(position: number): void {
    this.place(position);
  }

  override moveByLines(count: number): void {
    this.previous = {};
    super.moveByLines(count);
  }

  protected override positionAtColumn(start: number, column: number): number {
    return this.widget.view.cutter.positionAt(start, column);
  }

  override moveByParagraphs(count: number): void {
    this.move('paragraph', count);
  }

  override turnPages(count: number): void {
    this.widget.view.turnPages(count);
  }

  protected override keepKilled(deleted: string): void {
    offerText(this.widget, ['SECONDARY'], deleted);
  }
}
