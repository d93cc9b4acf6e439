import { FillStyle, type GcValues, type Pixmap, type XEvent } from '../../client/index.js';
import { growRect, type Rect } from '../../support/geometry.js';
import { focusTarget } from '../../xt/focus.js';
import {
  type Actions,
  booleanType,
  type Change,
  Core,
  callbacks,
  dimensionType,
  enumType,
  pixelType,
  pixmapType,
  pointerType,
  type Requested,
  type Resource,
  type ResourceType,
  resource,
  subclass,
} from '../../xt/index.js';
import { deriveColors } from './colors.js';
import type { Shadow } from './shadows.js';
import { repairFocus, shellOf, traverse } from './traversal.js';
import { VirtualKeys } from './virtual-keys.js';

/** An enumerated type whose words may also be written as Motif's constants are, with `Xm` in front. */
function motifEnum<const Word extends string>(name: string, words: readonly Word[]): ResourceType<Word, Word> {
  return enumType(name, words, Object.fromEntries(words.map((word) => [`Xm${word}`, word])));
}

function derived(className: string, description: string): Resource<number, string | number> {
  return resource(pixelType, className, 0, description, { defaultText: 'from the background' });
}

/** What every primitive's translations hold, apart from the arrow keys and osfCancel. */
export const PRIMITIVE_TRANSLATIONS = `
    <Unmap>: PrimitiveUnmap()
    <Enter>: PrimitiveEnter()
    <Leave>: PrimitiveLeave()
    <FocusIn>: PrimitiveFocusIn()
    <FocusOut>: PrimitiveFocusOut()
    :<Key>osfActivate: PrimitiveParentActivate()
    :<Key>osfHelp: PrimitiveHelp()
    ~s ~m ~a <Key>Return: PrimitiveParentActivate()
    s ~m ~a <Key>Tab: PrimitivePrevTabGroup()
    ~m ~a <Key>Tab: PrimitiveNextTabGroup()`;

