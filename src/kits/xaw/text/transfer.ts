// Text on its way into and out of selections and cut buffers.

import { decodeTextProperty, type PropertyValue, textProperty } from '../../../client/index.js';
import { XmuConvertStandardSelection } from '../../../xmu/standard-selection.js';
import type { Core } from '../../../xt/core.js';

const TEXT_TARGETS = ['UTF8_STRING', 'STRING', 'TEXT', 'COMPOUND_TEXT'];

const isCutBuffer = (name: string): boolean => /^CUT_BUFFER[0-7]$/.test(name);

/** Gives a text to the named cut buffers, and owns the named selections with it. */
export function offerText(widget: Core, names: readonly string[], text: string, lost?: (name: string) => void): void {
  const { app, display } = widget;
  const time = display.clock.timestamp;
  const convert = (target: string, selection: string): PropertyValue | undefined => {
    const standard = XmuConvertStandardSelection(widget, time, selection, target) ?? undefined;
    if (target === 'TARGETS') {
      const own = ['TARGETS', 'LENGTH', ...TEXT_TARGETS].map((name) => display.atom(name));
      return { type: 'ATOM', format: 32, data: [...own, ...Array.from(standard?.data ?? [])] };
    }
    if (target === 'LENGTH') return { type: 'INTEGER', format: 32, data: [textProperty(text).data.length] };
    if (!TEXT_TARGETS.includes(target)) return standard;
    // The ICCCM allows no other control characters in a text.
    return textProperty(text.replace(/[^\P{Cc}\t\n]/gu, ''), target === 'TEXT' ? undefined : target);
  };
  for (const name of names) {
    if (isCutBuffer(name)) display.setProperty(display.root, name, textProperty(text));
    else if (widget.window) app.selections.own(widget, name, { convert, lost });
  }
}

/** Calls `receive` with the text of the first selection or cut buffer that has one. */
export function fetchText(widget: Core, names: readonly string[], receive: (text: string) => void): void {
  const [name, ...others] = names;
  if (name === undefined) return;
  const { app, display } = widget;
  const take = (value: PropertyValue | undefined): void => {
    if (value?.format === 8 && value.data.length > 0) receive(decodeTextProperty(value));
    else fetchText(widget, others, receive);
  };
  if (isCutBuffer(name)) take(display.getProperty(display.root, name));
  else {
    app.selections.request(widget, name, 'UTF8_STRING', (value) =>
      value ? take(value) : app.selections.request(widget, name, 'STRING', take),
    );
  }
}
