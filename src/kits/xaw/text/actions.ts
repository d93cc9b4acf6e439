import { NotifyDetail, type XEvent } from '../../../client/index.js';
import { booleanType } from '../../../xt/types/basic.js';
import type { Action, Actions } from '../../../xt/widget-class.js';
import type { AsciiText } from './ascii-text.js';
import type { Editor } from './editor.js';
import type { Unit } from './scan.js';
import type { Selector } from './selector.js';
import { offerText } from './transfer.js';

type Params = readonly string[];

/** An action that takes the count left by `multiply`. */
function command(run: (editor: Editor, count: number, params: Params) => void): Action<AsciiText> {
  return ({ editor }, _event, params) => editor.run((count) => run(editor, count, params));
}

function selecting(run: (selector: Selector, event: XEvent, params: Params) => void): Action<AsciiText> {
  return (widget, event, params) =>
    widget.editor.run(() => {
      run(widget.selector, event, params);
      widget.view.requestReveal();
    });
}

function followFocus(hasFocus: boolean): Action<AsciiText> {
  return (widget, event) => {
    if (!('detail' in event && event.detail === NotifyDetail.Pointer && event.type.startsWith('Focus')))
      widget.setFocus(hasFocus);
  };
}

const wordUnit = ([kind = '']: Params): Unit => (/^a/i.test(kind) ? 'alphanumeric' : 'word');

/** A parameter of insert-string: a text, or 0x and the hexadecimal digits of one. */
function literal(param: string): string {
  return /^0x([\da-f]{2})+$/i.test(param) ? Buffer.from(param.slice(2), 'hex').toString('latin1') : param;
}

const insertCharacter: Action<AsciiText> = ({ editor, display }, event) => {
  const typed =
    event.type === 'KeyPress' || event.type === 'KeyRelease' ? display.keys.lookup(event.detail, event.state).text : '';
  // A modifier on its own must not use up the count.
  if (typed) editor.run((count) => editor.type(typed, count));
};

