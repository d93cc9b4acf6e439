import { InputError } from '../../support/input-error.js';

const MAX_EXPANSIONS_A_LINE = 10_000;
const MAX_EXPANDED_LENGTH = 2 ** 20;
const MAX_NESTING = 100;

interface Macro {
  readonly parameters: readonly string[] | undefined;
  readonly body: string;
}

/** What `#define` has defined. */
export class Macros {
  private readonly byName = new Map<string, Macro>();
  private expansions = 0;

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** Takes what follows `#define`. */
  define(definition: string): void {
    const match = /^([A-Za-z_]\w*)(?:\(([^)]*)\))?(.*)$/s.exec(definition);
    if (!match) throw new InputError('#define needs a name');
    const [, name, parameters, body] = match;
    this.byName.set(name, { parameters: parameters?.split(',').map((word) => word.trim()), body: body.trim() });
  }

  undefine(name: string): void {
    this.byName.delete(name);
  }

  expand(text: string): string {
    this.expansions = 0;
    return this.substitute(text, []);
  }

  /** A macro in `active` is being expanded, and stands for itself. */
  private substitute(text: string, active: readonly string[]): string {
    // Strings, numbers and escapes are matched only so that no name is found inside them.
    const words = /"[^"]*"|\\.|\w+/g;
    let result = '';
    let copied = 0;
    for (let word = words.exec(text); word; word = words.exec(text)) {
      const [name] = word;
      const macro = this.byName.get(name);
      if (!macro || active.includes(name)) continue;
      if (++this.expansions > MAX_EXPANSIONS_A_LINE || active.length > MAX_NESTING) throw tooLarge(name);
      let { body } = macro;
      if (macro.parameters) {
        const call = readArguments(text, words.lastIndex, name);
        if (!call) continue;
        words.lastIndex = call.end;
        body = this.fillIn(name, macro, call.values, active);
      }
      result += text.slice(copied, word.index) + this.substitute(body, [...active, name]);
      copied = words.lastIndex;
      if (result.length > MAX_EXPANDED_LENGTH) throw tooLarge(name);
    }
    return result + text.slice(copied);
  }

  private fillIn(name: string, { parameters = [], body }: Macro, values: string[], active: readonly string[]): string {
    if (values.length !== parameters.length) {
      throw new InputError(`macro ${name} takes ${parameters.length} arguments, not ${values.length}`);
    }
    // The empty name counts the nesting of arguments without hiding any macro.
    const expanded = values.map((value) => this.substitute(value.trim(), [...active, '']));
    let length = body.length;
    const filled = body.replace(/\w+/g, (word) => {
      const value = expanded[parameters.indexOf(word)] ?? word;
      length += value.length;
      if (length > MAX_EXPANDED_LENGTH) throw tooLarge(name);
      return value;
    });
    return filled
      .split('##')
      .map((piece) => piece.trim())
      .join('');
  }
}

function tooLarge(name: string): InputError {
  return new InputError(`macro ${name} expands too far (the limits are 10,000 uses and 1 MiB a line, 100 deep)`);
}

function readArguments(text: string, from: number, name: string): { values: string[]; end: number } | undefined {
  let at = from;
  while (text[at] === ' ' || text[at] === '\t') at++;
  if (text[at] !== '(') return undefined;
  const values = [''];
  for (let depth = 1; ++at < text.length; ) {
    const character = text[at];
    if (character === '(') depth++;
    if (character === ')' && --depth === 0) return { values, end: at + 1 };
    if (character === ',' && depth === 1) values.push('');
    else values[values.length - 1] += character;
  }
  throw new InputError(`the arguments of macro ${name} have no closing parenthesis`);
}
