import type { XEvent } from '../../../client/index.js';
import { Selector } from '../../xaw/text/selector.js';
import { DrawnView } from './drawn-view.js';

export class ClassicSelector extends Selector {
  private isPublished = false;

  /** Any drag or release extends the selection, even if no click in the text began it. */
  protected override get ignoresDrag(): boolean {
    return false;
  }

  override publish(names: readonly string[]): void {
    const { insertPosition } = this.widget;
    if (this.isEmpty) this.highlight(insertPosition, insertPosition);
    else this.isPublished = true;
    super.publish(names);
  }

  /** A highlight goes only with the selection that it stands for, so an edit in the middle of a drag leaves it. */
  override clear(): void {
    if (this.isPublished) super.clear();
    this.isPublished = false;
  }

  override adjust(event: XEvent): void {
    super.adjust(event);
    this.noteSelecting();
  }

  override extend(event: XEvent): void {
    super.extend(event);
    this.noteSelecting();
  }

  private noteSelecting(): void {
    const { view } = this.widget;
    if (view instanceof DrawnView) view.isSelecting = true;
  }

  /** Its ends stay as they are, even past the end of the text. */
  override replaced(): void {}
}
