import { Form } from '../kits/xaw/form.js';
import { List } from '../kits/xaw/list.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import { InputError } from '../support/input-error.js';
import { CONSTANTS } from './constants.js';
import { checked, type Session } from './session.js';
import type { Widget } from './types.js';

const EDGES = ['left', 'right', 'top', 'bottom'];
const ATTACHMENTS = ['chainLeft', 'chainRight', 'chainTop', 'chainBottom'];

/** The widget that sits in a form: for a list, the viewport around it. */
export function framed(widget: Widget): Widget {
  return widget instanceof List ? (widget.parent ?? widget) : widget;
}

/** Forms, and where widgets go in them. */
export class LayoutCalls {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  /** The new form becomes the current one. libsx's manual adds the arguments of SetWidgetPos, which its header lacks. */
  MakeForm = (
    parent: Widget | null,
    where1 = 0,
    from1: Widget | null = null,
    where2 = 0,
    from2: Widget | null = null,
  ): Widget => {
    const { window } = this.#session;
    const values = { width: 100, height: 100, resizable: true };
    const form = this.#session.make(
      xaw3d.Form,
      'form',
      values,
      parent ? checked('MakeForm', parent, Form) : window.topForm,
    );
    window.form = form;
    this.SetWidgetPos(form, where1, from1, where2, from2);
    return form;
  };

  GetForm = (): Widget => this.#session.window.form;

  SetForm = (form: Widget | null): void => {
    const { window } = this.#session;
    window.form = form ? checked('SetForm', form, Form) : window.topForm;
  };

  SetWidgetPos = (
    widget: Widget,
    where1: number,
    from1: Widget | null,
    where2 = 0,
    from2: Widget | null = null,
  ): void => {
    const placed = framed(checked('SetWidgetPos', widget));
    const values = { ...placement(where1, from1), ...placement(where2, from2) };
    if (placed.parent instanceof Form && Object.keys(values).length > 0) placed.setValues(values);
  };

  /** As in the real library, it has no effect on a list. */
  AttachEdge = (widget: Widget, edge: number, attachTo: number): void => {
    const placed = checked('AttachEdge', widget);
    if (!EDGES[edge] || !ATTACHMENTS[attachTo]) {
      throw new InputError('AttachEdge takes an edge such as LEFT_EDGE, and a side such as ATTACH_LEFT');
    }
    if (placed.parent instanceof xaw3d.Form) placed.setValues({ [EDGES[edge]]: ATTACHMENTS[attachTo] });
  };
}

function placement(where: number, from: Widget | null): Record<string, Widget> {
  if (where === CONSTANTS.NO_CARE) return {};
  if (where !== CONSTANTS.PLACE_RIGHT && where !== CONSTANTS.PLACE_UNDER) {
    throw new InputError(`SetWidgetPos takes NO_CARE, PLACE_RIGHT or PLACE_UNDER, not ${where}`);
  }
  return { [where === CONSTANTS.PLACE_RIGHT ? 'fromHoriz' : 'fromVert']: framed(checked('SetWidgetPos', from)) };
}
