import type { Change, Requested } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { type Callback, resource } from '../../xt/resource.js';
import { optionalStringType } from '../../xt/types/basic.js';
import { bitmapType } from '../../xt/types/display.js';
import { subclass } from '../../xt/widget-class.js';
import { Command } from './command.js';
import { Form } from './form.js';
import { Label } from './label.js';

export class Dialog extends subclass(Form, {
  name: 'Dialog',
  description: 'A message, a text field and a row of buttons. Its parts are named `icon`, `label` and `value`.',
  resources: {
    label: resource(optionalStringType, 'Label', null, 'The message.', { defaultText: 'label' }),
    value: resource(optionalStringType, 'Value', null, 'The text in the field. Without one there is no field.'),
    icon: resource(bitmapType, 'Icon', null, 'A picture left of the message.'),
  },
}) {
  protected iconPart: Label | undefined;
  protected labelPart: Label | undefined;
  protected valuePart: RectObject | undefined;

  /** XawDialogGetValueString: what the field holds now. */
  get valueString(): string | null {
    return this.valuePart ? (this.valuePart.resourceValue('string') as string) : null;
  }

  override resourceValue(name: string): unknown {
    return name === 'value' ? this.valueString : super.resourceValue(name);
  }

  /** XawDialogAddButton. */
  addButton(name: string, callback?: Callback<boolean | undefined, Command>): Command {
    return this.add(this.app.partClass(Command), name, { callback });
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    if (this.icon) this.iconPart = this.addIcon();
    const values = { borderWidth: 0, label: this.label ?? undefined };
    const place = { fromHoriz: this.iconPart, left: 'chainLeft', right: 'chainRight' };
    this.labelPart = this.add(this.app.partClass(Label), 'label', values, place);
    this.matchIconHeight();
    if (this.value !== null) this.addField();
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    if (change.differs('icon')) this.changeIcon();
    if (change.differs('label')) {
      const height =
        this.iconPart && this.labelPart && this.labelPart.height <= this.iconPart.height
          ? this.iconPart.height
          : undefined;
      this.labelPart?.set({ label: this.label ?? 'label', height });
    }
    if (!change.given('value')) return redraw;
    if (this.value === null) this.removeField();
    else if (this.valuePart) this.valuePart.setValues({ string: this.value });
    else this.addField();
    return redraw;
  }

  private addIcon(): Label {
    const values = { borderWidth: 0, bitmap: this.icon, left: 'chainLeft', right: 'chainLeft' };
    const icon = this.app.create(this.app.partClass(Label), 'icon', this, values);
    // One layout must do: a second would forget how far the Dialog has been stretched.
    if (this.labelPart) this.constraintsOf(this.labelPart).fromHoriz = icon;
    icon.manage();
    return icon;
  }

  private matchIconHeight(): void {
    const { iconPart, labelPart } = this;
    if (iconPart && labelPart && labelPart.height < iconPart.height) labelPart.set({ height: iconPart.height });
  }

  private changeIcon(): void {
    if (this.icon && this.iconPart) {
      this.iconPart.set({ bitmap: this.icon });
      return;
    }
    const old = this.iconPart;
    this.iconPart = this.icon ? this.addIcon() : undefined;
    if (!old) return;
    this.labelPart?.setValues({ fromHoriz: null });
    old.destroy();
  }

  private get buttons(): Command[] {
    return this.children.filter((child) => child instanceof Command);
  }

  /** The resources of the text field. */
  protected fieldValues(): Record<string, unknown> {
    return {
      string: this.value,
      editType: 'edit',
      resizable: true,
      fromVert: this.labelPart,
      left: 'chainLeft',
      right: 'chainRight',
    };
  }

  private addField(): void {
    const field = this.app.create(this.app.classNamed('AsciiText'), 'value', this, this.fieldValues()).windowed;
    this.valuePart = field;
    for (const button of this.buttons) this.constraintsOf(button).fromVert = field;
    field.manage();
    this.setKeyboardFocus(field);
  }

  private removeField(): void {
    for (const button of this.buttons) this.constraintsOf(button).fromVert = this.labelPart ?? null;
    this.valuePart?.destroy();
    this.valuePart = undefined;
  }

  /** Buttons go in a row below the rest. */
  protected override initializeConstraints(child: RectObject, requested: Requested): void {
    super.initializeConstraints(child, requested);
    if (!(child instanceof Command)) return;
    const own = this.constraintsOf(child);
    own.left = own.right = 'chainLeft';
    own.fromVert = this.valuePart ?? this.labelPart ?? null;
    own.fromHoriz = this.children.findLast((other) => other.managed && other instanceof Command) ?? own.fromHoriz;
  }
}
