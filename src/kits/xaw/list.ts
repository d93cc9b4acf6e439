import { NONE, type Region, textProperty, type WindowAttributes, type XEvent } from '../../client/index.js';
import type { Point, Rect, Size } from '../../support/geometry.js';
import { dimension, type GeometryRequest, type Preference, quotient } from '../../xt/geometry.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { booleanType, callbacks, dimensionType, intType, stringListType } from '../../xt/types/basic.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { decorate } from './display-list.js';
import { fontInUse, greyed, LETTERING_RESOURCES, warnOfMissingCharacters } from './lettering.js';
import { Simple } from './simple.js';

export interface ListItem {
  readonly string: string;
  readonly index: number;
}

/** The protocol's coordinates end here, so a longer list gets more columns. */
const MAX_EXTENT = 32767;

const LAYOUT_RESOURCES = [
  ...['width', 'height', 'internalWidth', 'internalHeight', 'columnSpacing', 'rowSpacing', 'font', 'fontSet'],
  ...['defaultColumns', 'forceColumns', 'verticalList', 'longest', 'numberStrings', 'list'],
];

export class List extends subclass(Simple, {
  name: 'List',
  description: 'Texts in rows and columns, of which one can be chosen.',
  resources: {
    list: resource(stringListType, 'List', [], 'The items.', { defaultText: "the widget's name" }),
    numberStrings: resource(intType, 'NumberStrings', 0, 'How many of the items show; 0 means all.'),
    longest: resource(intType, 'Longest', 0, 'The width of the widest item; 0 has it measured.'),
    ...LETTERING_RESOURCES,
    defaultColumns: resource(intType, 'Columns', 2, 'The number of columns, if its width is free.'),
    forceColumns: resource(booleanType, 'Columns', false, 'Whether `defaultColumns` holds at any width.'),
    verticalList: resource(booleanType, 'Boolean', false, 'Whether items run down the columns, not along the rows.'),
    columnSpacing: resource(dimensionType, 'Spacing', 6, 'The space between columns.'),
    rowSpacing: resource(dimensionType, 'Spacing', 2, 'The space between rows.'),
    internalWidth: resource(dimensionType, 'Width', 2, 'The space left and right of the items.'),
    internalHeight: resource(dimensionType, 'Height', 2, 'The space above and below the items.'),
    pasteBuffer: resource(booleanType, 'Boolean', false, 'Whether a chosen item goes to cut buffer 0.'),
    showCurrent: resource(
      booleanType,
      'Boolean',
      false,
      'Whether a click that is abandoned lights the earlier item again.',
    ),
    callback: callbacks<ListItem>('Called with the item that is chosen.'),
  },
  defaults: { cursor: 'left_ptr' },
  translations: `
    <Btn1Down>: Set()
    <Btn1Up>: Notify()`,
  compress: { exposure: 'none' },
}) {
  static readonly actions: Actions<List> = {
    Set: (list, event) => list.pick(event),
    Unset: (list) => list.unhighlight(),
    Notify: (list, event) => list.notify(event),
  };

  protected highlighted: number | undefined;
  private chosen: number | undefined;
  private columns = 1;
  private rows = 0;
  /** Which of these the application has fixed. */
  protected readonly fixed = { width: false, height: false, longest: false };

  override describe(): Description {
    const { look } = super.describe();
    const text = this.list.slice(0, this.numberStrings).join('\n');
    return { text, look: { ...look, current: this.current?.string ?? 'none' } };
  }

  /** XawListShowCurrent: the highlighted item. */
  get current(): ListItem | null {
    return this.highlighted === undefined ? null : { string: this.list[this.highlighted], index: this.highlighted };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (!requested.has('list')) this.list = [this.name];
    for (const name of ['width', 'height', 'longest'] as const) this.fixed[name] = this[name] !== 0;
    this.measure();
    const size = this.layOut(this, !this.fixed.width, !this.fixed.height);
    if (!this.fixed.width || !this.fixed.height) Object.assign(this, size);
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    for (const name of ['width', 'height', 'longest'] as const) {
      if (change.differs(name)) this.fixed[name] = this[name] !== 0;
    }
    if (change.differs('list') && !change.given('numberStrings')) this.numberStrings = 0;
    if (change.differs('list', 'numberStrings')) this.chosen = undefined;
    if (change.differs('list', 'numberStrings', 'sensitive', 'ancestorSensitive')) this.highlighted = undefined;
    if (!change.differs(...LAYOUT_RESOURCES))
      return redraw || change.differs('foreground', 'sensitive', 'ancestorSensitive');
    this.measure();
    Object.assign(this, this.layOut(this, !this.fixed.width, !this.fixed.height));
    return true;
  }

  /** XawListChange: shows other items. With `resize` it asks for the size that they need. */
  change(list: readonly string[], { numberStrings = 0, longest = 0, resize = true } = {}): void {
    this.list = stringListType.convert(list, this);
    this.numberStrings = numberStrings;
    this.longest = Math.max(0, longest);
    this.fixed.longest = longest > 0;
    this.highlighted = this.chosen = undefined;
    if (resize) this.fixed.width = this.fixed.height = false;
    this.measure();
    this.rows ||= 1;
    const wanted = this.layOut(this, resize, resize);
    const offer = resize ? this.requestGeometry(wanted) : 'no';
    if (typeof offer === 'object') {
      const size = { ...wanted, ...offer };
      const second = this.layOut(size, size.height !== wanted.height, size.width !== wanted.width);
      this.requestSize(second.width, second.height);
    }
    this.resized();
    this.redraw();
  }

  private measure(): void {
    const font = fontInUse(this);
    if (this.numberStrings <= 0 || this.numberStrings > this.list.length) this.numberStrings = this.list.length;
    const items = this.list.slice(0, this.numberStrings);
    warnOfMissingCharacters(this, font, items.join(''));
    if (!this.fixed.longest) this.longest = items.reduce((widest, item) => Math.max(widest, font.textWidth(item)), 0);
  }

  protected get cell(): Size {
    return {
      width: Math.max(1, this.longest + this.columnSpacing),
      height: Math.max(1, fontInUse(this).maxHeight + this.rowSpacing),
    };
  }

  /** Chooses the rows and columns for a size, and returns the size that they take. */
  private layOut(size: Size, widthIsFree: boolean, heightIsFree: boolean): Size {
    const { cell, numberStrings, forceColumns } = this;
    const [sides, ends] = [2 * this.internalWidth, 2 * this.internalHeight];
    const share = (parts: number): number => quotient(numberStrings - 1, parts) + 1;
    const rowsThatFit = Math.max(1, quotient(size.height - ends, cell.height));
    let columns = this.defaultColumns;
    if (!forceColumns) {
      if (!widthIsFree) columns = quotient(size.width - sides, cell.width);
      else if (!heightIsFree) columns = share(rowsThatFit);
      else if (columns <= 0) columns = this.columnsWithoutDefault;
      columns = Math.max(columns, share(Math.max(1, quotient(MAX_EXTENT - ends, cell.height))));
    }
    this.columns = Math.max(1, columns);
    if (!forceColumns && widthIsFree && !heightIsFree && !this.refitsBothSides) this.rows = rowsThatFit;
    else if (forceColumns || !widthIsFree || !heightIsFree || this.rows > 0 || !this.refitsBothSides)
      this.rows = share(this.columns);
    const refits = this.refitsBothSides && !forceColumns;
    return {
      width: widthIsFree || refits ? Math.min(this.columns * cell.width + sides, 65535) : size.width,
      height: heightIsFree || refits ? Math.min(this.rows * cell.height + ends, 65535) : size.height,
    };
  }

  protected get columnsWithoutDefault(): number {
    return quotient(this.width - 2 * this.internalWidth + this.columnSpacing, this.cell.width);
  }

  /** libXaw fits even a side that is fixed to its items, and counts no rows until something is fixed. */
  protected get refitsBothSides(): boolean {
    return true;
  }

  protected override createWindow(attributes: WindowAttributes): void {
    super.createWindow(attributes);
    if (this.rows > 0 || this.numberStrings === 0) return;
    this.app.warn(`${this.name}: as in libXaw, this List has no height; give it forceColumns, a width or a height`);
  }

  override resized(): void {
    this.layOut(this, false, false);
  }

  override queryGeometry({ width, height }: GeometryRequest): Preference {
    if (width === undefined && height === undefined) return { answer: 'yes' };
    const size = this.layOut(
      { width: width ?? this.width, height: height ?? this.height },
      width === undefined,
      height === undefined,
    );
    return { answer: width === undefined || height === undefined ? 'almost' : 'yes', ...size };
  }

  /** Where an item lies in the window. */
  itemRect(index: number): Rect {
    const { cell } = this;
    const rows = Math.max(1, this.rows);
    const [column, row] = this.verticalList
      ? [quotient(index, rows), index % rows]
      : [index % this.columns, quotient(index, this.columns)];
    return { x: this.internalWidth + column * cell.width, y: this.internalHeight + row * cell.height, ...cell };
  }

  private cellAt({ x, y }: Point): { column: number; row: number } {
    const { width, height } = this.cell;
    return {
      column: Math.max(0, quotient(x - this.internalWidth, width)),
      row: Math.max(0, quotient(y - this.internalHeight, height)),
    };
  }

  private indexOf(column: number, row: number): number | undefined {
    if (this.verticalList ? row >= this.rows : column >= this.columns) return undefined;
    const index = this.verticalList ? column * this.rows + row : row * this.columns + column;
    return index < this.numberStrings ? index : undefined;
  }

  private itemAt(event: XEvent): number | undefined {
    if (!('rootX' in event) || event.x < 0 || event.y < 0) return undefined;
    const { column, row } = this.cellAt(event);
    return this.indexOf(column, row);
  }

  override expose({ extents }: Region): void {
    decorate(this);
    const first = this.cellAt(extents);
    const last = this.cellAt({ x: extents.x + extents.width, y: extents.y + extents.height });
    // An exposure beyond the last row or column draws that one.
    const [lastRow, lastColumn] = [
      Math.min(last.row, Math.max(0, this.rows - 1)),
      Math.min(last.column, this.columns - 1),
    ];
    for (let row = Math.min(first.row, lastRow); row <= lastRow; row++) {
      for (let column = Math.min(first.column, lastColumn); column <= lastColumn; column++) {
        const index = this.indexOf(column, row);
        if (index !== undefined) this.paintItem(index, false);
      }
    }
  }

  protected paintItem(index: number, erase: boolean): void {
    const { display, window, foreground, background, internalWidth, internalHeight } = this;
    const { x, y, width, height } = this.itemRect(index);
    if (!window || y > MAX_EXTENT) return;
    const isLit = index === this.highlighted;
    if (isLit || erase) {
      const across = Math.min(width, dimension(this.width - internalWidth - x));
      const down = Math.min(height, dimension(this.height - internalHeight - y));
      display.fillRectangle(window, this.gc({ foreground: isLit ? foreground : background }), x, y, across, down);
    }
    const font = fontInUse(this);
    const grey = !isLit && !this.isSensitive && greyed(this, foreground, background);
    const gc = this.gc({ foreground: isLit ? background : foreground, font: font.id, ...grey });
    const left = x + (this.columnSpacing >> 1);
    const room = Math.min(this.longest, dimension(this.width - internalWidth - left));
    display.setClipRectangles(gc, [
      { x: left, y: internalHeight, width: room, height: this.height - 2 * internalHeight },
    ]);
    display.drawString(window, gc, left, y + font.maxAscent + (this.rowSpacing >> 1), this.list[index]);
    display.changeGc(gc, { clipMask: NONE });
  }

  /** XawListHighlight. */
  highlight(index: number): void {
    if (!this.isSensitive || !Number.isInteger(index) || index < 0 || index >= this.numberStrings) return;
    this.unhighlight();
    this.highlighted = index;
    this.paintItem(index, false);
  }

  /** XawListUnhighlight. */
  unhighlight(): void {
    const index = this.highlighted;
    this.highlighted = undefined;
    if (index !== undefined) this.paintItem(index, true);
  }

  private pick(event: XEvent): void {
    const index = this.itemAt(event);
    this.chosen = this.highlighted;
    if (index === undefined) this.unhighlight();
    else if (index !== this.highlighted) this.highlight(index);
  }

  private notify(event: XEvent): void {
    const { current, display } = this;
    if (!current || current.index !== this.itemAt(event)) {
      if (this.showCurrent && this.chosen !== undefined) this.highlight(this.chosen);
      else this.unhighlight();
      return;
    }
    this.chosen = current.index;
    if (this.pasteBuffer) display.setProperty(display.root, 'CUT_BUFFER0', textProperty(current.string, 'STRING'));
    this.callCallbacks(this.callback, current);
  }
}
