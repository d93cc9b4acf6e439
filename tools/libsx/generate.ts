import { Random } from '../support/random.js';
import { Author } from './author.js';
import { areaInput, colormaps, drawing } from './drawing.js';
import type { SxProgram } from './program.js';
import { buttons, lists, menus, prompts, scrollbars, texts, windows } from './widgets.js';

const FAMILIES: Record<string, (author: Author) => void> = {
  drawing,
  areaInput,
  colormaps,
  buttons,
  menus,
  scrollbars,
  lists,
  texts,
  windows,
  prompts,
};

/** Without `family`, the seeds take the families in turn. */
export function generateProgram(seed: number, family?: string): SxProgram {
  const names = Object.keys(FAMILIES);
  const name = family ?? names[seed % names.length];
  if (!names.includes(name)) throw new Error(`the families are ${names.join(', ')}`);
  const random = new Random('libsx', name, seed);
  const author = new Author(random, {
    width: 400,
    height: 300,
    depth: name === 'colormaps' || random.chance(0.25) ? 8 : 24,
  });
  FAMILIES[name](author);
  author.call('snapshot');
  return { screen: author.screen, statements: author.statements };
}
