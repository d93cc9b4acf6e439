import type { Pixmap, Region, WindowAttributes } from '../../client/index.js';
import { XmuCreateStippledPixmap } from '../../xmu/stipple.js';
import { Core } from '../../xt/core.js';
import type { Change, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { optionalStringType } from '../../xt/types/basic.js';
import { cursorType, pixelType, pixmapType } from '../../xt/types/display.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { DISPLAY_LIST, decorate } from './display-list.js';
import { INTERNATIONAL } from './lettering.js';
import { Tips } from './tip.js';
import { VALUE_ACTIONS } from './value-actions.js';

/** The base of Athena's plain widgets: a cursor, a tip, and a grey border when it is insensitive. */
export class Simple extends subclass(Core, {
  name: 'Simple',
  description: 'An empty window with a cursor, and a border that turns grey when it is insensitive.',
  resources: {
    cursor: resource(cursorType, 'Cursor', null, "The pointer's shape over it."),
    cursorName: resource(cursorType, 'Cursor', null, "The pointer's shape in the pointer colours; wins over `cursor`."),
    pointerColor: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour of `cursorName`.', {
      look: false,
    }),
    pointerColorBackground: resource(pixelType, 'Background', 'XtDefaultBackground', 'The outline of `cursorName`.', {
      look: false,
    }),
    insensitiveBorder: resource(pixmapType, 'Insensitive', null, 'What tiles the border while it is insensitive.', {
      defaultText: 'a grey stipple',
      look: false,
    }),
    international: INTERNATIONAL,
    displayList: DISPLAY_LIST,
    tip: resource(optionalStringType, 'Tip', null, 'A text that pops up when the pointer rests on it.'),
  },
  compress: { motion: true, enterLeave: true },
}) {
  static readonly actions: Actions<Core> = VALUE_ACTIONS;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (this.tip !== null) this.enableTip();
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (this.isSensitive !== (change.old.sensitive && change.old.ancestorSensitive)) this.sensitivityChanged();
    if (change.differs('cursor') && !change.differs('cursorName')) this.cursorName = null;
    if (this.window && change.differs('cursor', 'cursorName', 'pointerColor', 'pointerColorBackground')) {
      this.changeWindow({ cursor: this.cursorId });
    }
    if (change.differs('tip')) {
      if (this.tip === null) this.disableTip();
      else this.enableTip();
    }
    return redraw;
  }

  override expose(area: Region): void {
    decorate(this, area);
  }

  /** XawTipEnable: shows `tip` from now on. */
  enableTip(): void {
    this.app.part(Tips).watch(this);
  }

  disableTip(): void {
    this.app.part(Tips).release(this);
  }

  protected get cursorId(): number {
    if (this.cursorName === null) return this.app.cursorId(this.cursor);
    return this.app.cursorId(this.cursorName, this.pointerColor, this.pointerColorBackground);
  }

  protected override createWindow(attributes: WindowAttributes): void {
    super.createWindow({ ...attributes, cursor: this.cursorId });
    if (this.isSensitive) return;
    this.greyBorder(this.background);
    this.sensitivityChanged();
  }

  /** The background that it has while nothing is pressed. */
  protected get restingBackground(): number {
    return this.background;
  }

  /** Shows in the border whether it takes input. */
  protected sensitivityChanged(): void {
    if (!this.window) return;
    if (this.isSensitive) {
      this.changeWindow(this.borderAttributes());
      return;
    }
    this.changeWindow({ borderPixmap: this.greyBorder(this.restingBackground).id });
  }

  /** It is made once: with a set button's reversed colours at realization, and with its resting ones later. */
  private greyBorder(background: number): Pixmap {
    this.insensitiveBorder ??= XmuCreateStippledPixmap(this.display, this.borderColor, background);
    return this.insensitiveBorder;
  }
}
