import { InputError, type Place } from '../../support/input-error.js';

const MAX_VALUES = 2_000_000;
const MAX_DEPTH = 420;

/** A scene file's contents, whether YAML or JSON. Every scalar is kept as it was typed, so `1.50` stays `1.50`. */
export type SceneNode = TextNode | ListNode | MapNode | EmptyNode;

export interface TextNode {
  readonly kind: 'text';
  readonly text: string;
  /** Of the text's first character. */
  readonly place: Place;
}

export interface ListNode {
  readonly kind: 'list';
  readonly items: readonly SceneNode[];
  readonly place: Place;
}

export interface MapNode {
  readonly kind: 'map';
  readonly entries: ReadonlyMap<string, Entry>;
  readonly place: Place;
}

export interface EmptyNode {
  readonly kind: 'empty';
  readonly place: Place;
}

export interface Entry {
  readonly keyPlace: Place;
  readonly value: SceneNode;
}

/** What both parsers need while they build nodes: places from offsets, and the limits. */
export class SourceText {
  private readonly lineStarts = [0];
  values = 0;

  constructor(
    readonly text: string,
    private readonly file: string,
    private readonly firstLine: number,
  ) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
  }

  placeOf(offset: number): Place {
    let low = 0;
    for (let high = this.lineStarts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { file: this.file, line: this.firstLine + low, column: offset - this.lineStarts[low] + 1 };
  }

  /** The end of a message about bad syntax, if its line has a character that web pages and word processors leave. */
  lookalikeHint({ line = this.firstLine }: Place): string {
    const index = line - this.firstLine;
    const text = this.text.slice(this.lineStarts[index], this.lineStarts[index + 1]);
    if (/[\u00a0\u202f]/.test(text)) return '; this line has a non-breaking space, which counts as a letter';
    return /[\u2018\u2019\u201c\u201d]/.test(text) ? '; this line has curly quotes, which count as letters' : '';
  }

  /** Counts values, which aliases can multiply without bound. */
  admit(depth: number, place: Place, count = 1): void {
    if (depth > MAX_DEPTH) throw nestedTooDeeply(place);
    this.values += count;
    if (this.values > MAX_VALUES) {
      throw new InputError('the scene holds more than 2,000,000 values, counting each use of an alias', place);
    }
  }
}

export function nestedTooDeeply(place: Place): InputError {
  return new InputError('the scene is nested too deeply (the limit is 200 levels of widgets)', place);
}

export function addEntry(entries: Map<string, Entry>, key: string, entry: Entry): void {
  const earlier = entries.get(key);
  if (earlier) throw new InputError(`"${key}" is already given on line ${earlier.keyPlace.line}`, entry.keyPlace);
  entries.set(key, entry);
}
