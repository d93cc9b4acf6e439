import { InputError } from '../../support/input-error.js';
import type { Macros } from './macros.js';

const MAX_TOKENS = 1000;

type Operator = (a: number, b: number) => number | boolean;

/** C's binary operators, the loosest first. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (a / b) | 0, '%': (a, b) => (a % b) | 0 },
];

/** Evaluates the expression of an `#if`. As in C, a name that is no macro counts as 0. */
export function holds(condition: string, macros: Macros): boolean {
  const known = condition.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, inBrackets: string, bare: string) =>
    macros.has(inBrackets ?? bare) ? '1' : '0',
  );
  const tokens: string[] = macros.expand(known).match(/\w+|&&|\|\||<<|>>|[<>=!]=|\S/g) ?? [];
  const malformed = (): InputError => new InputError(`cannot read the condition "${condition.slice(0, 60)}"`);
  if (tokens.length > MAX_TOKENS) throw malformed();

  function binary(lowest: number): number {
    let value = operand();
    for (;;) {
      const level = LEVELS.findIndex((operators) => Object.hasOwn(operators, tokens[0]));
      if (level < lowest) return value;
      const operator = LEVELS[level][tokens.shift() as string];
      value = Number(operator(value, binary(level + 1)));
    }
  }

  function operand(): number {
    const token = tokens.shift() ?? '';
    if (token === '!') return Number(operand() === 0);
    if (token === '-') return -operand();
    if (token === '+') return operand();
    if (token === '~') return ~operand();
    if (/^[A-Za-z_]/.test(token)) return 0;
    if (/^(\d+|0x[\da-f]+)[ul]*$/i.test(token)) return Number(token.replace(/[ul]/gi, '').replace(/^0(?=\d)/, '0o'));
    if (token !== '(') throw malformed();
    const value = binary(0);
    if (tokens.shift() !== ')') throw malformed();
    return value;
  }

  const value = binary(0);
  if (tokens.length > 0) throw malformed();
  return value !== 0;
}
