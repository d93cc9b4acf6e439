import { parseXpm } from '../formats/xpm.js';
import { DrawArea } from '../kits/draw/draw-area.js';
import { bitmapOf } from '../kits/draw/pen.js';
import { Sme } from '../kits/xaw/sme.js';
import type { Size } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';
import { RectObject } from '../xt/index.js';
import { checkedColor } from './colors.js';
import { checked, hasResource, type Session, setKnown, stringsOf } from './session.js';
import type { Flag, Widget, XFont } from './types.js';

/** A menu item has no window, so its menu stands in for it. */
function windowedOf(widget: Widget): Widget {
  return widget instanceof Sme ? widget.windowed : widget;
}

/** What any widget has: colours, a font, a label, a size and a state. A call that means nothing to a widget is ignored. */
export class AttributeCalls {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  SetFgColor = (widget: Widget, color: number): void => {
    const foreground = checkedColor('SetFgColor', color);
    if (widget instanceof DrawArea) checked('SetFgColor', widget, DrawArea).pen.change({ foreground });
    else setKnown(checked('SetFgColor', widget), { foreground });
  };

  /** On a menu item it colours the whole menu. A draw area shows it once it is cleared. */
  SetBgColor = (widget: Widget, color: number): void => {
    const background = checkedColor('SetBgColor', color);
    if (widget instanceof DrawArea) checked('SetBgColor', widget, DrawArea).pen.setBackground(background);
    else setKnown(windowedOf(checked('SetBgColor', widget)), { background });
  };

  SetBorderColor = (widget: Widget, color: number): void =>
    setKnown(checked('SetBorderColor', widget), { borderColor: checkedColor('SetBorderColor', color) });

  /** Returns -1 for a widget that has none. */
  GetFgColor = (widget: Widget | null): number => {
    if (widget instanceof DrawArea) return widget.pen.state.foreground;
    return widget && hasResource(widget, 'foreground') ? (widget.resourceValue('foreground') as number) : -1;
  };

  GetBgColor = (widget: Widget | null): number => {
    if (widget instanceof DrawArea) return widget.pen.state.background;
    return widget ? widget.windowed.background : -1;
  };

  SetLabel = (widget: Widget, label: string): void => setKnown(checked('SetLabel', widget), { label });

  /** An inactive widget is grey and takes no input. */
  SetWidgetState = (widget: Widget, state: Flag): void =>
    setKnown(checked('SetWidgetState', widget), { sensitive: Boolean(state) });

  GetWidgetState = (widget: Widget): number => Number(checked('GetWidgetState', widget, RectObject).sensitive);

  /** `bits` is XBM data. */
  SetWidgetBitmap = (widget: Widget, bits: ArrayLike<number>, width: number, height: number): void => {
    const { display } = checked('SetWidgetBitmap', widget);
    setKnown(widget, { bitmap: display.createPixmapFromBits(bitmapOf(bits, width, height)) });
  };

  /** `lines` are the strings of an XPM file. The picture becomes the widget's background, and gives it its size. */
  SetWidgetPixmap = (widget: Widget, lines: readonly (string | null)[]): void => {
    const { pictures } = checked('SetWidgetPixmap', widget).app;
    const source = stringsOf(lines)
      .map((line) => `"${line}"`)
      .join(',\n');
    const backgroundPixmap = pictures.fromXpm(parseXpm(source, 'SetWidgetPixmap'));
    setKnown(widget, { width: backgroundPixmap.width, height: backgroundPixmap.height, backgroundPixmap });
  };

  /** Once the window shows, its form refuses any new size. */
  SetWidgetSize = (widget: Widget, width: number, height: number): void => {
    setKnown(checked('SetWidgetSize', widget), { ...(width > 0 && { width }), ...(height > 0 && { height }) });
  };

  GetWidgetSize = (widget: Widget): Size => {
    const { width, height } = checked('GetWidgetSize', widget).windowed;
    return { width, height };
  };

  /** Returns `null` when no font matches. */
  GetFont = (name: string): XFont | null => this.#session.display.findFont(name) ?? null;

  /** Has nothing to free: a font lasts as long as the screen. */
  FreeFont = (_font: XFont | null): void => {};

  SetWidgetFont = (widget: Widget, font: XFont | null): void => {
    checked('SetWidgetFont', widget);
    if (font && widget instanceof DrawArea) widget.pen.change({ font });
    else if (font) setKnown(widget, { font });
  };

  GetWidgetFont = (widget: Widget): XFont | null => {
    if (widget instanceof DrawArea) return widget.pen.state.font;
    return hasResource(checked('GetWidgetFont', widget), 'font') ? (widget.resourceValue('font') as XFont) : null;
  };

  FontHeight = (font: XFont | null): number => {
    const { ascent, descent } = checkedFont('FontHeight', font).info;
    return ascent + descent;
  };

  TextWidth = (font: XFont | null, text: string): number => checkedFont('TextWidth', font).textWidth(text);
}

function checkedFont(call: string, font: XFont | null): XFont {
  if (!font?.info) throw new InputError(`${call} needs a font from GetFont or GetWidgetFont, not ${font}`);
  return font;
}
