import type { Font } from '../../formats/font.js';
import { assetPath } from '../../support/files.js';
import { InputError } from '../../support/input-error.js';
import { Signal } from '../../support/signal.js';
import { FontCache } from './font-cache.js';
import type { FontEntry, FontFolder } from './font-folder.js';
import { MAX_NAME_LENGTH } from './font-names.js';

const BUILT_INS = 'built-ins';
const BUNDLED_MISC = 'bundled:misc';
/** The elements of a font path that name folders in assets/fonts. */
const BUNDLED: ReadonlyMap<string, string> = new Map([
  [BUNDLED_MISC, 'misc'],
  ['bundled:75dpi', '75dpi'],
  [BUILT_INS, BUILT_INS],
]);
const BUNDLED_FOLDER = assetPath('fonts');
const MAX_ALIAS_HOPS = 20;

export interface NamedFont {
  readonly name: string;
  readonly font: Font;
}

/** The folders in which a server looks for fonts. Bundled ones are read when a search first reaches them. */
export class FontPath {
  /** A pattern gave no font. The cause is there when a file matched but could not be read. */
  readonly missed = new Signal<[pattern: string, cause?: InputError]>();
  private readonly initial: readonly string[];
  private current: readonly string[];
  private fixed: Font | undefined;

  /** Throws an input error for a folder that holds no fonts. */
  constructor(
    elements: readonly string[] = [...BUNDLED.keys()],
    private readonly cache: FontCache = new FontCache(),
  ) {
    this.current = this.initial = elements.includes(BUILT_INS) ? elements : [...elements, BUILT_INS];
    for (const element of elements) if (!BUNDLED.has(element)) this.folder(element);
  }

  get elements(): readonly string[] {
    return this.current;
  }

  /** What a new GC draws with: `fixed`, as the server's first font path has it. */
  get defaultFont(): Font {
    this.fixed ??= (new FontPath(this.initial, this.cache).open('fixed') ??
      new FontPath([], this.cache).open('fixed')) as Font;
    return this.fixed;
  }

  /** Reads a folder afresh, as `xset fp rehash` expects. Throws an input error if it holds no fonts. */
  reread(element: string): void {
    if (element === '') throw new InputError('a font folder needs a name');
    if (!BUNDLED.has(element)) this.cache.reread(folderPath(element));
  }

  /** An empty list brings back the first path. */
  replace(elements: readonly string[]): void {
    this.current = elements.length > 0 ? elements : this.initial;
  }

  /** The first font that a name or pattern gives. */
  open(pattern: string): Font | undefined {
    const faults: InputError[] = [];
    const name = pattern.toLowerCase();
    // Most screens need only these two, and the built-in copies spare them reading a long index.
    const isBuiltIn = this.current[0] === BUNDLED_MISC && (name === 'fixed' || name === 'cursor');
    const found = this.resolve(
      name,
      (folder, entry) => tryToLoad(folder, entry, faults),
      isBuiltIn ? [BUILT_INS] : this.current,
    );
    if (!found) this.missed.emit(pattern, faults[0]);
    return found;
  }

  /** Names that match, in lower case. An alias that leads nowhere is left out. */
  list(pattern: string, max: number, afterBuiltIns: readonly string[] = []): string[] {
    const describe = (_: FontFolder, { name, target, isAlias }: FontEntry): string | undefined =>
      !isAlias || this.resolve(target, () => true) ? name : undefined;
    return this.collect(pattern, max, describe, afterBuiltIns);
  }

  /** As on Xvfb, an alias is listed under the name that it stands for. */
  listWithFonts(pattern: string, max: number): NamedFont[] {
    return this.collect(pattern, max, (folder, entry) => {
      const font = entry.isAlias ? this.resolve(entry.target, tryToLoad) : tryToLoad(folder, entry);
      return font && { name: entry.isAlias ? entry.target : entry.name, font };
    });
  }

  private collect<T>(
    pattern: string,
    max: number,
    describe: (folder: FontFolder, entry: FontEntry) => T | undefined,
    afterBuiltIns: readonly T[] = [],
  ): T[] {
    const results: T[] = [];
    if (pattern.length > MAX_NAME_LENGTH) return results;
    for (const element of this.current) {
      if (results.length >= max) break;
      const folder = this.folder(element);
      for (const entry of folder.find(pattern.toLowerCase())) {
        const result = results.length < max ? describe(folder, entry) : undefined;
        if (result !== undefined) results.push(result);
      }
      if (element === BUILT_INS) results.push(...afterBuiltIns);
    }
    return results.slice(0, max);
  }

  /** Takes the first match in each folder until `use` makes something of one. An alias starts the search again. */
  private resolve<T>(
    name: string,
    use: (folder: FontFolder, entry: FontEntry) => T | undefined,
    path = this.current,
    hops = 0,
  ): T | undefined {
    if (hops > MAX_ALIAS_HOPS || name.length > MAX_NAME_LENGTH) return undefined;
    for (const element of path) {
      const folder = this.folder(element);
      const [entry] = folder.find(name);
      if (entry?.isAlias) return this.resolve(entry.target, use, path, hops + 1);
      const value = entry && use(folder, entry);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  private folder(element: string): FontFolder {
    return this.cache.folder(folderPath(element));
  }
}

function folderPath(element: string): string {
  const bundled = BUNDLED.get(element);
  return bundled ? `${BUNDLED_FOLDER}/${bundled}` : element.replace(/:unscaled$/, '');
}

function tryToLoad(folder: FontFolder, entry: FontEntry, faults?: InputError[]): Font | undefined {
  try {
    return folder.load(entry);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults?.push(error);
    return undefined;
  }
}
