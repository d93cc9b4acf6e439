import type * as Yaml from 'yaml';
import { InputError, type Place } from '../../support/input-error.js';
import { loadPackage } from '../../support/load-package.js';
import { addEntry, type Entry, type MapNode, nestedTooDeeply, type SceneNode, type SourceText } from './node.js';

export function parseYaml(source: SourceText): SceneNode {
  // Loaded on first use: it takes longer than playing many scenes.
  const yaml = loadPackage<typeof Yaml>('yaml');
  let document: Yaml.Document.Parsed;
  try {
    document = yaml.parseDocument(source.text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
  } catch (error) {
    throw error instanceof RangeError ? nestedTooDeeply(source.placeOf(0)) : error;
  }
  if (document.errors.length > 0) throw syntaxError(document.errors[0], source);
  return new Converter(yaml, source).convert(document.contents, 0, 0);
}

function syntaxError({ code, message, pos }: Yaml.YAMLError, source: SourceText): InputError {
  // In braces, the comment swallows the closing brace too, and the parser complains of that instead.
  const colour = /[{[,] *(?:\w+:[ \t]+)?(#[\da-f]{3,12})\b[^"'\n]*$/im.exec(source.text);
  if (colour && colour.index <= pos[0]) return unquotedColour(colour[1], source, colour.index + colour[0].indexOf('#'));
  const place = source.placeOf(pos[0]);
  if (code === 'RESOURCE_EXHAUSTION') return nestedTooDeeply(place);
  if (code === 'MULTIPLE_DOCS') return new InputError('a file holds one scene, and a second starts here', place);
  const hint = code === 'BLOCK_AS_IMPLICIT_KEY' ? '; text that holds ": " needs quotes' : '';
  return new InputError(`bad YAML: ${message}${source.lookalikeHint(place) || hint}`, place);
}

function unquotedColour(colour: string, source: SourceText, offset: number): InputError {
  return new InputError(`YAML reads ${colour} as a comment; put it in quotes: "${colour}"`, source.placeOf(offset));
}

/** What an alias stands for. Its size is kept so that each use can be counted without being copied. */
interface Anchored {
  readonly node: SceneNode;
  readonly values: number;
  readonly height: number;
}

class Converter {
  /** An anchor whose value is still being read has no entry yet. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  private deepest = 0;

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly source: SourceText,
  ) {}

  convert(node: Yaml.ParsedNode | null, fallbackOffset: number, depth: number): SceneNode {
    const { source } = this;
    const place = source.placeOf(node?.range[0] ?? fallbackOffset);
    if (this.yaml.isAlias(node)) return this.follow(node.source, place, depth);
    const [valuesBefore, deepestBefore] = [source.values, this.deepest];
    source.admit(depth, place);
    this.deepest = depth;
    if (node?.anchor) this.anchors.set(node.anchor, undefined);
    const converted: SceneNode = node ? this.convertValue(node, place, depth) : { kind: 'empty', place };
    if (node?.anchor) {
      this.anchors.set(node.anchor, {
        node: converted,
        values: source.values - valuesBefore,
        height: this.deepest - depth,
      });
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return converted;
  }

  private follow(name: string, place: Place, depth: number): SceneNode {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      const cause = this.anchors.has(name)
        ? `the alias *${name} is inside its own anchor`
        : `YAML reads *${name} as an alias; put the text in quotes, or on its own line after "|"`;
      throw new InputError(cause, place);
    }
    this.source.admit(depth + anchored.height, place, anchored.values);
    this.deepest = Math.max(this.deepest, depth + anchored.height);
    return anchored.node;
  }

  private convertValue(node: Exclude<Yaml.ParsedNode, Yaml.Alias>, place: Place, depth: number): SceneNode {
    if (this.yaml.isMap(node)) return this.convertMap(node, depth);
    if (this.yaml.isSeq(node)) {
      const items = node.items.map((item) => {
        const converted = this.convert(item, node.range[0], depth + 1);
        if (converted.kind === 'empty') this.checkEmpty(item.range[0], /^[ \t]*(#[\da-f]{3,12})\b/i);
        return converted;
      });
      return { kind: 'list', items, place };
    }
    if (node.type === 'PLAIN' && node.source === '') return { kind: 'empty', place };
    const startsBelow = node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED';
    const start = startsBelow ? { file: place.file, line: (place.line ?? 0) + 1 } : place;
    return { kind: 'text', text: node.source.normalize('NFC'), place: start };
  }

  /** A value that seems to be missing may be a colour, which `comment` finds in the text from `offset` on. */
  private checkEmpty(offset: number, comment: RegExp): void {
    const found = comment.exec(this.source.text.slice(offset, offset + 200));
    if (found) throw unquotedColour(found[1], this.source, offset + found[0].indexOf('#'));
  }

  private convertMap(map: Yaml.YAMLMap.Parsed, depth: number): MapNode {
    const entries = new Map<string, Entry>();
    const merged: SceneNode[] = [];
    for (const pair of map.items) {
      const key = this.convert(pair.key, map.range[0], depth + 1);
      if (key.kind !== 'text') throw new InputError('a key must be a word; is a quote or a colon missing?', key.place);
      if (key.text.startsWith('\u00a0')) {
        throw new InputError('this line is indented with non-breaking spaces; use plain ones', key.place);
      }
      const keyEnd = pair.key.range[1];
      const value = this.convert(pair.value, keyEnd, depth + 1);
      if (value.kind === 'empty') this.checkEmpty(keyEnd, /^ *:(?:[ \t]+|\s+(?=#[\da-f]{3,12}[ \t]*(?:\n|$)))(#\w+)/i);
      if (key.text === '<<') merged.push(value);
      else addEntry(entries, key.text, { keyPlace: key.place, value });
    }
    for (const other of merged.flatMap((value) => (value.kind === 'list' ? value.items : value))) {
      if (other.kind !== 'map') throw new InputError('"<<" merges keys and values only', other.place);
      for (const [key, entry] of other.entries) if (!entries.has(key)) entries.set(key, entry);
    }
    return { kind: 'map', entries, place: this.source.placeOf(map.range[0]) };
  }
}
