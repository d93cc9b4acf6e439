import { xaw3d } from '../kits/xaw3d/index.js';
import { checked, type Session, stringsOf } from './session.js';
import type { ListCB, Widget } from './types.js';

/** Scrolling lists. The strings are copied, and need not end in `null`. */
export class ListCalls {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  MakeScrollList = <Data>(
    items: readonly (string | null)[],
    width: number,
    height: number,
    callback?: ListCB<Data> | null,
    data?: Data,
  ): Widget => {
    const session = this.#session;
    const viewport = session.make(xaw3d.Viewport, 'vport', {
      width,
      height,
      allowVert: true,
      allowHoriz: true,
      useBottom: true,
    });
    const values = {
      list: stringsOf(items),
      verticalList: true,
      forceColumns: true,
      defaultColumns: 1,
      borderWidth: 1,
    };
    const list = session.make(xaw3d.List, 'list', values, viewport);
    if (callback) list.addCallback('callback', (_, { string, index }) => callback(list, string, index, data as Data));
    return list;
  };

  SetCurrentListItem = (widget: Widget, index: number): void => {
    const list = checked('SetCurrentListItem', widget, xaw3d.List);
    if (index >= 0 && index < list.list.length) list.highlight(index);
  };

  /** Returns -1 when no item is chosen. */
  GetCurrentListItem = (widget: Widget): number =>
    checked('GetCurrentListItem', widget, xaw3d.List).current?.index ?? -1;

  ChangeScrollList = (widget: Widget, items: readonly (string | null)[]): void =>
    checked('ChangeScrollList', widget, xaw3d.List).change(stringsOf(items));
}
