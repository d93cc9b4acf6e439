import { InputError } from '../../support/input-error.js';
import type { Change, Requested, XtObject } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { booleanType, pointerType } from '../../xt/types/basic.js';
import { widgetType } from '../../xt/types/widget.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { Command } from './command.js';

/** Toggles of which one at most is set. */
class RadioGroup {
  readonly members = new Set<Toggle>();
  /** The members that are set, so that a click need not visit the others. */
  readonly chosen = new Set<Toggle>();
}

export class Toggle extends subclass(Command, {
  name: 'Toggle',
  description: 'A button that stays set, alone or in a radio group.',
  resources: {
    state: resource(booleanType, 'State', false, 'Whether it is set.'),
    radioGroup: resource(widgetType, 'Widget', null, 'Another Toggle, whose radio group it joins.'),
    radioData: resource(pointerType<unknown>('text'), 'RadioData', null, 'What stands for it in its radio group.', {
      defaultText: "the widget's name",
    }),
  },
  translations: `
    <EnterWindow>: highlight(Always)
    <LeaveWindow>: unhighlight()
    <Btn1Down>,<Btn1Up>: toggle() notify()`,
}) {
  static readonly actions: Actions<Toggle> = { toggle: (toggle) => toggle.flip() };

  private group: RadioGroup | undefined;

  override get isSet(): boolean {
    return this.state;
  }

  protected override storeSet(isSet: boolean): void {
    this.state = isSet;
    if (isSet) this.group?.chosen.add(this);
    else this.group?.chosen.delete(this);
  }

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.radioData ??= this.name;
    const { state } = this;
    this.state = false;
    if (this.radioGroup) this.changeRadioGroup(this.radioGroup);
    if (state) this.press();
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change);
    const wanted = this.state;
    this.state = change.old.state;
    if (change.differs('radioGroup')) this.changeRadioGroup(this.radioGroup);
    if (wanted !== this.state) this.flip();
    return redraw;
  }

  override finalize(): void {
    super.finalize();
    this.leaveGroup();
  }

  protected override press(): void {
    this.unsetCurrent();
    super.press();
  }

  protected override notify(): void {
    this.callCallbacks(this.callback, this.state);
  }

  private flip(): void {
    if (this.state) this.release();
    else this.press();
  }

  /** XawToggleChangeRadioGroup: joins the group of another Toggle, or with `null` leaves its own. */
  changeRadioGroup(member: XtObject | null): void {
    if (member && !(member instanceof Toggle)) {
      throw new InputError(`radioGroup of "${this.name}": "${member.name}" is a ${member.className}, not a Toggle`);
    }
    this.leaveGroup();
    this.radioGroup = member;
    if (!member) return;
    if (!member.group) member.join(new RadioGroup());
    if (this.state && member !== this) member.unsetCurrent();
    this.join(member.group as RadioGroup);
  }

  private join(group: RadioGroup): void {
    this.group = group;
    group.members.add(this);
    this.storeSet(this.state);
  }

  private leaveGroup(): void {
    this.group?.members.delete(this);
    this.group?.chosen.delete(this);
    this.group = undefined;
  }

  /** XawToggleGetCurrent: the `radioData` of the member of its group that is set, or `null`. */
  getCurrent(): unknown {
    const [current] = this.group?.chosen ?? [];
    return current ? current.radioData : null;
  }

  /** XawToggleSetCurrent: sets the member with this `radioData`, and calls back those that change. */
  setCurrent(radioData: unknown): void {
    const members: Iterable<Toggle> = this.group?.members ?? [this];
    const member = [...members].find((toggle) => toggle.radioData === radioData);
    if (!member || member.state) return;
    member.press();
    member.notify();
  }

  /** XawToggleUnsetCurrent: unsets the member of its group that is set, and calls it back. */
  unsetCurrent(): void {
    for (const member of [...(this.group?.chosen ?? [])]) {
      member.release();
      member.notify();
    }
  }
}
