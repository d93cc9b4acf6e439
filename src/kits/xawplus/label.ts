import type { Pixmap } from '../../client/index.js';
import type { Size } from '../../support/geometry.js';
import {
  bitmapType,
  booleanType,
  type Change,
  type Description,
  enumType,
  type ResourceType,
  resource,
  type Subclass,
  stringType,
  subclass,
  type WidgetClass,
} from '../../xt/index.js';
import { Label as AthenaLabel } from '../xaw/label.js';
import { Simple as AthenaSimple } from '../xaw/simple.js';
import { drawEngraved, GREY_BACKGROUND, RELIEF_RESOURCES } from './relief.js';
import { toSixteenBits } from './utf8.js';

const DOTS = '..';

export const encodingType = enumType('Encoding', ['8bit', 'char2b'], {
  0: '8bit',
  XawTextEncoding8bit: '8bit',
  1: 'char2b',
  '16bit': 'char2b',
  XawTextEncodingChar2b: 'char2b',
});

/** A program may give a label as raw bytes, which can be malformed in ways that a string cannot. */
const labelType: ResourceType<string, string | Uint8Array> = {
  ...stringType,
  input: undefined,
  convert: (given, widget) => (given instanceof Uint8Array ? toSixteenBits(given) : stringType.convert(given, widget)),
};

/** An XBM file, or the parts of an XPM file that are not None. */
const clipMaskType: typeof bitmapType = {
  ...bitmapType,
  name: 'ClipMask',
  convert(given, widget) {
    const picture = bitmapType.convert(given, widget);
    return picture?.depth === 1 ? picture : (picture?.mask ?? null);
  },
};

export const LABEL_RESOURCES = {
  ...RELIEF_RESOURCES,
  label: resource(labelType, 'Label', '', 'The text.', { defaultText: "the widget's name" }),
  encoding: resource(
    encodingType,
    'Encoding',
    '8bit',
    'With char2b the text is UTF-8. Malformed bytes show as *, and characters past U+FFFF as ~.',
  ),
  truncateLabel: resource(
    booleanType,
    'Truncate',
    true,
    'Whether a Label shortens one line that does not fit, and marks that with two dots.',
  ),
  truncLeftSide: resource(booleanType, 'Truncate', false, 'Whether it drops the start of the line, and not the end.'),
  clipMask: resource(clipMaskType, 'Pixmap', null, 'Which pixels of `bitmap` show.'),
  leftClipMask: resource(clipMaskType, 'LeftBitmap', null, 'Which pixels of `leftBitmap` show.'),
};

export type PlusLabelClass<W extends AthenaLabel> = Subclass<W, typeof LABEL_RESOURCES, Record<never, never>>;

/** Gives an Athena Label, or a class that is built on it, what XawPlus's Label adds. */
export function withPlusLabel<W extends AthenaLabel>(athenaClass: WidgetClass<W>): PlusLabelClass<W> {
  const { name } = athenaClass.info;
  class PlusLabel extends subclass(athenaClass as WidgetClass<AthenaLabel>, {
    name,
    resources: LABEL_RESOURCES,
    defaults: GREY_BACKGROUND,
  }) {
    override changed(change: Change<this>): boolean {
      const looks = ['highlightColor', 'shadowColor', 'truncateLabel', 'truncLeftSide', 'clipMask', 'leftClipMask'];
      return super.changed(change) || change.differs(...looks);
    }

    protected override splitLines(): string[] {
      return (this.encoding === '8bit' ? this.label : toSixteenBits(this.label)).replace(/\n$/, '').split('\n');
    }

    protected override inkGc(foreground: number, background: number): number {
      return this.gc({ foreground, background, font: this.textFont.id, graphicsExposures: false });
    }

    protected override drawLines(gc: number, x: number, top: number): void {
      if (this.isSensitive) super.drawLines(gc, x, top);
      else drawEngraved(this, this.textFont.id, (ink, offset) => super.drawLines(ink, x + offset.x, top + offset.y));
    }

    protected override drawPicture(gc: number, picture: Pixmap, x: number, y: number): void {
      const mask = this.bitmap ? this.clipMask : this.leftClipMask;
      const { foreground, background } = this;
      const clipped = mask && { clipMask: mask.id, clipXOrigin: x, clipYOrigin: y };
      super.drawPicture(
        clipped ? this.gc({ foreground, background, graphicsExposures: false, ...clipped }) : gc,
        picture,
        x,
        y,
      );
    }
  }
  return PlusLabel as unknown as PlusLabelClass<W>;
}

export class Simple extends subclass(AthenaSimple, {
  name: 'Simple',
  resources: RELIEF_RESOURCES,
  defaults: GREY_BACKGROUND,
}) {}

export class Label extends withPlusLabel(AthenaLabel) {
  /** The text before it was shortened, while it is. */
  private whole: { readonly lines: readonly string[]; readonly content: Size } | undefined;

  override describe(): Description {
    const description = super.describe();
    // Shortening is this widget's way to fit, and no fault of a layout.
    return this.whole ? { ...description, needs: undefined } : description;
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('truncateLabel', 'truncLeftSide')) this.placeContent(change.old);
    return redraw;
  }

  protected override measure(): void {
    this.whole = undefined;
    super.measure();
  }

  protected override naturalSize(): Size {
    const { width, height } = super.naturalSize();
    return { width: width + (this.whole ? this.whole.content.width - this.content.width : 0), height };
  }

  protected override placeContent(size: Size): void {
    this.truncateLabelString(this.truncateLabel ? size.width - 2 * this.internalWidth - this.leftOffset : Infinity);
    super.placeContent(size);
  }

  /** TruncateLabelString: shortens a one-line text to this width. A subclass calls it for the room that it has. */
  truncateLabelString(usableWidth: number): void {
    if (this.whole) ({ lines: this.lines, content: this.content } = this.whole);
    this.whole = undefined;
    const { lines, content, textFont: font, truncLeftSide } = this;
    if (this.bitmap || lines.length !== 1 || content.width <= usableWidth) return;
    const characters = truncLeftSide ? [...lines[0]].reverse() : [...lines[0]];
    let room = usableWidth - font.textWidth(DOTS);
    const kept = characters.slice(
      0,
      characters.findIndex((character) => {
        room -= font.textWidth(character);
        return room < 0;
      }),
    );
    const line = truncLeftSide ? DOTS + kept.reverse().join('') : kept.join('') + DOTS;
    this.whole = { lines, content };
    this.lines = [line];
    this.content = { width: font.textWidth(line), height: content.height };
  }
}