/** The actions of every kit's text. */
export const TEXT_ACTIONS: Actions<AsciiText> = {
  'forward-character': command((editor, count) => editor.move('character', count)),
  'backward-character': command((editor, count) => editor.move('character', -count)),
  'forward-word': command((editor, count, params) => editor.move(wordUnit(params), count)),
  'backward-word': command((editor, count, params) => editor.move(wordUnit(params), -count)),
  'forward-paragraph': command((editor, count) => editor.moveByParagraphs(count)),
  'backward-paragraph': command((editor, count) => editor.moveByParagraphs(-count)),
  'beginning-of-line': command((editor, count) => editor.move('line', -count)),
  'end-of-line': command((editor, count) => editor.move('line', count)),
  'next-line': command((editor, count) => editor.moveByLines(count)),
  'previous-line': command((editor, count) => editor.moveByLines(-count)),
  'next-page': command((editor, count) => editor.turnPages(count)),
  'previous-page': command((editor, count) => editor.turnPages(-count)),
  'beginning-of-file': command((editor) => editor.move('all', -1)),
  'end-of-file': command((editor) => editor.move('all', 1)),
  'scroll-one-line-up': ({ editor }) => editor.run((count) => editor.scroll(count)),
  'scroll-one-line-down': ({ editor }) => editor.run((count) => editor.scroll(-count)),
  'redraw-display': ({ editor, view }) => editor.run(() => view.centerCaret()),

  'delete-next-character': command((editor, count) => editor.delete('character', count)),
  'delete-previous-character': command((editor, count) => editor.delete('character', -count)),
  'delete-next-word': command((editor, count, params) => editor.delete(wordUnit(params), count)),
  'delete-previous-word': command((editor, count, params) => editor.delete(wordUnit(params), -count)),
  'delete-selection': command((editor) => editor.deleteSelection(false)),
  delete: ({ editor, selector }) =>
    editor.run((count) => (selector.isEmpty ? editor.delete('character', -count) : editor.deleteSelection(false))),
  'kill-word': command((editor, count, params) => editor.delete(wordUnit(params), count, true)),
  'backward-kill-word': command((editor, count, params) => editor.delete(wordUnit(params), -count, true)),
  'kill-selection': command((editor) => editor.deleteSelection(true)),
  'kill-to-end-of-line': command((editor, count) => editor.killToEnd('line', count)),
  'kill-to-end-of-paragraph': command((editor, count) => editor.killToEnd('paragraph', count)),
  'kill-paragraph': command((editor) => editor.killParagraph()),
  'kill-ring-yank': command((editor) => editor.yank()),

  'insert-char': insertCharacter,
  'insert-string': command((editor, count, params) => editor.insert(params.map(literal).join(''), count)),
  'insert-selection': command((editor, _count, names) => editor.paste(names)),
  newline: command((editor, count) => editor.insert('\n', count)),
  'newline-and-backup': command((editor, count) => editor.openLine(count)),
  'newline-and-indent': command((editor) => editor.newLineAndIndent()),
  'transpose-characters': command((editor, count) => editor.transpose(count)),
  'capitalize-word': command((editor, count) => editor.changeCase('capital', count)),
  'upcase-word': command((editor, count) => editor.changeCase('upper', count)),
  'downcase-word': command((editor, count) => editor.changeCase('lower', count)),
  'form-paragraph': command((editor) => editor.formParagraph()),
  indent: command((editor, count) => editor.indent(count)),
  undo: command((editor, count) => editor.undo(count)),
  'toggle-overwrite': ({ editor }) => {
    editor.overwrites = !editor.overwrites;
  },

  'select-start': selecting((selector, event) => selector.start(event)),
  'select-adjust': selecting((selector, event) => selector.adjust(event)),
  'select-end': selecting((selector, _event, names) => selector.publish(names)),
  'extend-start': selecting((selector, event) => selector.startExtending(event)),
  'extend-adjust': selecting((selector, event) => selector.drag(event)),
  'extend-end': selecting((selector, event, names) => selector.finish(event, names)),
  'select-word': (widget, _event, names) => {
    const { from, to } = widget.selector.unitAt(widget.insertPosition, 'word');
    widget.setSelection(from, to, names);
  },
  'select-all': (widget, _event, names) => widget.setSelection(0, widget.lastPosition, names),
  'select-save': (widget, _event, names) =>
    offerText(widget, names, widget.source.read(widget.selection.from, widget.selection.to)),

  multiply: (widget, _event, [factor = '']) => {
    const { editor } = widget;
    if (/^s/i.test(factor)) editor.multiplier.start();
    else if (/^r/i.test(factor)) editor.run(() => editor.beep());
    else if (Number.parseInt(factor, 10)) editor.multiplier.multiply(Number.parseInt(factor, 10));
    else widget.app.warn(`${widget.name}: multiply takes a number other than 0, Start or Reset, not "${factor}"`);
  },
  numeric: (widget, event, params) => {
    if (!widget.editor.multiplier.accept(params[0] ?? '')) insertCharacter(widget, event, params);
  },
  'keyboard-reset': ({ editor, source }) =>
    editor.run(() => {
      source.reverseUndo();
      editor.beep();
    }),
  'no-op': ({ editor }, _event, [effect = '']) => {
    if (/^r/i.test(effect)) editor.beep();
  },
  'display-caret': (widget, event, [state = 'on', when = '']) => {
    if ('focus' in event && !event.focus && when !== 'always') return;
    widget.showCaret(booleanType.convert(state, widget));
  },
  'focus-in': followFocus(true),
  'focus-out': followFocus(false),
  'set-keyboard-focus': (widget) => widget.path.findLast((level) => level.isShell())?.windowed.setKeyboardFocus(widget),
  // These three serve input methods, of which there are none.
  'enter-window': () => {},
  'leave-window': () => {},
  'reconnect-im': () => {},
};
