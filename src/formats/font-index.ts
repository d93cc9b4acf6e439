import { InputError } from '../support/input-error.js';

/** A line of fonts.dir, whose target is a file, or of fonts.alias, whose target is a name or a pattern. */
export interface FontIndexLine {
  /** In lower case. */
  readonly name: string;
  readonly target: string;
}

/** In fonts.alias, alone on a line: each font also answers to the name of its file. */
export const FILE_NAMES_ALIASES = 'file_names_aliases';

/** The first line is a count, and each of the rest has a file's name and then a font's. */
export function parseFontsDir(text: string, file: string): FontIndexLine[] {
  const lines = text.split(/\r\n?|\n/);
  const first = lines.findIndex((line) => line.trim() !== '');
  if (!/^\s*\d+\s*$/.test(lines[first] ?? '')) {
    throw new InputError('the first line must be the number of fonts; run mkfontdir', {
      file,
      line: Math.max(1, first + 1),
    });
  }
  const entries: FontIndexLine[] = [];
  for (let i = first + 1; i < lines.length; i++) {
    const line = lines[i].trim();
    const gap = line.search(/\s/);
    if (gap > 0) entries.push({ name: line.slice(gap).trimStart().toLowerCase(), target: line.slice(0, gap) });
    else if (line) throw new InputError('expected a file name and a font name', { file, line: i + 1 });
  }
  return entries;
}

/** Each line has an alias and a name. Quotes or a backslash protect spaces, and `!` starts a comment line. */
export function parseFontsAlias(text: string, file: string): FontIndexLine[] {
  return text.split(/\r\n?|\n/).flatMap((line, i) => {
    const words = line.trimStart().startsWith('!') ? null : line.toLowerCase().match(/(?:"[^"]*"|\\.|[^\s"\\])+/g);
    if (!words) return [];
    const [name, target = ''] = words.map((word) => word.replace(/\\(.)|"/g, '$1'));
    if (words.length !== (name === FILE_NAMES_ALIASES ? 1 : 2)) {
      throw new InputError('expected an alias and a font name; put quotes around a name with spaces', {
        file,
        line: i + 1,
      });
    }
    return [{ name, target }];
  });
}
