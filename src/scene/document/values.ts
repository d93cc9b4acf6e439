import { didYouMean, InputError, type Place } from '../../support/input-error.js';
import type { MapNode, SceneNode, TextNode } from './node.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** One kind of value in a scene: how to read it, and the same rule as JSON Schema for editors. */
export interface Value<T> {
  readonly schema: JsonSchema;
  /** `what` names the value in messages. */
  read(node: SceneNode, what: string): T;
}

export type ValueOf<V> = V extends Value<infer T> ? T : never;
type Fields = Readonly<Record<string, Value<unknown>>>;
type RecordOf<F extends Fields, Needed extends keyof F> = { readonly [K in keyof F]?: ValueOf<F[K]> } & {
  readonly [K in Needed]: ValueOf<F[K]>;
};

export function mismatch(node: SceneNode, what: string, expected: string): InputError {
  const found = node.kind === 'text' ? JSON.stringify(node.text.slice(0, 60)) : `a ${node.kind}`;
  const cause = node.kind === 'empty' ? `has no value; it must be ${expected}` : `must be ${expected}, not ${found}`;
  return new InputError(`${what} ${cause}`, node.place);
}

/** A scalar that `parse` accepts. */
export function scalar<T>(schema: JsonSchema, expected: string, parse: (node: TextNode) => T | undefined): Value<T> {
  return {
    schema,
    read(node, what) {
      const value = node.kind === 'text' ? parse(node) : undefined;
      if (value === undefined) throw mismatch(node, what, expected);
      return value;
    },
  };
}

export const text: Value<string> = scalar({ type: ['string', 'number', 'boolean'] }, 'text', (node) => node.text);

export const flag: Value<boolean> = scalar({ type: 'boolean' }, 'true or false', ({ text: word }) =>
  /^(true|yes|on)$/i.test(word) ? true : /^(false|no|off)$/i.test(word) ? false : undefined,
);

export function number(minimum: number, maximum: number, type: 'number' | 'integer' = 'number'): Value<number> {
  const expected = `a ${type === 'integer' ? 'whole ' : ''}number from ${minimum} to ${maximum}`;
  return scalar({ type, minimum, maximum }, expected, (node) => {
    const value = node.text.trim() === '' ? Number.NaN : Number(node.text);
    return value >= minimum && value <= maximum && (type === 'number' || Number.isInteger(value)) ? value : undefined;
  });
}

export function integer(minimum: number, maximum: number): Value<number> {
  return number(minimum, maximum, 'integer');
}

/** One of some words, in any letter case. */
export function oneOf<const Word extends string>(words: readonly Word[]): Value<Word> {
  return {
    schema: { enum: words },
    read(node, what) {
      const typed = text.read(node, what);
      const word = words.find((other) => other === typed.toLowerCase());
      if (word) return word;
      const cause = `unknown ${what} "${typed}" (one of ${words.join(', ')})${didYouMean(typed, words)}`;
      throw new InputError(cause, node.place);
    },
  };
}

export function list<T>(item: Value<T>): Value<T[]> {
  return {
    schema: { type: 'array', items: item.schema },
    read(node, what) {
      if (node.kind !== 'list') throw mismatch(node, what, 'a list');
      return node.items.map((each) => item.read(each, what));
    },
  };
}

export function oneOrMore<T>(item: Value<T>): Value<T[]> {
  const many = list(item);
  return {
    schema: { anyOf: [item.schema, many.schema] },
    read: (node, what) => (node.kind === 'list' ? many.read(node, what) : [item.read(node, what)]),
  };
}

export function asMap(node: SceneNode, what: string): MapNode {
  if (node.kind !== 'map') throw mismatch(node, what, 'keys and values');
  return node;
}

/** Keys of the user's choosing. */
export function dictionary<T>(item: Value<T>): Value<Record<string, T>> {
  return {
    schema: { type: 'object', additionalProperties: item.schema },
    read: (node, what) =>
      Object.fromEntries([...asMap(node, what).entries].map(([key, { value }]) => [key, item.read(value, key)])),
  };
}

export function record<F extends Fields, Needed extends keyof F & string = never>(
  fields: F,
  required: readonly Needed[] = [],
): Value<RecordOf<F, Needed>> {
  const properties = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field.schema]));
  return {
    schema: { type: 'object', properties, additionalProperties: false, ...(required.length > 0 && { required }) },
    read(node, what) {
      const values: Record<string, unknown> = {};
      for (const [key, { keyPlace, value }] of asMap(node, what).entries) {
        if (!Object.hasOwn(fields, key)) {
          const known = Object.keys(fields);
          const hint = didYouMean(key, known) || `; it takes ${known.join(', ')}`;
          throw new InputError(`unknown key "${key}" in ${what}${hint}`, keyPlace);
        }
        values[key] = fields[key].read(value, key);
      }
      const missing = required.find((key) => values[key] === undefined);
      if (missing) throw new InputError(`${what} needs "${missing}"`, node.place);
      return values as RecordOf<F, Needed>;
    },
  };
}

/** A value with a short form, which is a scalar, and a long one. */
export function shortOrLong<Short, Long>(short: Value<Short>, long: Value<Long>): Value<Short | Long> {
  return {
    schema: { anyOf: [short.schema, long.schema] },
    read: (node, what) => (node.kind === 'text' ? short : long).read(node, what),
  };
}

export function converted<From, To>(value: Value<From>, convert: (from: From, place: Place) => To): Value<To> {
  return { schema: value.schema, read: (node, what) => convert(value.read(node, what), node.place) };
}

export interface Placed<T> {
  readonly value: T;
  readonly place: Place;
}

/** Keeps the place, for what can only be checked when the scene plays. */
export function placed<T>(inner: Value<T>): Value<Placed<T>> {
  return converted(inner, (value, place) => ({ value, place }));
}

export function described<T>(description: string, value: Value<T>): Value<T> {
  return { schema: { description, ...value.schema }, read: value.read };
}
