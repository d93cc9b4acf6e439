import { expect, test } from 'vitest';
import { lintLayout } from '../../src/snapshot/layout/lint.js';
import { formatTree } from '../../src/snapshot/layout/tree.js';
import { formOf, widget } from './pictures.js';

const messages = (...children) => lintLayout(formOf(...children)).map(({ message }) => message);

test('the tree gives X geometry in screen pixels', () => {
  const ok = widget('ok', [18, 30, 44, 38], { borderWidth: 2, text: 'O\nK' });
  const layout = {
    scale: 2,
    windows: [widget('top', [8, 20, 104, 84], { class: 'Shell', borderWidth: 2, children: [ok] })],
  };
  expect(formatTree(layout)).toBe('top: Shell 50x40+4+10 border 1\n  ok: Command 20x17+4+4 border 1 "O\\nK"');
});

test('lint finds a clipped label, an overlap and a child outside its parent', () => {
  const clipped = widget('ok', [0, 0, 22, 19], { borderWidth: 1, text: 'Okay', needs: { width: 21, height: 17 } });
  expect(messages(clipped, widget('b', [40, 0, 20, 20]), widget('c', [55, 10, 50, 32]))).toEqual([
    'form.ok is clipped: "Okay" needs 21x17 and has 20x17',
    'form.b overlaps form.c by 5x10',
    'form.c reaches outside form by 5 px at the right and 2 px at the bottom',
  ]);
});

test('lint allows shared and hidden borders, grips and scrolling', () => {
  const pane = (name, y) => widget(name, [-1, y, 102, 11], { borderWidth: 1, needs: { width: 100, height: 9 } });
  const grip = widget('grip', [95, 5, 8, 8], { floats: true });
  const view = widget('view', [0, 25, 10, 10], {
    scrolls: true,
    children: [widget('sheet', [0, 20, 99, 99]), widget('bar', [0, 25, 3, 10])],
  });
  expect(messages(pane('a', -1), pane('b', 9), grip, view)).toEqual([]);
});

test('siblings of one name are told apart', () => {
  expect(messages(widget('a', [0, 0, 9, 9]), widget('a', [0, 8, 9, 9]))).toEqual(['form.a overlaps form.a#2 by 9x1']);
});
