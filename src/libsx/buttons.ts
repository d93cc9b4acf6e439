import { xaw3d } from '../kits/xaw3d/index.js';
import { checked, type Session } from './session.js';
import type { ButtonCB, Flag, Widget } from './types.js';

/** The value for a widget's `callback` resource. */
export function buttonCallback<Data>(
  callback: ButtonCB<Data> | null | undefined,
  data: Data | undefined,
): ((widget: Widget) => void) | undefined {
  return callback ? (widget) => callback(widget, data as Data) : undefined;
}

/** Labels, buttons and toggles. */
export class ButtonCalls {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  MakeLabel = (text: string | null): Widget => {
    const label = this.#session.make(xaw3d.Label, 'label', { label: text ?? undefined });
    label.set({ borderColor: label.background });
    return label;
  };

  MakeButton = <Data>(label: string | null, callback?: ButtonCB<Data> | null, data?: Data): Widget =>
    this.#session.make(xaw3d.Command, 'button', {
      label: label ?? undefined,
      callback: buttonCallback(callback, data),
    });

  /** With `group`, another toggle, it joins that one's radio group. */
  MakeToggle = <Data>(
    label: string | null,
    state: Flag,
    group?: Widget | null,
    callback?: ButtonCB<Data> | null,
    data?: Data,
  ): Widget => {
    const radioGroup = group ? checked('MakeToggle', group, xaw3d.Toggle) : undefined;
    const values = {
      label: label ?? undefined,
      state: Boolean(state),
      radioGroup,
      callback: buttonCallback(callback, data),
    };
    const toggle = this.#session.make(xaw3d.Toggle, radioGroup ? 'radio_group' : 'toggle', values);
    // The members of a group are known by being their own data.
    if (radioGroup) for (const member of [toggle, radioGroup]) member.set({ radioData: member });
    return toggle;
  };

  /** Calls back each toggle that changes, first the one that goes off. */
  SetToggleState = (widget: Widget, state: Flag): void => {
    const toggle = checked('SetToggleState', widget, xaw3d.Toggle);
    if (toggle.state === Boolean(state)) return;
    if (toggle.radioData !== toggle) {
      toggle.set({ state: Boolean(state) });
      toggle.callCallbacks(toggle.callback, toggle.state);
    } else if (state) toggle.setCurrent(toggle);
    else toggle.unsetCurrent();
  };

  GetToggleState = (widget: Widget): number => Number(checked('GetToggleState', widget, xaw3d.Toggle).state);
}
