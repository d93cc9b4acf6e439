import type { Region, WindowAttributes } from '../../../client/index.js';
import type { Change, Description, Requested, XtObject } from '../../../xt/object.js';
import type { Values } from '../../../xt/resource.js';
import type { PlaceOf } from '../../../xt/resource-values.js';
import { type Actions, subclass } from '../../../xt/widget-class.js';
import { Simple } from '../simple.js';
import { TEXT_ACTIONS } from './actions.js';
import { AthenaView } from './athena-view.js';
import { NEWLINE, type Span } from './buffer.js';
import { Editor } from './editor.js';
import { POPUP_ACTIONS } from './popup-actions.js';
import { TEXT_RESOURCES } from './resources.js';
import { scan, search } from './scan.js';
import { Selector, type SelectType } from './selector.js';
import { AsciiSink, SINK_RESOURCES } from './sink.js';
import { AsciiSrc, type EditResult, type Replacement, SOURCE_RESOURCES } from './source.js';
import { ATHENA_TRANSLATIONS } from './translations.js';
import type { TextView } from './view.js';

const DEFAULT_WIDTH = 100;
const MARGINS = ['leftMargin', 'rightMargin', 'topMargin', 'bottomMargin'];

function pick(values: Values, names: readonly string[]): Values {
  return Object.fromEntries(names.filter((name) => values[name] !== undefined).map((name) => [name, values[name]]));
}

