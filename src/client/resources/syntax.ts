import { InputError, type Place } from '../../support/input-error.js';

export interface Component {
  readonly name: string;
  readonly loose: boolean;
}

/** Splits `*form.ok.label`, or gives nothing when the specifier does not end in a name. */
export function parseSpecifier(specifier: string): Component[] | undefined {
  if (/(^|[.*])\??$/.test(specifier)) return undefined;
  return [...specifier.matchAll(/([.*]*)([^.*]+)/g)].map(([, bindings, name]) => ({
    name,
    loose: bindings.includes('*'),
  }));
}

/** Reads one `specifier: value`, whose continuation lines have been joined. */
export function parseLine(text: string, place: Place): { specifier: string; value: string } {
  const colon = text.indexOf(':');
  if (colon < 0) {
    const shown = text.trim().slice(0, 60);
    throw new InputError(`"${shown}" has no colon; a resource line reads "*name.resource: value"`, place);
  }
  const value = text.slice(colon + 1).replace(/^[ \t]+/, '');
  return { specifier: text.slice(0, colon).trim(), value: value.replace(/\\([0-7]{3}|.)/gs, unescapeOne) };
}

function unescapeOne(_match: string, escaped: string): string {
  if (escaped.length === 3) return String.fromCharCode(Number.parseInt(escaped, 8) & 0xff);
  return escaped === 'n' ? '\n' : escaped;
}
