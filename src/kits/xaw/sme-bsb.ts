import { type Pixmap, RasterOp } from '../../client/index.js';
import type { Size } from '../../support/geometry.js';
import { justifyType } from '../../xmu/converters.js';
import { dimension, type GeometryRequest, type Preference, preferSize, quotient } from '../../xt/geometry.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { dimensionType, intType, optionalStringType, stringType } from '../../xt/types/basic.js';
import { bitmapType } from '../../xt/types/display.js';
import { subclass } from '../../xt/widget-class.js';
import { fontInUse, greyed, LETTERING_RESOURCES, warnOfMissingCharacters } from './lettering.js';
import { Sme } from './sme.js';

export class SmeBSB extends subclass(Sme, {
  name: 'SmeBSB',
  description: 'A menu entry with a text, and a bitmap in each margin.',
  resources: {
    label: resource(stringType, 'Label', '', 'The text.', { defaultText: "the entry's name" }),
    ...LETTERING_RESOURCES,
    justify: resource(justifyType, 'Justify', 'left', 'Where the text lies between the margins.', { look: true }),
    vertSpace: resource(intType, 'VertSpace', 25, "Extra height, as a percentage of the font's."),
    leftMargin: resource(dimensionType, 'HorizontalMargins', 4, 'The space left of the text.'),
    rightMargin: resource(dimensionType, 'HorizontalMargins', 4, 'The space right of the text.'),
    leftBitmap: resource(bitmapType, 'LeftBitmap', null, 'A picture in the middle of the left margin.'),
    rightBitmap: resource(bitmapType, 'RightBitmap', null, 'A picture in the middle of the right margin.'),
    menuName: resource(optionalStringType, 'MenuName', null, 'A menu that opens beside the entry.'),
  },
}) {
  override get submenuName(): string | null {
    return this.menuName;
  }

  override describe(): Description {
    const font = fontInUse(this);
    return {
      ...super.describe(),
      text: this.label,
      needs: { width: font.textWidth(this.label), height: font.maxHeight },
    };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (!requested.has('label')) this.label = this.name;
    warnOfMissingCharacters(this, fontInUse(this), this.label);
    Object.assign(this, this.naturalSize());
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    const looks = ['sensitive', 'font', 'fontSet', 'foreground', 'leftBitmap', 'rightBitmap'];
    if (!change.given('label') && !change.differs(...looks)) return redraw;
    warnOfMissingCharacters(this, fontInUse(this), this.label);
    this.takeNaturalSize();
    return true;
  }

  protected takeNaturalSize(): void {
    this.requestGeometry(this.naturalSize());
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    return preferSize(this, intended, this.naturalSize());
  }

  protected naturalSize(): Size {
    const font = fontInUse(this);
    return {
      width: dimension(font.textWidth(this.label) + this.leftMargin + this.rightMargin),
      height: dimension(quotient(font.maxHeight * (100 + this.vertSpace), 100)),
    };
  }

  override draw(): void {
    const { foreground } = this;
    const { background, window, isSensitive } = this.windowed;
    const font = fontInUse(this).id;
    const plain = { foreground, background, font, graphicsExposures: false };
    if (!this.isSensitive || !isSensitive)
      this.drawContent(this.gc({ ...plain, ...greyed(this, foreground, background) }));
    else if (!this.isActive) this.drawContent(this.gc(plain));
    else {
      this.display.fillRectangle(window, this.gc(plain), this.x, this.y, this.width, this.height);
      this.drawContent(this.gc({ ...plain, foreground: background, background: foreground }));
    }
  }

  protected drawContent(gc: number): void {
    const { leftBitmap, rightBitmap, leftMargin, rightMargin } = this;
    const font = fontInUse(this);
    const y = this.y + ((this.height - font.maxHeight) >> 1) + font.maxAscent;
    this.display.drawString(
      this.windowed.window,
      gc,
      this.x + this.textOffset(font.textWidth(this.label)),
      y,
      this.label,
    );
    if (leftBitmap) this.drawPicture(gc, leftBitmap, (leftMargin - leftBitmap.width) >> 1);
    if (rightBitmap) this.drawPicture(gc, rightBitmap, this.width - ((rightMargin + rightBitmap.width) >> 1));
  }

  /** Where a text of this width begins, from the entry's left edge. */
  protected textOffset(textWidth: number): number {
    const spare = this.width - this.leftMargin - this.rightMargin - textWidth;
    return this.leftMargin + (this.justify === 'left' ? 0 : this.justify === 'center' ? spare >> 1 : spare);
  }

  protected drawPicture(gc: number, picture: Pixmap, offset: number): void {
    this.display.drawPixmap(
      this.windowed.window,
      gc,
      picture,
      this.x + offset,
      this.y + ((this.height - picture.height) >> 1),
    );
  }

  override highlight(): void {
    this.swapColors();
  }

  override unhighlight(): void {
    this.swapColors();
  }

  private swapColors(): void {
    const { background, window } = this.windowed;
    const gc = this.gc({ function: RasterOp.Xor, foreground: (this.foreground ^ background) >>> 0 });
    if (window) this.display.fillRectangle(window, gc, this.x, this.y, this.width, this.height);
  }
}
