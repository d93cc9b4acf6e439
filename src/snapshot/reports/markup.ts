import { printable } from '../wording.js';

/** Text for an element or a quoted attribute of XML or HTML. Line ends survive, and it is safe in a CI log too. */
export function escapeMarkup(text: string): string {
  return text
    .split('\n')
    .map((line) =>
      printable(line).replace(/[&<>"']|:(?=:)|(?<=##\w*)\[/g, (character) => `&#${character.charCodeAt(0)};`),
    )
    .join('&#10;');
}
