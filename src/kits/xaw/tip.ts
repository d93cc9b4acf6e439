import { EventMask, type Timer, type WindowAttributes, type XEvent } from '../../client/index.js';
import { backingStoreType } from '../../xmu/converters.js';
import type { Application } from '../../xt/application.js';
import type { Core } from '../../xt/core.js';
import type { Description } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { OverrideShell } from '../../xt/shell.js';
import { dimensionType, intType } from '../../xt/types/basic.js';
import { subclass } from '../../xt/widget-class.js';
import { DISPLAY_LIST, decorate } from './display-list.js';
import { fontInUse, INTERNATIONAL, LETTERING_RESOURCES, warnOfMissingCharacters } from './lettering.js';

const GAP_TO_POINTER = 12;

const WATCHED =
  EventMask.KeyPress |
  EventMask.KeyRelease |
  EventMask.ButtonPress |
  EventMask.ButtonRelease |
  EventMask.PointerMotion |
  EventMask.ButtonMotion |
  EventMask.EnterWindow |
  EventMask.LeaveWindow;

type Tipped = Core & { readonly tip: string | null; readonly international: boolean };

/** The window that shows any widget's `tip`. An application has one, named `tip`. */
export class Tip extends subclass(OverrideShell, {
  name: 'Tip',
  description: "The window that shows a widget's `tip`. An application makes one by itself, named `tip`.",
  resources: {
    displayList: DISPLAY_LIST,
    ...LETTERING_RESOURCES,
    international: INTERNATIONAL,
    topMargin: resource(dimensionType, 'VerticalMargins', 2, 'The space above the text.'),
    bottomMargin: resource(dimensionType, 'VerticalMargins', 2, 'The space below the text.'),
    leftMargin: resource(dimensionType, 'HorizontalMargins', 6, 'The space left of the text.'),
    rightMargin: resource(dimensionType, 'HorizontalMargins', 6, 'The space right of the text.'),
    backingStore: resource(backingStoreType, 'BackingStore', 'default', 'Has no effect on the picture.'),
    timeout: resource(intType, 'Timeout', 500, 'The milliseconds for which the pointer must rest.'),
  },
}) {
  private text = '';

  override describe(): Description {
    return { ...super.describe(), text: this.text };
  }

  private get lines(): string[] {
    return this.text.replace(/\n$/, '').split('\n');
  }

  /** Shows a text below the pointer, or above it where the screen ends. */
  showText(text: string, international: boolean): void {
    const { display } = this;
    this.text = text;
    this.international = international;
    const font = fontInUse(this);
    warnOfMissingCharacters(this, font, text);
    const width = Math.max(...this.lines.map((line) => font.textWidth(line))) + this.leftMargin + this.rightMargin;
    const height = this.lines.length * font.maxHeight + this.topMargin + this.bottomMargin;
    const { rootX, rootY } = display.pointerEvent(display.root);
    const x = Math.min(rootX - (width >> 1), display.width - width - this.borderWidth);
    const below = rootY + GAP_TO_POINTER;
    const fits = below + height + this.borderWidth <= display.height;
    const y = fits ? below : below - height - this.borderWidth - 2 * GAP_TO_POINTER;
    this.configure(Math.max(0, x), Math.max(0, y), Math.max(1, width), Math.max(1, height), this.borderWidth);
    this.popup();
  }

  protected override createWindow(attributes: WindowAttributes): void {
    this.width ||= 1;
    this.height ||= 1;
    super.createWindow(attributes);
  }

  override expose(): void {
    decorate(this);
    const font = fontInUse(this);
    const gc = this.gc({ foreground: this.foreground, font: font.id });
    for (const [row, line] of this.lines.entries()) {
      this.display.drawString(
        this.window,
        gc,
        this.leftMargin,
        this.topMargin + font.maxAscent + row * font.maxHeight,
        line,
      );
    }
  }
}

/** Watches the widgets that have a tip. */
export class Tips {
  private readonly watched = new Map<Tipped, () => void>();
  private window: Tip | undefined;
  private timer: Timer | undefined;
  private current: Tipped | undefined;

  constructor(private readonly app: Application) {}

  watch(widget: Tipped): void {
    if (this.watched.has(widget)) return;
    this.watched.set(
      widget,
      widget.addEventHandler(WATCHED, (event) => this.follow(widget, event)),
    );
    (widget as Core).addCallback('destroyCallback', () => this.release(widget));
  }

  release(widget: Tipped): void {
    this.watched.get(widget)?.();
    this.watched.delete(widget);
    if (this.current === widget) this.hide();
  }

  private hide(): void {
    this.app.removeTimeout(this.timer);
    this.window?.popdown();
    this.current = undefined;
  }

  /** Entering starts the wait, and moving starts it anew. Any other event takes the tip away until the next entry. */
  private follow(widget: Tipped, event: XEvent): void {
    if (event.type === 'MotionNotify' && (!this.current || this.window?.poppedUp)) return;
    this.hide();
    if (event.type !== 'EnterNotify' && event.type !== 'MotionNotify') return;
    if (!this.window || this.window.beingDestroyed) {
      this.window = this.app.create(this.app.partClass(Tip), 'tip', widget.path[0]);
    }
    const { window } = this;
    this.current = widget;
    this.timer = this.app.addTimeout(window.timeout, () => {
      if (widget.tip) window.showText(widget.tip, widget.international);
    });
  }
}
