import { RasterOp, Region, type XEvent } from '../../client/index.js';
import type { Size } from '../../support/geometry.js';
import { quotient } from '../../xt/geometry.js';
import {
  type Change,
  dimensionType,
  type GeometryRequest,
  intType,
  type ManagerAnswer,
  type RectObject,
  type Requested,
  resource,
  subclass,
} from '../../xt/index.js';
import { fontInUse, greyed } from '../xaw/lettering.js';
import { SimpleMenu as AthenaSimpleMenu } from '../xaw/simple-menu.js';
import type { Sme } from '../xaw/sme.js';
import { SmeBSB as AthenaSmeBSB } from '../xaw/sme-bsb.js';
import { SmeLine as AthenaSmeLine } from '../xaw/sme-line.js';
import { PAINT_RESOURCES, SHADOW_RESOURCES, type ShadowPaints, shadowPaints } from './shadow-paints.js';
import { drawBevel, drawFrame } from './shadows.js';
import { ThreeD } from './three-d.js';

const TILE_PERIOD = 8;
const ARROW_SIZE = 8;

/** A menu's border gives way to black lines over its shadow: in all menus as many as the first to be drawn had. */
class MenuOutline {
  rings: number | undefined;
}

export class SimpleMenu extends subclass(AthenaSimpleMenu, {
  name: 'SimpleMenu',
  description: 'A popup menu of Sme entries. Its shadow takes its resources from a part named `threeD`.',
  resources: {
    leftWhitespace: resource(dimensionType, 'HorizontalWhitespace', 0, "Every entry's left margin, unless it is 0."),
    jumpScroll: resource(
      intType,
      'JumpScroll',
      1,
      'By how many entries a menu that is taller than the screen scrolls.',
    ),
    rightWhitespace: resource(dimensionType, 'HorizontalWhitespace', 0, "Every entry's right margin, unless it is 0."),
  },
  translations: `
    <EnterWindow>: highlight()
    <LeaveWindow>: unhighlight()
    <Motion>: highlight()
    <BtnUp>: notify() unhighlight() popdown()`,
}) {
  frame!: ThreeD;
  private ownSize: Size | undefined;
  /** In a menu that is taller than the screen, the entry at the top. */
  private firstShown: number | undefined;

  override initialize(requested: Requested): void {
    this.ownSize = requested;
    super.initialize(requested);
    this.frame = this.app.create(ThreeD, 'threeD', this, { width: 10, height: 10 });
  }

  override refuseChild(child: RectObject): string | undefined {
    return this.frame ? super.refuseChild(child) : undefined;
  }

  /**
   * One column, with room for the shadow above and below. As in the real library, a menu that is given a height
   * leaves all its entries at the top.
   */
  protected override layOut(): void {
    const { entries, leftWhitespace, rightWhitespace, ownSize } = this;
    const edge = this.frame?.shadowWidth ?? 0;
    for (const entry of entries.filter((each) => each instanceof SmeBSB)) {
      entry.leftMargin = leftWhitespace || entry.leftMargin;
      entry.rightMargin = rightWhitespace || entry.rightMargin;
    }
    const width =
      ownSize?.width || entries.reduce((widest, entry) => Math.max(widest, entry.preferredGeometry().width), 0);
    let y = edge + this.topMargin;
    for (const entry of entries) {
      entry.width = width;
      if (ownSize?.height) continue;
      const pitch = (entry !== this.title && this.rowHeight) || entry.height;
      Object.assign(entry, { x: 0, y, height: pitch });
      y += pitch;
    }
    // Asking an entry for its width also gives it the height that it prefers, too late for this layout.
    for (const entry of entries) {
      if (!ownSize?.width && entry instanceof SmeBSB) entry.height = entry.preferredGeometry().height;
    }
    if (this.window && !this.allowShellResize) return;
    const height = ownSize?.height || y + this.bottomMargin + edge;
    this.firstShown = height > this.display.height ? 0 : undefined;
    if (this.window && width === this.width && height === this.height) this.repaint();
    // Only its first window is cut to the screen's height.
    else this.requestGeometry({ width, height: this.window ? height : Math.min(height, this.display.height) });
  }

  /** It is laid out with the entry's former size, which corrects that size, and then once more. */
  override manageGeometry(entry: RectObject, request: GeometryRequest): ManagerAnswer {
    const answer = super.manageGeometry(entry, request);
    if (answer === 'done') this.layOut();
    return answer;
  }

  /** So an open menu whose entry changes its height is also drawn at the former one, and keeps that edge. */
  protected override get readsOwnNotices(): boolean {
    return true;
  }

  override resized(): void {}

  private repaint(): void {
    super.resized();
  }

  private drawEdge(): void {
    const { frame, width, height } = this;
    drawBevel(this, { x: 0, y: 0, width, height }, frame.shadowWidth, frame.paints);
    const outline = this.app.part(MenuOutline);
    outline.rings ??= this.borderWidth;
    if (outline.rings > 0 && this.borderWidth > 0) this.setValues({ borderWidth: 0 });
    for (let ring = 0; ring < outline.rings; ring++) {
      const gc = this.gc({ foreground: 0 });
      this.display.drawRectangle(this.window, gc, ring, ring, width - 1 - 2 * ring, height - 1 - 2 * ring);
    }
  }

  /** Every entry is drawn, however little is exposed. */
  override expose(_area: Region): void {
    this.drawEdge();
    if (this.firstShown === undefined) super.expose(Region.rect(0, 0, this.width, this.height));
    else this.drawScrolled(this.firstShown);
  }

  /** The entries that fit on the screen. The lower arrow may cover part of the last. */
  private shownFrom(first: number): Sme[] {
    return this.entries
      .slice(first)
      .filter(({ y, height }) => y + height <= this.display.height - this.frame.shadowWidth);
  }

  private drawScrolled(first: number): void {
    const { entries, frame } = this;
    const edge = frame.shadowWidth;
    const shift = edge - 1 + (first > 0 ? ARROW_SIZE : 0) - entries[first].y;
    for (const entry of entries) entry.y += shift;
    const shown = this.shownFrom(first);
    const middle = this.width >> 1;
    const arrow = (tip: number, base: number): void =>
      this.display.fillPolygon(this.window, frame.paints.bottom, [middle, tip, middle - 4, base, middle + 4, base]);
    if (first > 0) arrow(edge + 1, edge + ARROW_SIZE);
    for (const entry of shown) entry.draw();
    if (first + shown.length < entries.length)
      arrow(this.display.height - edge - 1, this.display.height - edge - ARROW_SIZE);
  }

  /** The row where two entries meet belongs to neither, though the first column counts. */
  private entryUnder(event: XEvent): Sme | undefined {
    if (!('rootX' in event)) return undefined;
    const entry = super.entryAt({ ...event, x: event.x || 1 });
    return entry && event.y < entry.y + entry.height ? entry : undefined;
  }

  /** Each event on an arrow scrolls the entries. */
  protected override entryAt(event: XEvent): Sme | undefined {
    const { firstShown: first, entries } = this;
    const entry = this.entryUnder(event);
    if (first === undefined || !('rootX' in event) || event.x < 0 || event.x >= this.width) return entry;
    const shown = this.shownFrom(first);
    const isBelow = event.y >= this.display.height - ARROW_SIZE && first + shown.length < entries.length;
    if (!isBelow && !(event.y <= ARROW_SIZE && first > 0)) return entry && shown.includes(entry) ? entry : undefined;
    this.firstShown = Math.max(0, Math.min(first + (isBelow ? 1 : -1) * this.jumpScroll, entries.length - 1));
    this.repaint();
    return undefined;
  }
}

