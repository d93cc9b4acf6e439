import type { XEvent } from '../../../client/index.js';
import { Selector } from '../../xaw/text/selector.js';
import { DrawnView } from './drawn-view.js';

/** An empty selection stays where the last click left it, and is extended from there. */
export class ClassicSelector extends Selector {
  /** Any drag or release extends the selection, even if no click in the text began it. */
  protected override get ignoresDrag(): boolean {
    return false;
  }

  protected override takeOrigin(): void {
    this.origin = this.span;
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

  override replaced(): void {
    if (!this.isEmpty) super.replaced();
  }
}
