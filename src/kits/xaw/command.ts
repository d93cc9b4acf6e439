import { CapStyle, type Region, type WindowAttributes } from '../../client/index.js';
import { InputError } from '../../support/input-error.js';
import { shapeStyleType } from '../../xmu/converters.js';
import { XmuReshapeWidget } from '../../xmu/reshape.js';
import type { Change, Description, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { callbacks, dimensionType } from '../../xt/types/basic.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { type Colors, Label } from './label.js';

/** Whether the highlight shows: never, only while the button is not set, or always. */
export type Highlight = 'none' | 'whenUnset' | 'always';

const MAX_SHAPED_SIZE = 4096;

export class Command extends subclass(Label, {
  name: 'Command',
  description: 'A push button.',
  resources: {
    callback: callbacks<boolean | undefined>('Called by `notify`. A Toggle passes its state.'),
    highlightThickness: resource(
      dimensionType,
      'Thickness',
      2,
      'The width of the frame that shows under the pointer.',
      {
        defaultText: '2, or 0 if it is shaped',
      },
    ),
    shapeStyle: resource(shapeStyleType, 'ShapeStyle', 'rectangle', 'The outline of the button.', { look: true }),
    cornerRoundPercent: resource(
      dimensionType,
      'CornerRoundPercent',
      25,
      "A rounded corner's share of the shorter side.",
    ),
  },
  translations: `
    <EnterWindow>: highlight()
    <LeaveWindow>: reset()
    <Btn1Down>: set()
    <Btn1Up>: notify() unset()`,
  compress: { motion: false },
}) {
  static readonly actions: Actions<Command> = {
    set: (button) => button.press(),
    unset: (button) => button.release(),
    reset: (button) => button.reset(),
    notify: (button) => button.notify(),
    highlight: (button, _event, [condition = '']) =>
      button.showHighlight(/^a/i.test(condition) ? 'always' : 'whenUnset'),
    unhighlight: (button) => button.showHighlight('none'),
  };

  protected highlighted: Highlight = 'none';
  private pressed = false;
  /** The colours that a set button was given, before they changed places. The real widget greys its text with these. */
  private unswapped: Colors | undefined;
  /** It draws with them too, if changing places brought back the colours that it had. */
  private drawsUnswapped = false;

  /** Whether it is drawn in reverse, and `notify` would call back. */
  get isSet(): boolean {
    return this.pressed;
  }

  protected storeSet(isSet: boolean): void {
    this.pressed = isSet;
  }

  /** Whether the fields `foreground` and `background` change places while it is set. */
  protected get swapsColors(): boolean {
    return true;
  }

  protected override get restingBackground(): number {
    return this.resourceValue('background') as number;
  }

  override resourceValue(name: string): unknown {
    const other = name === 'foreground' ? 'background' : name === 'background' ? 'foreground' : name;
    return super.resourceValue(this.isSet && this.swapsColors ? other : name);
  }

  override describe(): Description {
    const description = super.describe();
    const colors = ['foreground', 'background'].map((name) => [
      name,
      this.display.colorName(this.resourceValue(name) as number),
    ]);
    const state = { set: String(this.isSet), highlight: this.highlighted };
    return { ...description, look: { ...description.look, ...Object.fromEntries(colors), ...state } };
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (!requested.has('highlightThickness') && this.shapeStyle !== 'rectangle') this.highlightThickness = 0;
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('sensitive') && !this.sensitive) this.highlighted = 'none';
    if (change.differs('foreground', 'background', 'font')) this.unswapped = undefined;
    if (this.isSet && this.swapsColors) {
      const { foreground, background } = this;
      if (change.differs('foreground', 'background')) this.unswapped = { foreground, background };
      this.foreground = change.given('background') ? background : change.old.foreground;
      this.background = change.given('foreground') ? foreground : change.old.background;
    }
    if (change.given('foreground', 'background')) this.drawsUnswapped = !change.differs('foreground', 'background');
    if (this.isReshapedBy(change)) this.reshape();
    return redraw || change.differs('highlightThickness', 'foreground', 'background');
  }

  protected isReshapedBy(change: Change<this>): boolean {
    return change.differs('shapeStyle');
  }

  protected override get greyColors(): Colors {
    return this.unswapped ?? super.greyColors;
  }

  protected override createWindow(attributes: WindowAttributes): void {
    super.createWindow(attributes);
    if (this.shapeStyle !== 'rectangle') this.reshape();
  }

  override resized(): void {
    if (this.shapeStyle !== 'rectangle') this.reshape();
    super.resized();
  }

  protected reshape(): void {
    if (!this.window) return;
    if (this.shapeStyle !== 'rectangle' && Math.max(this.outerWidth, this.outerHeight) > MAX_SHAPED_SIZE) {
      throw new InputError(
        `"${this.name}" is too large for a shapeStyle, which allows ${MAX_SHAPED_SIZE} pixels a side`,
      );
    }
    const corner = Math.trunc((Math.min(this.width, this.height) * this.cornerRoundPercent) / 100);
    XmuReshapeWidget(this, this.shapeStyle, corner, corner);
  }

  /** The `set` action. */
  protected press(): void {
    if (this.isSet) return;
    this.swapColors();
    this.storeSet(true);
    this.setChanged();
  }

  /** The `unset` action. */
  protected release(): void {
    if (!this.isSet) return;
    this.storeSet(false);
    this.swapColors();
    this.setChanged();
  }

  private swapColors(): void {
    if (this.swapsColors) this.setValues({ foreground: this.background, background: this.foreground });
  }

  /** For a subclass that shows `isSet` otherwise than by swapping colours. */
  protected setChanged(): void {}

  protected reset(): void {
    if (!this.isSet) {
      this.showHighlight('none');
      return;
    }
    this.highlighted = 'none';
    this.release();
  }

  protected notify(): void {
    if (this.isSet) this.callCallbacks(this.callback, undefined);
  }

  protected showHighlight(highlight: Highlight): void {
    this.highlighted = highlight;
    if (this.window) this.paint(true);
  }

  override expose(area: Region): void {
    this.paint(false, area);
  }

  /** The highlight would cover the whole button. */
  protected get isVeryThick(): boolean {
    return this.highlightThickness > Math.min(this.width, this.height) >> 1;
  }

  /** Draws the button in its present state. After a change of state, a highlight that is off must be erased. */
  protected paint(stateChanged: boolean, area?: Region): void {
    const { highlighted } = this;
    const { foreground, background } = (this.drawsUnswapped && this.unswapped) || this;
    const isLit = highlighted !== 'none';
    const leavesHighlight = isLit ? highlighted === 'whenUnset' && this.isSet : !stateChanged;
    if (this.highlightThickness > 0 && !leavesHighlight) this.drawHighlight(isLit ? foreground : background);
    this.drawContent(this.inkGc(foreground, background), area);
  }

  protected drawHighlight(foreground: number): void {
    const { display, window, width, height, highlightThickness: thickness } = this;
    const gc = this.gc({ foreground, lineWidth: thickness > 1 ? thickness : 0, capStyle: CapStyle.Projecting });
    if (this.isVeryThick) display.fillRectangle(window, gc, 0, 0, width, height);
    else display.drawRectangle(window, gc, thickness >> 1, thickness >> 1, width - thickness, height - thickness);
  }
}
