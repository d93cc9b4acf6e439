import type { LoadedFont } from '../../../client/index.js';
import { type Change, type Requested, XtObject } from '../../../xt/object.js';
import { resource } from '../../../xt/resource.js';
import { booleanType } from '../../../xt/types/basic.js';
import { pixelType } from '../../../xt/types/display.js';
import { subclass } from '../../../xt/widget-class.js';
import { fontInUse, LETTERING_RESOURCES } from '../lettering.js';
import type { Simple } from '../simple.js';
import { NEWLINE, SPACE, TAB } from './buffer.js';

const DELETE = 0x7f;
const TAB_COLUMNS = 8;

export const isPrintable = (code: number): boolean => code >= SPACE && (code < DELETE || code >= 0xa0);

export const SINK_RESOURCES = {
  ...LETTERING_RESOURCES,
  cursorColor: resource(pixelType, 'Color', 'XtDefaultForeground', 'The colour of the caret.'),
  echo: resource(booleanType, 'Output', true, 'Whether the text shows at all.', { look: true }),
  displayNonprinting: resource(booleanType, 'Output', true, 'Whether a control character shows as ^A or as a space.'),
};

export class AsciiSink extends subclass(XtObject, {
  name: 'AsciiSink',
  description: 'The font and colours of an AsciiText, and how each character shows.',
  resources: {
    ...SINK_RESOURCES,
    background: resource(pixelType, 'Background', 'XtDefaultBackground', 'The colour of selected text.'),
  },
}) {
  /** The font that it draws with: `font`, or one of `fontSet`. @internal */
  textFont!: LoadedFont;
  /** What the caret is combined with. As in the real widget, it misses a later change of the background. @internal */
  caretPixel = 0;
  private widths = new Map<number, number>();
  private tabColumns: readonly number[] = [TAB_COLUMNS];
  protected columnWidth = 0;

  /** @internal */
  get international(): boolean {
    return (this.parent as Simple).international;
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.caretPixel = this.cursorColor ^ this.background;
    this.takeFont();
  }

  override changed(change: Change<this>): boolean {
    if (change.differs('cursorColor')) this.caretPixel = this.cursorColor ^ this.background;
    else if (change.differs('foreground', 'font')) this.caretPixel = this.cursorColor ^ change.old.background;
    if (change.differs(...this.widgetClass.info.resources.keys())) this.refresh();
    return super.changed(change);
  }

  private refresh(): void {
    this.takeFont();
    (this.parent as Simple & { sinkChanged?(): void }).sinkChanged?.();
  }

  /** XawTextSinkSetTabs: the columns of the tab stops, which repeat after the last. */
  setTabs(columns: readonly number[]): void {
    const stops = columns.filter((column) => column > 0).sort((a, b) => a - b);
    this.tabColumns = stops.length > 0 ? stops : [TAB_COLUMNS];
    this.refresh();
  }

  get lineHeight(): number {
    return this.textFont.info.ascent + this.textFont.info.descent + 1;
  }

  /** What is drawn for a character other than a tab or a line break. @internal */
  shownAs(code: number): string {
    if (isPrintable(code)) return String.fromCodePoint(code);
    if (!this.displayNonprinting) return ' ';
    return code <= DELETE ? `^${String.fromCharCode(code ^ 0x40)}` : `\\${code.toString(8)}`;
  }

  /** The room that a character takes when it begins `offset` pixels into its line. @internal */
  advance(code: number, offset: number): number {
    if (code === NEWLINE) return 0;
    if (code === TAB) return this.tabWidth(offset);
    let width = this.widths.get(code);
    if (width === undefined) {
      width = this.measure(code);
      this.widths.set(code, width);
    }
    return width;
  }

  private measure(code: number): number {
    return this.textFont.textWidth(this.shownAs(code));
  }

  protected tabWidth(offset: number): number {
    const { tabColumns, columnWidth } = this;
    const within = offset % (tabColumns[tabColumns.length - 1] * columnWidth);
    return (tabColumns.find((column) => column * columnWidth > within) ?? 0) * columnWidth - within;
  }

  private takeFont(): void {
    this.textFont = fontInUse(this);
    this.widths = new Map();
    this.measureColumn();
  }

  protected measureColumn(): void {
    const { info } = this.textFont;
    const figureWidth = Number(info.property('FIGURE_WIDTH') ?? 0);
    this.columnWidth = Math.max(1, figureWidth || this.textFont.textWidth('$') || info.maxBounds.width);
  }
}
