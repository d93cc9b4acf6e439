import { expect, test, vi } from 'vitest';
import { openScreen } from 'xstill';
import { Pegboard } from './pegboard.js';

test('a click puts a peg in, and BackSpace takes it out', () => {
  const screen = openScreen({ classes: { Pegboard }, resources: '*Pegboard.pegShape: Rectangle' });
  const callback = vi.fn();
  const board = screen.mount({ class: 'Pegboard', name: 'board', pegs: '20,20', callback });
  expect(board.get('pegShape')).toBe('rectangle');

  screen.click({ widget: 'board', x: 60, y: 40 });
  expect(board.get('pegs').join(' ')).toBe('20,20 60,40');
  expect(callback).toHaveBeenCalledOnce();

  screen.key('BackSpace');
  expect(board.get('pegs').join(' ')).toBe('20,20');
});
