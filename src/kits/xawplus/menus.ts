import type { Region } from '../../client/index.js';
import { type Requested, subclass } from '../../xt/index.js';
import { fontInUse } from '../xaw/lettering.js';
import { SimpleMenu as AthenaSimpleMenu } from '../xaw/simple-menu.js';
import { SmeBSB as AthenaSmeBSB } from '../xaw/sme-bsb.js';
import { SmeLine as AthenaSmeLine } from '../xaw/sme-line.js';
import { drawEngraved, drawRelief, GREY_BACKGROUND, RELIEF_COLORS, RELIEF_RESOURCES } from './relief.js';

export class SimpleMenu extends subclass(AthenaSimpleMenu, {
  name: 'SimpleMenu',
  resources: RELIEF_RESOURCES,
  defaults: GREY_BACKGROUND,
}) {
  /** One column. The relief takes its room from the entries' margins, so their contents count from the menu's edge. */
  protected override layOut(): void {
    const { entries, buttonBorderWidth: edge } = this;
    const width = entries.reduce((widest, entry) => Math.max(widest, entry.preferredGeometry().width), 0);
    let y = edge + this.topMargin;
    for (const entry of entries) {
      const height = (entry !== this.title && this.rowHeight) || entry.height;
      Object.assign(entry, { x: edge, y, width: Math.max(1, width - 2 * edge), height });
      y += entry.height;
    }
    if (this.window && !this.allowShellResize) return;
    this.requestGeometry({ width, height: y + this.bottomMargin + edge });
  }

  override expose(area: Region): void {
    super.expose(area);
    drawRelief(this, { x: 0, y: 0, width: this.width, height: this.height }, this.buttonBorderWidth, 'raised');
  }
}

export class SmeBSB extends subclass(AthenaSmeBSB, { name: 'SmeBSB', resources: RELIEF_COLORS }) {
  override draw(): void {
    if (this.isSensitive && this.windowed.isSensitive) {
      super.draw();
      return;
    }
    drawEngraved(this, fontInUse(this).id, (gc, offset) => this.drawText(gc, offset));
    this.drawBitmaps(this.gc({ foreground: this.foreground, background: this.windowed.background }));
  }

  protected override drawContent(gc: number): void {
    this.drawText(gc, { x: 0, y: 0 });
    this.drawBitmaps(gc);
  }

  private drawText(gc: number, offset: { x: number; y: number }): void {
    const font = fontInUse(this);
    const x = this.textOffset(font.textWidth(this.label));
    const y = this.y + ((this.height - font.maxHeight) >> 1) + font.maxAscent;
    this.display.drawString(this.windowed.window, gc, x + offset.x, y + offset.y, this.label);
  }

  private drawBitmaps(gc: number): void {
    const { leftBitmap, rightBitmap, leftMargin, rightMargin } = this;
    if (leftBitmap) this.drawPicture(gc, leftBitmap, ((leftMargin - leftBitmap.width) >> 1) - this.x);
    if (rightBitmap) this.drawPicture(gc, rightBitmap, this.width - ((rightMargin + rightBitmap.width) >> 1));
  }
}

export class SmeLine extends subclass(AthenaSmeLine, {
  name: 'SmeLine',
  description: 'A groove between menu entries.',
  resources: RELIEF_COLORS,
}) {
  override initialize(requested: Requested): void {
    this.height ||= 2 * this.lineWidth;
    super.initialize(requested);
  }

  override draw(): void {
    const { display, lineWidth, x, width } = this;
    // The real one centres its dark half on the entry's top edge, whatever the entry's height.
    const top = this.y - (lineWidth >> 1);
    for (const [half, foreground] of [this.shadowColor, this.highlightColor].entries()) {
      display.fillRectangle(
        this.windowed.window,
        this.gc({ foreground }),
        x + 2,
        top + half * lineWidth,
        width - 4,
        lineWidth,
      );
    }
  }
}
