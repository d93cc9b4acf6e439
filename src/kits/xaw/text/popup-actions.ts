import type { XtObject } from '../../../xt/object.js';
import type { Actions } from '../../../xt/widget-class.js';
import type { AsciiText } from './ascii-text.js';
import { InsertFilePopup } from './insert-file-popup.js';
import { SearchPopup } from './search-popup.js';

/** The popups of each text, made when they are first wanted. */
class TextPopups {
  readonly searches = new WeakMap<XtObject, SearchPopup>();
  readonly insertions = new WeakMap<XtObject, InsertFilePopup>();
}

/** The text whose popup holds a widget. */
const ownerOf = (part: XtObject): XtObject => part.path.findLast((level) => level.isShell())?.parent ?? part;

const searchAround = (part: XtObject): SearchPopup | undefined => part.app.part(TextPopups).searches.get(ownerOf(part));

const insertionAround = (part: XtObject): InsertFilePopup | undefined =>
  part.app.part(TextPopups).insertions.get(ownerOf(part));

export const POPUP_ACTIONS: Actions<AsciiText> = {
  search: (widget, event, [direction = '', text]) => {
    if (!/^[bf]/i.test(direction)) {
      widget.app.warn(`${widget.name}: search takes forward or backward, not "${direction}"`);
      return;
    }
    const { searches } = widget.app.part(TextPopups);
    const popup = searches.get(widget) ?? new SearchPopup(widget);
    searches.set(widget, popup);
    popup.open(event, /^b/i.test(direction), text);
  },
  'insert-file': (widget, event, [name]) => {
    if (widget.editType !== 'edit') {
      widget.editor.beep();
      return;
    }
    const { insertions } = widget.app.part(TextPopups);
    const popup = insertions.get(widget) ?? new InsertFilePopup(widget);
    insertions.set(widget, popup);
    popup.open(event, name);
  },
  InsertFileAction: (field) => insertionAround(field)?.insert(),
  DoSearchAction: (field, _event, [then = '']) => {
    const popup = searchAround(field);
    if (popup?.search() && /^p/i.test(then)) popup.popDown();
  },
  DoReplaceAction: (field, _event, [then = '']) => {
    const [popup, closes] = [searchAround(field), /^p/i.test(then)];
    if (popup?.replaceOne(!closes) && closes) popup.popDown();
  },
  SetField: (field, _event, [name = '']) => searchAround(field)?.chooseField(/^r/i.test(name)),
  PopdownSearchAction: (field) => searchAround(field)?.popDown(),
  // A popup's shell finds this here, since its parent is the text.
  XawWMProtocols: (shell: XtObject, event, protocols) => {
    const isAsked = event.type !== 'ClientMessage' || event.data[0] === shell.display.atom('WM_DELETE_WINDOW');
    const isTaken =
      protocols.length === 0
        ? event.type === 'ClientMessage'
        : protocols.some((name) => /^wm_delete_window$/i.test(name));
    if (isAsked && isTaken && shell.isShell()) shell.popdown();
  },
};
