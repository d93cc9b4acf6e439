import { Selector } from '../../xaw/text/selector.js';

/** An empty selection stays where the last click left it, and is extended from there. */
export class ClassicSelector extends Selector {
  protected override takeOrigin(): void {
    this.origin = this.span;
  }

  override replaced(): void {
    if (!this.isEmpty) super.replaced();
  }
}
