// Resource types that name widgets and events.

import { didYouMean, InputError } from '../../support/input-error.js';
import type { XtObject } from '../object.js';
import type { ResourceType } from '../resource.js';
import { parseTranslations } from '../translations/parse.js';
import { TranslationTable } from '../translations/table.js';
import { expected } from './basic.js';

export type WidgetInput = string | XtObject | null;

function widgetReference(find: (name: string, from: XtObject) => XtObject): ResourceType<XtObject | null, WidgetInput> {
  return {
    name: 'Widget',
    form: 'text',
    lenient: true,
    convert(given, widget) {
      if (given === null || widget.app.owns(given)) return given;
      if (typeof given !== 'string' && typeof given !== 'number') throw expected("a widget's name", given);
      return find(String(given).trim(), widget);
    },
  };
}

function findSibling(name: string, { parent }: XtObject): XtObject | undefined {
  return (
    parent?.childNamed(name) ??
    [...(parent?.children ?? []), ...(parent?.popups ?? [])].find((child) => child.className === name)
  );
}

/** A widget with the same parent, made earlier. */
export const siblingType = widgetReference((name, widget) => {
  const sibling = findSibling(name, widget);
  if (sibling) return sibling;
  const names = widget.parent?.children.map((child) => child.name) ?? [];
  throw new InputError(`no earlier sibling is named "${name}"${didYouMean(name, names)}`);
});

/** A sibling, or else any widget of the application. */
export const widgetType = widgetReference((name, widget) => findSibling(name, widget) ?? widget.app.widget(name));

function tableType(
  name: string,
  defaultMode: TranslationTable['mode'],
): ResourceType<TranslationTable | null, string | TranslationTable | null> {
  return {
    name,
    form: 'text',
    cached: true,
    convert(given) {
      if (given === null || given instanceof TranslationTable) return given;
      if (typeof given !== 'string') throw expected('a translation table', given);
      return parseTranslations(given, defaultMode);
    },
  };
}

export const translationsType = tableType('TranslationTable', 'replace');
export const acceleratorsType = tableType('AcceleratorTable', 'augment');
