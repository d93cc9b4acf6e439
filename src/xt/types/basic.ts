// Resource types that need no server.

import { didYouMean, InputError } from '../../support/input-error.js';
import type { Callback, CallbackList, Resource, ResourceType } from '../resource.js';
import { resource } from '../resource.js';

/** A given value as a message shows it. */
export function quote(given: unknown): string {
  if (typeof given === 'string') return JSON.stringify(given.length > 80 ? `${given.slice(0, 80)}…` : given);
  if (typeof given === 'function') return 'a function';
  if (Array.isArray(given)) return 'a list';
  return typeof given === 'object' && given !== null ? 'a mapping' : String(given);
}

export function expected(what: string, given: unknown, hint = ''): InputError {
  return new InputError(`expected ${what}, not ${quote(given)}${hint}`);
}

/** Text in any spelling that YAML or JSON has for a number, such as `80.0` or `1e2`. */
function asNumber(given: unknown): unknown {
  return typeof given === 'string' && given.trim() ? Number(given) : given;
}

export function integerType(name: string, min: number, max: number): ResourceType<number, number> {
  return {
    name,
    form: 'integer',
    range: [min, max],
    convert(given) {
      const value = asNumber(given);
      if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value || 0;
      throw expected(`a whole number from ${min} to ${max}`, given);
    },
  };
}

export const intType = integerType('Int', -(2 ** 31), 2 ** 31 - 1);
export const dimensionType = integerType('Dimension', 0, 65535);
export const positionType = integerType('Position', -32768, 32767);
/** The id of a window, a colormap or the like. */
export const idType: ResourceType<number, number> = { ...integerType('XID', 0, 2 ** 32 - 1), form: 'code' };

/** Held in single precision, as in C, since the rounding decides pixels. */
export const floatType: ResourceType<number, number> = {
  name: 'Float',
  form: 'number',
  convert(given) {
    const value = asNumber(given);
    if (typeof value === 'number' && Number.isFinite(Math.fround(value))) return Math.fround(value);
    throw expected('a number', given);
  },
};

const TRUE_WORDS = ['true', 'yes', 'on', '1'];
const FALSE_WORDS = ['false', 'no', 'off', '0'];

export const booleanType: ResourceType<boolean, boolean> = {
  name: 'Boolean',
  form: 'boolean',
  convert(given) {
    if (typeof given === 'boolean') return given;
    const word = typeof given === 'string' || typeof given === 'number' ? String(given).trim().toLowerCase() : '';
    if (TRUE_WORDS.includes(word)) return true;
    if (FALSE_WORDS.includes(word)) return false;
    throw expected('true or false', given, word && didYouMean(word, ['true', 'false']));
  },
};

export const stringType: ResourceType<string, string> = {
  name: 'String',
  form: 'text',
  convert(given) {
    if (typeof given === 'string') return given;
    if (typeof given === 'number' || typeof given === 'boolean') return String(given);
    throw expected('text', given);
  },
};

/** As text, it has an item on each line. */
export const stringListType: ResourceType<readonly string[], readonly string[]> = {
  name: 'StringList',
  form: 'list',
  convert(given, widget) {
    if (typeof given === 'string') return given.split('\n');
    if (Array.isArray(given)) return given.map((item) => stringType.convert(item, widget));
    throw expected('a list of texts', given);
  },
};

/** The same type, with `null` for no value. */
export function nullable<Value, Input>(type: ResourceType<Value, Input>): ResourceType<Value | null, Input | null> {
  const { format } = type;
  return {
    ...type,
    convert: (given, widget) => (given === null ? null : type.convert(given, widget)),
    format: format && ((value, widget) => (value === null ? 'None' : format(value, widget))),
  };
}

export const optionalStringType = nullable(stringType);

/** One of some words, in any letter case. `aliases` are further spellings. */
export function enumType<const Word extends string>(
  name: string,
  values: readonly Word[],
  aliases: Readonly<Record<string, NoInfer<Word>>> = {},
): ResourceType<Word, Word> {
  const spellings = [...values.map((word) => [word, word] as const), ...Object.entries(aliases)];
  const words = new Map(spellings.map(([spelling, word]) => [spelling.toLowerCase(), word]));
  return {
    name,
    form: 'text',
    values,
    convert(given) {
      const word = words.get(String(given).trim().toLowerCase());
      if (word !== undefined) return word;
      const choices = `${values.slice(0, -1).join(', ')} or ${values.at(-1)}`;
      throw expected(choices, given, typeof given === 'string' ? didYouMean(given, values) : '');
    },
  };
}

/** Any value, as it is given. */
export function pointerType<Value>(form: ResourceType['form'] = 'code'): ResourceType<Value, Value> {
  return { name: 'Pointer', form, convert: (given) => given as Value };
}

export function functionType<Value extends (...args: never[]) => unknown>(): ResourceType<Value | null, Value | null> {
  return {
    name: 'Function',
    form: 'code',
    convert(given) {
      if (given === null || typeof given === 'function') return given as Value | null;
      throw expected('a function', given);
    },
  };
}

const callbackType: ResourceType = {
  name: 'Callback',
  form: 'code',
  convert(given) {
    const list = given === null ? [] : Array.isArray(given) ? [...given] : [given];
    if (list.every((item) => typeof item === 'function')) return list;
    throw expected('a function or a list of functions', given);
  },
};

export type CallbackResource<Data> = Resource<CallbackList<Data>, Callback<Data> | CallbackList<Data> | null>;

/** A row for a list of functions, each called with the widget and a `Data`. */
export function callbacks<Data = undefined>(description: string, className = 'Callback'): CallbackResource<Data> {
  return resource(callbackType, className, null, description) as CallbackResource<Data>;
}
