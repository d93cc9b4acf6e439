import type { Pixmap } from '../../client/index.js';
import { growRect, type Size } from '../../support/geometry.js';
import {
  type Actions,
  booleanType,
  type Change,
  type Description,
  optionalStringType,
  pixelType,
  type Requested,
  resource,
  type Subclass,
  subclass,
  type WidgetClass,
} from '../../xt/index.js';
import { Command as AthenaCommand, type Highlight } from '../xaw/command.js';
import { MenuButton as AthenaMenuButton } from '../xaw/menu-button.js';
import { Repeater as AthenaRepeater } from '../xaw/repeater.js';
import { Toggle as AthenaToggle } from '../xaw/toggle.js';
import { HelpWindow } from './help.js';
import { encodingType, type LABEL_RESOURCES, withPlusLabel } from './label.js';
import { drawRelief, type Relief } from './relief.js';

const BUTTON_RESOURCES = {
  highlightMode: resource(
    booleanType,
    'Boolean',
    true,
    'Whether it is flat until the pointer comes; otherwise it is always raised.',
  ),
  helpText: resource(
    optionalStringType,
    'Label',
    null,
    'A text that pops up when the pointer has stayed for 1.2 seconds.',
  ),
  helpEncoding: resource(encodingType, 'Encoding', '8bit', 'The encoding of `helpText`.'),
  helpBackground: resource(pixelType, 'Background', 'LightGoldenrodYellow', 'The background of that text.', {
    look: false,
  }),
  useHelp: resource(booleanType, 'Boolean', true, 'Whether `helpText` pops up.'),
};

export type PlusButtonClass<W extends AthenaCommand> = Subclass<
  W,
  typeof LABEL_RESOURCES & typeof BUTTON_RESOURCES,
  Record<never, never>
>;

/** Gives an Athena Command, or a class that is built on it, the XawPlus look and tooltips. */
function withPlusButton<W extends AthenaCommand>(athenaClass: WidgetClass<W>): PlusButtonClass<W> {
  const base = withPlusLabel(athenaClass as WidgetClass<AthenaCommand>);
  class PlusButton extends subclass(base, {
    name: base.info.name,
    resources: BUTTON_RESOURCES,
    defaults: { borderWidth: 0 },
  }) {
    /** `unset` leaves it raised. A Toggle that its radio group unsets has no pointer on it, and goes flat. */
    static readonly actions: Actions<PlusButton> = {
      unset: (button) => {
        if (button.isSet) button.highlighted = 'always';
        button.release();
      },
    };

    private readonly help = new HelpWindow(this);

    private get relief(): Relief {
      if (this.isSet) return 'sunken';
      return this.highlightMode && this.highlighted === 'none' ? 'flat' : 'raised';
    }

    override describe(): Description {
      const description = super.describe();
      const { highlight: _, ...others } = description.look ?? {};
      return { ...description, look: { ...others, relief: this.relief } };
    }

    override initialize(requested: Requested): void {
      // XawPlus has rectangular buttons only.
      this.shapeStyle = 'rectangle';
      super.initialize(requested);
    }

    override changed(change: Change<this>): boolean {
      this.shapeStyle = 'rectangle';
      if (change.differs('useHelp', 'helpText', 'sensitive', 'ancestorSensitive')) this.help.hide();
      return super.changed(change) || change.differs('highlightMode');
    }

    override finalize(): void {
      super.finalize();
      this.help.hide();
    }

    protected override contentChanged(change: Change<this>): boolean {
      return super.contentChanged(change) || change.differs('buttonBorderWidth', 'highlightThickness');
    }

    /** The relief, and the flat frame around it. */
    private get edge(): number {
      return this.buttonBorderWidth + this.highlightThickness;
    }

    protected override naturalSize(): Size {
      const { width, height } = super.naturalSize();
      return { width: width + 2 * this.edge, height: height + 2 * this.edge };
    }

    protected override placeContent({ width, height }: Size): void {
      super.placeContent({ width: width - 2 * this.edge, height });
      this.labelX += this.edge;
    }

    protected override drawPicture(gc: number, picture: Pixmap, x: number, y: number): void {
      super.drawPicture(gc, picture, this.bitmap ? x : x + this.edge, y);
    }

    protected override get swapsColors(): boolean {
      return false;
    }

    protected override setChanged(): void {
      if (this.window) this.paint();
    }

    protected override showHighlight(highlight: Highlight): void {
      this.highlighted = highlight;
      this.setChanged();
    }

    protected override paint(): void {
      const box = growRect({ x: 0, y: 0, width: this.width, height: this.height }, -this.highlightThickness);
      this.drawContent(this.inkGc(this.foreground, this.background));
      drawRelief(this, box, this.buttonBorderWidth, this.relief);
    }
  }
  return PlusButton as unknown as PlusButtonClass<W>;
}

export class Command extends withPlusButton(AthenaCommand) {}

export class Toggle extends withPlusButton(AthenaToggle) {}

export class Repeater extends withPlusButton(AthenaRepeater) {}

export class MenuButton extends withPlusButton(AthenaMenuButton) {}