/** Resource files know its class as `Text`. */
export class AsciiText extends subclass(Simple, {
  name: 'Text',
  description: 'A text that can be scrolled, selected and edited. Its parts are named `textSource` and `textSink`.',
  resources: TEXT_RESOURCES,
  defaults: { cursor: 'xterm' },
  translations: ATHENA_TRANSLATIONS,
  compress: { exposure: 'series', graphicsExposure: true, enterLeave: false },
}) {
  static readonly actions: Actions<AsciiText> = { ...TEXT_ACTIONS, ...POPUP_ACTIONS };

  /** XawTextGetSource. */
  source!: AsciiSrc;
  /** XawTextGetSink. */
  sink!: AsciiSink;
  /** @internal */
  view!: TextView;
  /** @internal */
  editor!: Editor;
  /** @internal */
  selector!: Selector;
  /** Whether keys reach it, which shows in the caret. */
  hasFocus = false;
  /** What the creator gave, and then what `set` gave for the source and the sink, until they take it. */
  private given: Record<string, unknown> = {};
  private placeOf: PlaceOf | undefined;
  private stopFollowing: readonly (() => void)[] = [];
  private reported = '';

  override get hasParts(): boolean {
    return true;
  }

  /** XawTextGetSelectionPos. */
  get selection(): Span {
    return this.selector.span;
  }

  /** XawTextLastPosition. */
  get lastPosition(): number {
    return this.source.text.length;
  }

  override describe(): Description {
    const text = this.sink.echo ? this.source.read(this.view.top, this.view.bottom) : undefined;
    return { ...super.describe(), text, scrolls: true };
  }

  override resourceValue(name: string): unknown {
    return name === 'string' ? this.source.resourceValue(name) : super.resourceValue(name);
  }

  override forwardValues(values: Values, placeOf?: PlaceOf): Values {
    this.given = this.source ? {} : { ...values };
    this.placeOf = placeOf;
    return values;
  }

  // The parts that a kit may replace.

  protected get sinkClass(): typeof AsciiSink {
    return AsciiSink;
  }

  protected createView(): TextView {
    return new AthenaView(this);
  }

  protected createEditor(): Editor {
    return new Editor(this);
  }

  protected createSelector(): Selector {
    return new Selector(this);
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    const { app, given, placeOf } = this;
    const sinkValues = pick(given, [...Object.keys(SINK_RESOURCES), 'background']);
    this.sink = app.create(this.sinkClass, 'textSink', this, sinkValues, { placeOf });
    this.follow(app.create(AsciiSrc, 'textSource', this, pick(given, Object.keys(SOURCE_RESOURCES)), { placeOf }));
    this.standFor(Object.keys(SINK_RESOURCES), () => this.sink);
    this.standFor(Object.keys(SOURCE_RESOURCES), () => this.source);
    this.insertPosition = this.source.text.clamp(this.insertPosition);
    this.displayPosition = this.source.text.clamp(this.displayPosition);
    this.selector = this.createSelector();
    this.editor = this.createEditor();
    this.view = this.createView();
    this.width ||= DEFAULT_WIDTH;
    // The real widget places its scrollbars before it knows the height of a row.
    this.height ||= this.topMargin + this.bottomMargin;
    this.view.arrangeBars();
    if (!requested.height) this.height = this.view.naturalHeight;
    this.view.layOut();
  }

  /** Makes fields read a part's resources. What is stored in them waits for `changed`. */
  private standFor(names: readonly string[], part: () => XtObject): void {
    for (const name of names) {
      Object.defineProperty(this, name, {
        get: () =>
          name === 'string' && this.source.type === 'string' ? this.source.read() : Reflect.get(part(), name),
        set: (value) => {
          if (name === 'callback') this.source.callback = value;
          else this.given[name] = value;
        },
      });
    }
  }

  private follow(source: AsciiSrc): void {
    for (const stop of this.stopFollowing) stop();
    this.source = source;
    this.stopFollowing = [
      source.replacing.on((replacement) => this.view.replacing(replacement)),
      source.replaced.on((replacement) => this.view.update(() => this.replaced(replacement))),
      source.loaded.on(() => this.startAt(0)),
    ];
  }

  private replaced(replacement: Replacement): void {
    const { from, to, length } = replacement;
    if (this.insertPosition > from) this.insertPosition = Math.max(this.insertPosition, to) + length - (to - from);
    this.selector.replaced();
    this.view.replaced(replacement);
  }

  private startAt(position: number): void {
    this.view.update(() => {
      this.insertPosition = this.source.text.clamp(position);
      this.view.isCaretLost = false;
      this.selector.span = { from: 0, to: 0 };
      this.view.reset(this.insertPosition);
    });
  }

  override changed(change: Change<this>): boolean {
    let redraw = super.changed(change);
    const { view, given, insertPosition, displayPosition } = this;
    this.insertPosition = change.old.insertPosition;
    this.displayPosition = change.old.displayPosition;
    const { verticalBar, horizontalBar } = view;
    view.update(() => {
      if (change.differs('scrollVertical', 'scrollHorizontal', ...MARGINS)) view.arrangeBars();
      this.source.setValues(pick(given, Object.keys(SOURCE_RESOURCES)));
      const sinkValues = pick({ ...given, background: change.given('background') ? this.background : undefined }, [
        ...Object.keys(SINK_RESOURCES),
        'background',
      ]);
      if (Object.keys(sinkValues).length > 0) this.sink.setValues(sinkValues);
      const { text } = this.source;
      const isMoved = change.given('insertPosition') && insertPosition !== this.insertPosition;
      const isScrolled = change.given('displayPosition') && displayPosition !== this.displayPosition;
      if (isMoved) {
        this.insertPosition = text.clamp(insertPosition);
        view.isCaretLost = insertPosition > text.length;
        view.requestReveal();
      }
      const isReshaped = change.differs('wrap', 'scrollVertical', 'scrollHorizontal', ...MARGINS);
      if (isReshaped) view.reshaped(change.differs('wrap', 'leftMargin') || view.verticalBar !== verticalBar);
      // As in the real widget, a new scrollbar leaves the rows as they were cut.
      const losesBar = horizontalBar && !view.horizontalBar;
      if (isMoved || isScrolled || losesBar || change.differs('wrap', ...MARGINS))
        view.layOut(isScrolled ? text.clamp(displayPosition) : view.top);
      if (change.given('font') || change.differs('wrap')) view.reflowed();
      redraw ||= isMoved || isScrolled || isReshaped || change.differs('insertPosition', 'displayPosition');
    });
    return redraw;
  }

  /** The sink's font, colours or tabs have changed. @internal */
  sinkChanged(): void {
    this.view.update(() => this.view.layOut());
    this.redraw();
  }

  protected override sensitivityChanged(): void {
    super.sensitivityChanged();
    for (const bar of [this.view.verticalBar, this.view.horizontalBar])
      bar?.setValues({ ancestorSensitive: this.isSensitive });
  }

  override finalize(): void {
    super.finalize();
    for (const stop of this.stopFollowing) stop();
    this.view.free();
  }

  protected override createWindow(attributes: WindowAttributes): void {
    super.createWindow(attributes);
    this.view.realized();
  }

  override unrealize(): void {
    if (this.window) this.callCallbacks(this.unrealizeCallback, undefined);
    super.unrealize();
  }

  override resized(): void {
    this.view.resized();
  }

  override expose(area: Region): void {
    this.view.expose(area);
  }

  /** @internal */
  setFocus(hasFocus: boolean): void {
    // The real widget overlooks a focus that comes with the pointer in a scrollbar.
    if (hasFocus && this.children.length > 0 && this.display.pointerEvent(this.window).child) return;
    this.view.update(() => {
      this.hasFocus = hasFocus;
    });
  }

  /** Calls `positionCallback` if there is news. @internal */
  reportPosition(): void {
    if (this.positionCallback.length === 0) return;
    const { insertPosition, lastPosition, source } = this;
    const start = scan(source.text, insertPosition, 'line', -1);
    let line = 1;
    for (let at = 0; at < start; at++) if (source.text.at(at) === NEWLINE) line++;
    const column = insertPosition - start;
    const position = { line, column, insertPosition, lastPosition, overwrites: this.editor.overwrites };
    if (JSON.stringify(position) === this.reported) return;
    this.reported = JSON.stringify(position);
    this.callCallbacks(this.positionCallback, position);
  }

  // The convenience routines.

  /** XawTextReplace. */
  replace(from: number, to: number, text: string): EditResult {
    const { source } = this;
    if (source.editType === 'append' && from !== this.lastPosition) return 'positionError';
    let result: EditResult = 'done';
    this.view.update(() => {
      result = source.replace(source.text.clamp(from), source.text.clamp(to), text);
    });
    return result;
  }

  /** XawTextSearch: where the nearest match after or before the caret begins, or -1. */
  search(text: string, direction: 'forward' | 'backward' = 'forward'): number {
    return search(this.source.text, this.insertPosition, text, { backward: direction === 'backward' });
  }

  /** XawTextSetSelection: highlights a span, and owns PRIMARY or the named selections with it. */
  setSelection(from: number, to: number, names: readonly string[] = []): void {
    const { text } = this.source;
    this.view.update(() => {
      this.selector.highlight(text.clamp(Math.min(from, to)), text.clamp(Math.max(from, to)));
      this.selector.publish(names);
    });
  }

  /** XawTextUnsetSelection. */
  unsetSelection(): void {
    this.view.update(() => this.selector.disown());
  }

  /** XawTextSetSelectionArray. */
  setSelectionArray(selectTypes: readonly SelectType[]): void {
    this.setValues({ selectTypes });
  }

  /** XawTextSetInsertionPoint: moves the caret, and scrolls to it. */
  setInsertionPoint(position: number): void {
    this.view.update(() => {
      this.insertPosition = this.source.text.clamp(position);
      this.view.isCaretLost = false;
      this.view.requestReveal();
    });
  }

  /** XawTextSetSource: shows a source, which other widgets may show too, from a position. */
  setSource(source: AsciiSrc, position = 0): void {
    this.follow(source);
    this.startAt(position);
  }

  /** XawTextDisplayCaret. */
  showCaret(isShown: boolean): void {
    this.view.update(() => {
      this.displayCaret = isShown;
    });
  }

  /** XawTextInvalidate. */
  invalidate(from: number, to: number): void {
    this.view.update(() => this.view.invalidate(from, to));
  }

  /** XawTextDisableRedisplay: changes are not drawn until `enableRedisplay` or `displayUpdates`. */
  disableRedisplay(): void {
    this.view.hold();
  }

  /** XawTextEnableRedisplay. */
  enableRedisplay(): void {
    this.view.release();
  }

  /** XawTextDisplay. */
  displayUpdates(): void {
    this.view.display();
  }
}