function menuEdge({ windowed: menu }: RectObject): number {
  return menu instanceof SimpleMenu ? menu.frame.shadowWidth : 0;
}

export class SmeBSB extends subclass(AthenaSmeBSB, {
  name: 'SmeBSB',
  resources: {
    ...SHADOW_RESOURCES,
    underline: resource(intType, 'Index', -1, 'Which character is underlined, counting from 0.'),
  },
}) {
  private paints!: ShadowPaints;
  /** The menu's background as it was when the entry's own colour or font was last set. */
  private paper = 0;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.paints = shadowPaints(this, TILE_PERIOD);
    this.paper = this.windowed.background;
  }

  override changed(change: Change<this>): boolean {
    if (change.differs(...PAINT_RESOURCES)) this.paints = shadowPaints(this, TILE_PERIOD);
    if (change.differs('foreground', 'font')) this.paper = this.windowed.background;
    if (super.changed(change)) return true;
    if (!change.differs('leftMargin', 'rightMargin', 'underline')) return false;
    this.takeNaturalSize();
    return true;
  }

  /** What the layout makes of the entry then counts as its own request, which is refused if it is only a move. */
  protected override takeNaturalSize(): void {
    const { windowed: menu } = this;
    Object.assign(this, this.naturalSize());
    menu.realize();
    if (menu.isComposite()) menu.changeManaged();
  }

  protected override naturalSize(): Size {
    const { width, height } = super.naturalSize();
    const picture = Math.max(this.leftBitmap?.height ?? 0, this.rightBitmap?.height ?? 0);
    const inner = Math.max(height, quotient(picture * (100 + this.vertSpace), 100));
    return { width: width + 2 * this.shadowWidth, height: inner + 2 * this.shadowWidth };
  }

  override draw(): void {
    const { foreground, windowed: menu } = this;
    const grey = !(this.isSensitive && menu.isSensitive) && greyed(this, foreground, this.paper);
    const plain = { foreground, background: this.paper, font: fontInUse(this).id, graphicsExposures: false, ...grey };
    if (grey || !this.isActive) {
      this.drawContent(this.gc(plain));
      return;
    }
    // An exposure draws the current entry reversed, inside its shadow.
    const { shadowWidth: edge, width, height } = this;
    this.display.fillRectangle(menu.window, this.gc(plain), edge, this.y + edge, width - 2 * edge, height - 2 * edge);
    this.drawContent(this.gc({ ...plain, foreground: this.paper, background: foreground }));
  }

  protected override textOffset(textWidth: number): number {
    return super.textOffset(textWidth) + this.shadowWidth;
  }

  protected override drawContent(gc: number): void {
    const { display, label, underline, leftBitmap, rightBitmap, shadowWidth, windowed: menu } = this;
    const font = fontInUse(this);
    const x = this.textOffset(font.textWidth(label));
    const y = this.y + ((this.height - font.maxHeight) >> 1) + font.maxAscent;
    display.drawString(menu.window, gc, x, y, label);
    if (underline >= 0 && underline < label.length) {
      const left = x + font.textWidth(label.slice(0, underline));
      display.drawLine(menu.window, gc, left, y + 1, left + font.textWidth(label[underline]) - 2, y + 1);
    }
    if (leftBitmap) this.drawPicture(gc, leftBitmap, shadowWidth + quotient(this.leftMargin - leftBitmap.width, 2));
    if (rightBitmap)
      this.drawPicture(gc, rightBitmap, this.width - shadowWidth - ((this.rightMargin + rightBitmap.width) >> 1));
  }

  override highlight(): void {
    if (this.shadowWidth === 0) this.invert();
    else this.drawShadow(this.paints);
  }

  override unhighlight(): void {
    const eraser = this.gc({ foreground: this.windowed.background });
    if (this.shadowWidth === 0) this.invert();
    else this.drawShadow({ top: eraser, bottom: eraser });
  }

  /** Without a shadow it shows as in Athena, though only inside the menu's own shadow. */
  private invert(): void {
    const { window } = this.windowed;
    const edge = menuEdge(this);
    const gc = this.gc({ function: RasterOp.Xor, foreground: (this.foreground ^ this.paper) >>> 0 });
    if (window) this.display.fillRectangle(window, gc, edge, this.y, this.width - 2 * edge, this.height);
  }

  private drawShadow(paints: ShadowPaints): void {
    const edge = menuEdge(this);
    if (this.isRealized)
      drawFrame(
        this,
        { x: edge, y: this.y, width: this.width - 2 * edge, height: this.height },
        this.shadowWidth,
        paints,
      );
  }
}

export class SmeLine extends subclass(AthenaSmeLine, { name: 'SmeLine' }) {
  /** It stops short of the menu's shadow. */
  override draw(): void {
    const { x, width } = this;
    const edge = menuEdge(this);
    Object.assign(this, { x: edge, width: width - 2 * edge });
    super.draw();
    Object.assign(this, { x, width });
  }
}
