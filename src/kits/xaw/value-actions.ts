// The actions that let a translation table read and set resources: call-proc, declare, get-values and set-values.

import type { XEvent } from '../../client/index.js';
import { InputError } from '../../support/input-error.js';
import type { Core } from '../../xt/core.js';
import type { Action, Actions } from '../../xt/widget-class.js';

const MAX_TOKENS = 200;

/** Each widget's `$variables`. */
class Variables {
  private readonly byWidget = new WeakMap<Core, Map<string, unknown>>();

  of(widget: Core): Map<string, unknown> {
    const variables = this.byWidget.get(widget) ?? new Map<string, unknown>();
    this.byWidget.set(widget, variables);
    return variables;
  }
}

function variablesOf(widget: Core): Map<string, unknown> {
  return widget.app.part(Variables).of(widget);
}

function operand(word: string, widget: Core, event: XEvent): boolean {
  if (/^(mine|my)$/i.test(word)) return event.window === widget.window;
  if (/^faked$/i.test(word)) return event.sent === true;
  const isConstant = /^(\d+|true|false|on|off)$/i.test(word);
  const value = word.startsWith('$') ? variablesOf(widget).get(word) : isConstant ? word : widget.resourceValue(word);
  return typeof value === 'string' ? /^(true|on|yes|0*[1-9]\d*)$/i.test(value) : Boolean(value);
}

/** `~` binds tightest, then `&`, then `|` and `^`. */
function isTrue(condition: string, widget: Core, event: XEvent): boolean {
  const tokens = condition.match(/\$?[\w-]+|\S/g) ?? [];
  const fault = (): InputError => new InputError(`${widget.name}: cannot read the condition "${condition}"`);
  const take = (symbol: string): boolean => tokens[0] === symbol && tokens.shift() !== undefined;
  const factor = (): boolean => {
    if (take('~')) return !factor();
    if (!take('(')) {
      if (!/\w/.test(tokens[0] ?? '')) throw fault();
      return operand(tokens.shift() as string, widget, event);
    }
    const value = either();
    if (!take(')')) throw fault();
    return value;
  };
  const both = (): boolean => {
    let value = factor();
    while (take('&')) value = factor() && value;
    return value;
  };
  const either = (): boolean => {
    let value = both();
    while (tokens[0] === '|' || tokens[0] === '^') value = tokens.shift() === '|' ? both() || value : both() !== value;
    return value;
  };
  if (tokens.length > MAX_TOKENS) throw fault();
  const value = either();
  if (tokens.length > 0) throw fault();
  return value;
}

/** An action whose first parameter is a condition, and whose others come in pairs. */
function onPairs(run: (widget: Core, pairs: [string, string][]) => void): Action<Core> {
  return (widget, event, [condition = '', ...params]) => {
    if (!isTrue(condition, widget, event)) return;
    run(
      widget,
      Array.from({ length: params.length >> 1 }, (_, index) => [params[2 * index], params[2 * index + 1]]),
    );
  };
}

function expand(word: string, widget: Core): unknown {
  return word.startsWith('$') ? variablesOf(widget).get(word) : word;
}

export const VALUE_ACTIONS: Actions<Core> = {
  'call-proc'(widget, event, [condition = '', name = '', ...params]) {
    if (isTrue(condition, widget, event)) widget.callAction(name, params, event);
  },
  declare: onPairs((widget, pairs) => {
    for (const [variable, word] of pairs) variablesOf(widget).set(variable, expand(word, widget));
  }),
  'get-values': onPairs((widget, pairs) => {
    for (const [variable, name] of pairs) variablesOf(widget).set(variable, widget.resourceValue(name));
  }),
  'set-values': onPairs((widget, pairs) => {
    widget.setValues(Object.fromEntries(pairs.map(([name, word]) => [name, expand(word, widget)])));
  }),
};
