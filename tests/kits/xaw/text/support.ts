import { openScreen } from '../../../../src/index.js';

/** An editable text named `text`, with the pointer in it. */
export function mountText(values = {}, options = {}) {
  const screen = openScreen({ width: 320, height: 240, ...options });
  screen.mount({ class: 'AsciiText', name: 'text', width: 200, height: 100, editType: 'edit', ...values });
  screen.move('text');
  const text = screen.widget('text', 'AsciiText');
  const keys = (chords) => {
    for (const chord of chords.split(' ')) screen.key(chord);
  };
  /** The text with a bar where the caret is. */
  const shown = () => `${text.source.read(0, text.insertPosition)}|${text.source.read(text.insertPosition)}`;
  const selected = () => text.source.read(text.selection.from, text.selection.to);
  return { screen, text, keys, shown, selected };
}

/** The middle of a character of the font `fixed`. */
export const cell = (column, row = 0) => ({ widget: 'text', x: 5 + 6 * column, y: 9 + 14 * row });
