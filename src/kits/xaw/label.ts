import type { GcValues, LoadedFont, Pixmap, Region } from '../../client/index.js';
import type { Size } from '../../support/geometry.js';
import { justifyType } from '../../xmu/converters.js';
import { dimension, type GeometryRequest, type Preference, preferSize } from '../../xt/geometry.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { booleanType, dimensionType, enumType, positionType, stringType } from '../../xt/types/basic.js';
import { bitmapType } from '../../xt/types/display.js';
import { subclass } from '../../xt/widget-class.js';
import { decorate } from './display-list.js';
import { fontInUse, greyed, LETTERING_RESOURCES, warnOfMissingCharacters } from './lettering.js';
import { Simple } from './simple.js';

const encodingType = enumType('Encoding', ['8bit', 'char2b'], { 0: '8bit', 1: 'char2b' });

export interface Colors {
  readonly foreground: number;
  readonly background: number;
}

export class Label extends subclass(Simple, {
  name: 'Label',
  description: 'A text of one or more lines, or a bitmap.',
  resources: {
    label: resource(stringType, 'Label', '', 'The text.', { defaultText: "the widget's name" }),
    ...LETTERING_RESOURCES,
    encoding: resource(encodingType, 'Encoding', '8bit', 'With char2b, each two characters are one 16-bit code.'),
    justify: resource(justifyType, 'Justify', 'center', 'Where the text lies in a wider widget.', { look: true }),
    internalWidth: resource(dimensionType, 'Width', 4, 'The least space left and right of the text.'),
    internalHeight: resource(dimensionType, 'Height', 2, 'The least space above and below the text.'),
    bitmap: resource(bitmapType, 'Pixmap', null, 'A picture to show in place of the text.'),
    leftBitmap: resource(bitmapType, 'LeftBitmap', null, 'A picture to show left of the text.'),
    resize: resource(booleanType, 'Resize', true, 'Whether it asks for a new size when its contents change.'),
    labelX: resource(positionType, 'Position', 0, 'Where the text begins, from the left.', { access: 'read' }),
    labelY: resource(positionType, 'Position', 0, 'Where the text begins, from the top.', { access: 'read' }),
  },
}) {
  /** The size of the text or the bitmap. */
  protected content: Size = { width: 0, height: 0 };
  protected lines: readonly string[] = [];
  /** How far the left bitmap lies below the internal space. */
  private leftBitmapDrop = 0;
  /** The width that is kept for it, which a label that may not resize never changes. */
  private leftBitmapWidth = 0;

  override describe(): Description {
    const needs = { width: this.content.width + this.leftOffset, height: this.content.height };
    return { ...super.describe(), text: this.bitmap ? undefined : this.label, needs };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (!requested.has('label')) this.label = this.name;
    this.measure();
    this.leftBitmapWidth = this.leftBitmap?.width ?? 0;
    const natural = this.naturalSize();
    this.width ||= natural.width;
    this.height ||= natural.height;
    this.centerLeftBitmap();
    this.placeContent(this);
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    const { old } = change;
    const isNew = change.given('label') || this.contentChanged(change);
    if (isNew) this.measure();
    if (isNew && this.resize) {
      this.leftBitmapWidth = this.leftBitmap?.width ?? 0;
      const natural = this.naturalSize();
      if (!change.given('width') && this.width === old.width) this.width = natural.width;
      if (!change.given('height') && this.height === old.height) this.height = natural.height;
      this.centerLeftBitmap();
    }
    this.limitNewSize(change);
    // The parent may yet refuse the new size. If it grants it, `resized` places the text again.
    if (isNew || change.differs('internalWidth', 'internalHeight')) this.placeContent(old);
    return redraw || isNew || change.differs('foreground', 'background', 'sensitive', 'ancestorSensitive');
  }

  override resized(): void {
    this.centerLeftBitmap();
    this.placeContent(this);
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    return preferSize(this, intended, this.naturalSize());
  }

  override expose(area: Region): void {
    this.drawContent(this.inkGc(this.foreground, this.background), area);
  }

  /** For a subclass that will not ask for every size that it is given. */
  protected limitNewSize(_change: Change<this>): void {}

  /** Whether a change calls for measuring anew. */
  protected contentChanged(change: Change<this>): boolean {
    return change.differs('font', 'fontSet', 'encoding', 'justify', 'bitmap', 'leftBitmap');
  }

  protected get textFont(): LoadedFont {
    return fontInUse(this);
  }

  /** The lines to draw. A line break at the very end adds no line. */
  protected splitLines(): string[] {
    const lines = this.label.replace(/\n$/, '').split('\n');
    if (this.encoding === '8bit') return lines;
    const joinPair = (pair: string): string =>
      String.fromCharCode((pair.charCodeAt(0) << 8) | (pair.charCodeAt(1) & 0xff));
    return lines.map((line) => (line.match(/../gs) ?? []).map(joinPair).join(''));
  }

  /** Sets `lines` and `content`. */
  protected measure(): void {
    if (this.bitmap) {
      this.content = this.bitmap;
      return;
    }
    const font = this.textFont;
    this.lines = this.splitLines();
    for (const line of this.lines) warnOfMissingCharacters(this, font, line);
    const width = this.lines.reduce((widest, line) => Math.max(widest, font.textWidth(line)), 0);
    this.content = { width, height: this.lines.length * font.maxHeight };
  }

  /** The room that the left bitmap takes, even while a bitmap hides it. */
  protected get leftOffset(): number {
    return this.leftBitmap ? this.leftBitmapWidth + this.internalWidth : 0;
  }

  protected naturalSize(): Size {
    return {
      width: dimension(this.content.width + 2 * this.internalWidth + this.leftOffset),
      height: dimension(this.content.height + 2 * this.internalHeight),
    };
  }

  /** Sets `labelX` and `labelY` for a widget of this size. */
  protected placeContent({ width, height }: Size): void {
    const spare = width - this.content.width;
    const wanted =
      this.justify === 'center' ? this.half(spare) : this.justify === 'right' ? spare - this.internalWidth : 0;
    this.labelX = Math.max(wanted, this.internalWidth + this.leftOffset);
    this.labelY = this.half(height - this.content.height);
  }

  /** As in the real widget, this follows the height that is asked for, even if the parent refuses it. */
  protected centerLeftBitmap(height = this.height): void {
    this.leftBitmapDrop = ((height - (this.leftBitmap?.height ?? 0)) >> 1) - this.internalHeight;
  }

  /** Half of the room that is left, which is negative when the contents do not fit. */
  protected half(spare: number): number {
    return spare >> 1;
  }

  /** The context that draws the contents in these colours, or greyed if the widget is insensitive. */
  protected inkGc(foreground: number, background: number): number {
    const values: GcValues = { foreground, background, font: this.textFont.id, graphicsExposures: false };
    if (this.isSensitive) return this.gc(values);
    const own = this.greyColors;
    return this.gc({ ...values, ...own, ...greyed(this, own.foreground, own.background) });
  }

  protected get greyColors(): Colors {
    return { foreground: this.foreground, background: this.background };
  }

  /** Draws all the contents, however little `area` holds. */
  protected drawContent(gc: number, area?: Region): void {
    decorate(this, area);
    const left = this.bitmap || !this.leftBitmapWidth ? null : this.leftBitmap;
    if (this.bitmap) {
      this.drawPicture(gc, this.bitmap, this.labelX, this.labelY);
      return;
    }
    if (left) this.drawPicture(gc, left, this.internalWidth, this.internalHeight + this.leftBitmapDrop);
    this.drawLines(gc, this.labelX, this.labelY);
  }

  protected drawPicture(gc: number, picture: Pixmap, x: number, y: number): void {
    this.display.drawPixmap(this.window, gc, picture, x, y);
  }

  protected drawLines(gc: number, x: number, top: number): void {
    const { maxAscent, maxHeight } = this.textFont;
    for (const [row, line] of this.lines.entries()) {
      this.display.drawString(this.window, gc, x, top + maxAscent + row * maxHeight, line);
    }
  }
}
