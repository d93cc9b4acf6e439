import { dirname } from 'node:path';
import { InputError, type Place } from '../../support/input-error.js';
import { readText } from '../../support/text.js';
import { Preprocessor } from './preprocess.js';
import { type ResourceEntry, SearchList, SpecifierNode } from './search-list.js';
import { parseLine, parseSpecifier } from './syntax.js';

export type { ResourceEntry, SearchList };

/** Resource lines, and the precedence rules that choose among them. A later line replaces one with its specifier. */
export class ResourceDatabase {
  private readonly top = new SpecifierNode();
  private readonly preprocessor: Preprocessor;

  /** `symbols` are what xrdb predefines for a screen, such as PLANES. */
  constructor(symbols: Readonly<Record<string, string>> = {}) {
    this.preprocessor = new Preprocessor(symbols);
  }

  /** The search above the application's name. Lists made from it may miss lines that are added later. */
  get root(): SearchList {
    return SearchList.startingAt(this.top);
  }

  /** The files that `#include` has read. */
  get includedFiles(): readonly string[] {
    return this.preprocessor.included;
  }

  /** `place` is where the text's first line stands, and `#include` looks in `folder`. */
  load(text: string, place: Place = {}, { folder = '.' }: { folder?: string } = {}): void {
    for (const line of this.preprocessor.lines(text, place, folder)) {
      const { specifier, value } = parseLine(line.text, line.place);
      this.put(specifier, value, line.place);
    }
  }

  loadFile(file: string): void {
    this.load(readText(file), { file }, { folder: dirname(file) });
  }

  put(specifier: string, value: string, place: Place = {}): void {
    const components = parseSpecifier(specifier);
    if (!components) throw new InputError(`"${specifier}" does not end in a resource's name`, place);
    let node = this.top;
    for (const { name, loose } of components) node = node.child(name, loose);
    node.entry = { specifier, value, place };
  }

  /** Adds the lines of another database, which replace those with the same specifiers. */
  putAll(other: ResourceDatabase): void {
    const nodes = [other.top];
    for (const { entry, tight, loose } of nodes) {
      if (entry) this.put(entry.specifier, entry.value, entry.place);
      for (const child of [...tight.values(), ...loose.values()]) nodes.push(child);
    }
  }

  lookup(names: readonly string[], classes: readonly string[]): ResourceEntry | undefined {
    return this.matches(names, classes)[0];
  }

  /** Every line that matches, the winner first. */
  matches(names: readonly string[], classes: readonly string[]): ResourceEntry[] {
    return names.reduce((list, name, level) => list.descend(name, classes[level]), this.root).entries();
  }
}
