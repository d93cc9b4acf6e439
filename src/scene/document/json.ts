import type * as Jsonc from 'jsonc-parser';
import { InputError } from '../../support/input-error.js';
import { loadPackage } from '../../support/load-package.js';
import { addEntry, type Entry, nestedTooDeeply, type SceneNode, type SourceText } from './node.js';

/** Comments and trailing commas are allowed, since editors leave them. */
export function parseJson(source: SourceText): SceneNode {
  const jsonc = loadPackage<typeof Jsonc>('jsonc-parser');
  const errors: Jsonc.ParseError[] = [];
  let tree: Jsonc.Node | undefined;
  try {
    tree = jsonc.parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    throw error instanceof RangeError ? nestedTooDeeply(source.placeOf(0)) : error;
  }
  if (errors.length > 0) {
    const cause = jsonc
      .printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const place = source.placeOf(errors[0].offset);
    throw new InputError(`bad JSON: ${cause}${source.lookalikeHint(place)}`, place);
  }
  return tree ? convert(tree, source, 0) : { kind: 'empty', place: source.placeOf(0) };
}

function convert(
  { type, offset, length, value, children = [] }: Jsonc.Node,
  source: SourceText,
  depth: number,
): SceneNode {
  const place = source.placeOf(offset);
  source.admit(depth, place);
  if (type === 'null') return { kind: 'empty', place };
  if (type === 'string') return { kind: 'text', text: (value as string).normalize('NFC'), place };
  if (type === 'array') return { kind: 'list', items: children.map((item) => convert(item, source, depth + 1)), place };
  if (type !== 'object') return { kind: 'text', text: source.text.slice(offset, offset + length), place };
  const entries = new Map<string, Entry>();
  for (const property of children) {
    const [key, item] = property.children as Jsonc.Node[];
    addEntry(entries, key.value, { keyPlace: source.placeOf(key.offset), value: convert(item, source, depth + 1) });
  }
  return { kind: 'map', entries, place };
}
