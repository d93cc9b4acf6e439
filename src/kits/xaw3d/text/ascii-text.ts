import { type Change, pixelType, type Requested, subclass } from '../../../xt/index.js';
import type { Values } from '../../../xt/resource.js';
import type { PlaceOf } from '../../../xt/resource-values.js';
import { AsciiText as AthenaText } from '../../xaw/text/ascii-text.js';
import type { Editor } from '../../xaw/text/editor.js';
import type { Selector } from '../../xaw/text/selector.js';
import { AsciiSink, SINK_RESOURCES } from '../../xaw/text/sink.js';
import { EMACS_KEYS, PLAIN_INPUT } from '../../xaw/text/translations.js';
import type { TextView } from '../../xaw/text/view.js';
import { drawBevel, swapped } from '../shadows.js';
import { ThreeD } from '../three-d.js';
import { ClassicView } from './classic-view.js';
import { ClassicEditor } from './editor.js';
import { ClassicSelector } from './selector.js';

class ClassicSink extends AsciiSink {
  override get lineHeight(): number {
    return super.lineHeight - 1;
  }

  /** A tab takes no room right of the window, or if its stop is as far into the row as the window is wide. */
  protected override tabWidth(offset: number): number {
    const { view, width } = this.parent as AthenaText;
    const [x, room] = [view.left + offset, super.tabWidth(offset)];
    return x < width && offset + room < width ? room : 0;
  }

  /** The stops stay where the first font put them. */
  protected override measureColumn(): void {
    if (this.columnWidth === 0) super.measureColumn();
  }
}

/** The sink takes its colour only after the frame has taken its own, which decides their cells in a colormap. */
const sinkColorType: typeof pixelType = {
  ...pixelType,
  cached: false,
  convert: (given, text) =>
    text instanceof AsciiText && text.defersColor ? 0 : text.app.convert(pixelType, given, text),
};

export class AsciiText extends subclass(AthenaText, {
  name: 'Text',
  description: 'A text in a sunken frame. Its parts are named `textSource`, `textSink` and, for the frame, `threeD`.',
  resources: { foreground: { ...SINK_RESOURCES.foreground, type: sinkColorType } },
  defaults: { selectTypes: ['position', 'word', 'line', 'paragraph', 'all'] },
  compress: { exposure: 'none' },
  translations: `${EMACS_KEYS}
    Ctrl<Key>G: multiply(Reset)
    Ctrl<Key>U: multiply(4)
    Meta<Key>Y: insert-selection(PRIMARY, CUT_BUFFER0)
    :Meta<Key>d: delete-next-word()
    :Meta<Key>D: kill-word()
    :Meta<Key>h: delete-previous-word()
    :Meta<Key>H: backward-kill-word()
    ~Shift Meta<Key>Delete: delete-previous-word()
    Shift Meta<Key>Delete: backward-kill-word()
    ~Shift Meta<Key>BackSpace: delete-previous-word()
    Shift Meta<Key>BackSpace: backward-kill-word()
    <Key>Delete: delete-previous-character()
    <Key>KP_Enter: newline()${PLAIN_INPUT}`,
}) {
  /** Never shown: it holds the frame's resources. */
  private shadow!: ThreeD;
  private hasNewSink = false;

  /** Whether it is being made, and leaves `foreground` to the sink's own search of the database. @internal */
  defersColor = false;

  override forwardValues(values: Values, placeOf?: PlaceOf): Values {
    this.defersColor = !this.source && values.foreground === undefined;
    return super.forwardValues(values, placeOf);
  }

  override initialize(requested: Requested): void {
    this.defersColor = false;
    this.shadow = this.app.create(ThreeD, 'threeD', this, { width: 10, height: 10 });
    const { shadowWidth } = this.shadow;
    this.leftMargin += shadowWidth;
    this.rightMargin += shadowWidth;
    this.topMargin += shadowWidth;
    this.bottomMargin += shadowWidth - 1;
    this.settleConflicts();
    super.initialize(requested);
  }

  /** A text that wraps or grows in a direction does not scroll in it. */
  private settleConflicts(): void {
    const grows = (side: string): boolean => this.resize === side || this.resize === 'both';
    if (grows('height')) this.scrollVertical = 'never';
    if (this.wrap !== 'never' || grows('width')) this.scrollHorizontal = 'never';
  }

  override changed(change: Change<this>): boolean {
    const { view } = this;
    this.hasNewSink = false;
    const set = (): boolean => super.changed(change) || this.hasNewSink;
    return view instanceof ClassicView ? view.measureAfter(set) : set();
  }

  /** @internal */
  override sinkChanged(): void {
    this.hasNewSink = true;
    super.sinkChanged();
  }

  /** The focus does not show. @internal */
  override setFocus(hasFocus: boolean): void {
    this.hasFocus = hasFocus;
  }

  protected override get sinkClass(): typeof AsciiSink {
    return ClassicSink;
  }

  protected override createView(): TextView {
    const { shadowWidth, paints } = this.shadow;
    const draw = (): void => {
      if (this.window)
        drawBevel(this, { x: 0, y: 0, width: this.width, height: this.height }, shadowWidth, swapped(paints));
    };
    return new ClassicView(this, { thickness: shadowWidth, draw });
  }

  protected override createSelector(): Selector {
    return new ClassicSelector(this);
  }

  protected override createEditor(): Editor {
    return new ClassicEditor(this);
  }
}