export class XmPrimitive extends subclass(Core, {
  name: 'XmPrimitive',
  description: "The base of Motif's plain widgets: shadow colours, a highlight for the focus, and traversal by keys.",
  resources: {
    foreground: derived('Foreground', 'The colour of what it shows.'),
    topShadowColor: derived('TopShadowColor', 'The colour of the lit sides.'),
    topShadowPixmap: resource(pixmapType, 'TopShadowPixmap', null, 'What tiles the lit sides.'),
    bottomShadowColor: derived('BottomShadowColor', 'The colour of the unlit sides.'),
    bottomShadowPixmap: resource(pixmapType, 'BottomShadowPixmap', null, 'What tiles the unlit sides.'),
    shadowThickness: resource(dimensionType, 'ShadowThickness', 2, 'The width of the shadow.'),
    highlightColor: derived('HighlightColor', 'The colour of the frame that shows the focus.'),
    highlightPixmap: resource(pixmapType, 'HighlightPixmap', null, 'What tiles that frame.'),
    highlightThickness: resource(dimensionType, 'HighlightThickness', 2, 'The width of that frame.'),
    highlightOnEnter: resource(
      booleanType,
      'HighlightOnEnter',
      false,
      'Whether, under the pointer focus policy, the pointer highlights it.',
    ),
    traversalOn: resource(booleanType, 'TraversalOn', true, 'Whether it can have the focus.'),
    navigationType: resource(
      motifEnum('NavigationType', ['none', 'tab_group', 'sticky_tab_group', 'exclusive_tab_group']),
      'NavigationType',
      'none',
      'With `none` the arrow keys reach it, and otherwise Tab does.',
    ),
    layoutDirection: resource(
      motifEnum('Direction', ['left_to_right', 'right_to_left']),
      'LayoutDirection',
      'left_to_right',
      'Which arrow key leads to the next widget.',
      { access: 'create' },
    ),
    helpCallback: callbacks<XEvent>('Called for the help key.'),
    userData: resource(pointerType<unknown>(), 'UserData', null, 'Any value, for the application.'),
  },
  defaults: { background: '#c4c4c4', borderWidth: 0 },
  compress: { motion: true, enterLeave: true },
  translations: `${PRIMITIVE_TRANSLATIONS}
    :<Key>osfCancel: PrimitiveParentCancel()
    :<Key>osfBeginLine: PrimitiveTraverseHome()
    :<Key>osfUp: PrimitiveTraverseUp()
    :<Key>osfDown: PrimitiveTraverseDown()
    :<Key>osfLeft: PrimitiveTraverseLeft()
    :<Key>osfRight: PrimitiveTraverseRight()`,
}) {
  static readonly actions: Actions<XmPrimitive> = {
    PrimitiveEnter: (widget) => widget.followsPointer && widget.highlightOnEnter && widget.highlight(true),
    PrimitiveLeave: (widget) => widget.followsPointer && widget.highlight(false),
    PrimitiveFocusIn: (widget) => focusTarget(shellOf(widget)) === widget && widget.highlight(true),
    PrimitiveFocusOut: (widget) => !widget.followsPointer && widget.highlight(false),
    PrimitiveUnmap: (widget) => widget.offerFocus(),
    PrimitiveHelp: (widget, event) => {
      const helper = widget.path.findLast((level) => level instanceof XmPrimitive && level.helpCallback.length > 0);
      helper?.callCallbacks((helper as XmPrimitive).helpCallback, event);
    },
    PrimitiveParentActivate: (widget, event) => widget.passToManager('ManagerParentActivate', event),
    PrimitiveParentCancel: (widget, event) => widget.passToManager('ManagerParentCancel', event),
    PrimitiveNextTabGroup: (widget) => traverse(widget, 'nextTabGroup'),
    PrimitivePrevTabGroup: (widget) => traverse(widget, 'previousTabGroup'),
    PrimitiveTraverseHome: (widget) => traverse(widget, 'home'),
    PrimitiveTraverseNext: (widget) => traverse(widget, 'next'),
    PrimitiveTraversePrev: (widget) => traverse(widget, 'previous'),
    PrimitiveTraverseDown: (widget) => traverse(widget, 'next'),
    PrimitiveTraverseUp: (widget) => traverse(widget, 'previous'),
    PrimitiveTraverseRight: (widget) =>
      traverse(widget, widget.layoutDirection === 'left_to_right' ? 'next' : 'previous'),
    PrimitiveTraverseLeft: (widget) =>
      traverse(widget, widget.layoutDirection === 'left_to_right' ? 'previous' : 'next'),
  };

  highlighted = false;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    const { display } = this;
    const { foreground, topShadow, bottomShadow } = deriveColors(display.queryColor(this.background));
    if (!requested.has('foreground')) this.foreground = display.allocColor(foreground);
    if (!requested.has('highlightColor')) this.highlightColor = display.allocColor(foreground);
    if (!requested.has('topShadowColor')) this.topShadowColor = display.allocColor(topShadow);
    if (!requested.has('bottomShadowColor')) this.bottomShadowColor = display.allocColor(bottomShadow);
  }

  override changed(change: Change<this>): boolean {
    if (change.differs('traversalOn', 'sensitive', 'ancestorSensitive')) {
      this.offerFocus();
      if (focusTarget(shellOf(this)) !== this) this.highlighted = false;
    }
    super.changed(change);
    return true;
  }

  override virtualKeysym(keysym: number, state: number): number | undefined {
    return this.app.part(VirtualKeys).translate(keysym, state);
  }

  /** Makes it the widget that gets its shell's keys, if it may be. */
  takeFocus(): void {
    if (this.traversalOn && !this.followsPointer) shellOf(this).setKeyboardFocus(this);
  }

  private offerFocus(): void {
    if (!this.followsPointer) repairFocus(shellOf(this));
  }

  private get followsPointer(): boolean {
    return /pointer/i.test(this.app.setting('keyboardFocusPolicy', 'KeyboardFocusPolicy') ?? '');
  }

  /** Motif's managers are not in the kit, so the nearest ancestor whose class has their action stands in. */
  private passToManager(action: string, event: XEvent): void {
    const manager = this.path.findLast((level) => this.app.actionsOf(level.widgetClass).has(action));
    if (manager?.isWidget()) manager.callAction(action, [], event);
  }

  /** The window without the highlight's frame. */
  protected get face(): Rect {
    return growRect({ x: 0, y: 0, width: this.width, height: this.height }, -this.highlightThickness);
  }

  private highlight(highlighted: boolean): void {
    this.highlighted = highlighted;
    this.drawHighlight();
  }

  override expose(): void {
    if (this.traversalOn && this.isSensitive && !(focusTarget(shellOf(this)) instanceof XmPrimitive)) this.offerFocus();
    this.drawHighlight();
  }

  /** Without the focus, the frame has the parent's colour. */
  private drawHighlight(): void {
    const { width, height, highlightThickness: thickness, window } = this;
    if (!window) return;
    const parent = this.parent as Core;
    const paint = this.highlighted
      ? paintOf(this.highlightColor, this.highlightPixmap)
      : { foreground: parent.background };
    this.display.fillRectangles(window, this.gc(paint), [
      { x: 0, y: 0, width, height: thickness },
      { x: 0, y: height - thickness, width, height: thickness },
      { x: 0, y: 0, width: thickness, height },
      { x: width - thickness, y: 0, width: thickness, height },
    ]);
  }

  protected drawShadow({ top, bottom }: Shadow): void {
    const { display, window } = this;
    display.fillRectangles(window, this.gc(paintOf(this.topShadowColor, this.topShadowPixmap)), top);
    display.fillRectangles(window, this.gc(paintOf(this.bottomShadowColor, this.bottomShadowPixmap)), bottom);
  }
}

function paintOf(foreground: number, tile: Pixmap | null): GcValues {
  return tile ? { fillStyle: FillStyle.Tiled, tile: tile.id } : { foreground };
}
