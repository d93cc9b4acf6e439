import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Font } from '../../formats/font.js';
import { decodeFontText, isFontFileName, parseFontFile } from '../../formats/font-file.js';
import { FILE_NAMES_ALIASES, type FontIndexLine, parseFontsAlias, parseFontsDir } from '../../formats/font-index.js';
import { readBytes } from '../../support/files.js';
import { InputError } from '../../support/input-error.js';
import { compareNames, hasWildcards, MAX_NAME_LENGTH, matchesPattern } from './font-names.js';

const MAX_REMEMBERED_PATTERNS = 256;

export interface FontEntry extends FontIndexLine {
  readonly isAlias: boolean;
}

/** A folder with a fonts.dir, a fonts.alias or both, and the fonts that have been read from it. */
export class FontFolder {
  private readonly entries: readonly FontEntry[];
  private readonly answers = new Map<string, readonly FontEntry[]>();
  private readonly fonts = new Map<string, Font>();

  constructor(private readonly path: string) {
    const files = this.readIndex('fonts.dir', parseFontsDir)?.filter(({ target }) => isFontFileName(target));
    const aliases = this.readIndex('fonts.alias', parseFontsAlias)?.flatMap((line) =>
      line.name === FILE_NAMES_ALIASES ? (files ?? []).map(aliasFromFileName) : line,
    );
    if (!files && !aliases) {
      const cause = existsSync(path) ? 'this font folder has no fonts.dir; run mkfontdir in it' : 'no such font folder';
      throw new InputError(cause, { file: path });
    }
    this.entries = [
      ...(files ?? []).map(({ name, target }) => ({ name, target, isAlias: false })),
      ...(aliases ?? []).map(({ name, target }) => ({ name, target, isAlias: true })),
    ].filter(({ name }) => name.length <= MAX_NAME_LENGTH);
  }

  /** The entries that match a pattern in lower case, in X.Org's order. */
  find(pattern: string): readonly FontEntry[] {
    let found = this.answers.get(pattern);
    if (!found) {
      const isWild = hasWildcards(pattern);
      // Looking for the pattern's longest plain part turns most names away far sooner.
      const part = pattern.split(/[*?]/).reduce((longest, next) => (next.length > longest.length ? next : longest));
      const matches = this.entries.filter(({ name }) =>
        isWild ? name.includes(part) && matchesPattern(pattern, name) : name === pattern,
      );
      found = matches.sort((a, b) => compareNames(a.name, b.name));
      if (this.answers.size >= MAX_REMEMBERED_PATTERNS) this.answers.clear();
      this.answers.set(pattern, found);
    }
    return found;
  }

  load({ target }: FontEntry): Font {
    let font = this.fonts.get(target);
    if (!font) {
      const file = join(this.path, target);
      font = parseFontFile(readBytes(file), file);
      this.fonts.set(target, font);
    }
    return font;
  }

  private readIndex(name: string, parse: (text: string, file: string) => FontIndexLine[]): FontIndexLine[] | undefined {
    const file = join(this.path, name);
    return existsSync(file) ? parse(decodeFontText(readBytes(file), file), file) : undefined;
  }
}

function aliasFromFileName({ name, target }: FontIndexLine): FontIndexLine {
  return { name: target.toLowerCase().replace(/\.\w+(?:\.gz)?$/, ''), target: name };
}
