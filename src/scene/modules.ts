import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputError } from '../support/input-error.js';
import { type Kit, type WidgetClass, XtObject } from '../xt/index.js';
import type { Placed } from './document/values.js';

/** The widget classes that these JavaScript modules export, by their class names. */
export async function loadClasses(modules: readonly Placed<string>[]): Promise<Kit> {
  const classes: WidgetClass[] = [];
  for (const { value: file, place } of modules) {
    let exports: Record<string, unknown>;
    try {
      // The time in the URL lets a watching process see an edited module.
      exports = await import(`${pathToFileURL(file)}?${statSync(file).mtimeMs}`);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new InputError(`cannot load ${file}: ${code === 'ENOENT' ? 'no such file' : message}`, place);
    }
    const found = Object.values(exports).filter(isWidgetClass);
    if (found.length === 0) {
      throw new InputError(`${file} exports no widget class made with this installation's xstill/xt`, place);
    }
    classes.push(...found);
  }
  return Object.fromEntries(classes.map((widgetClass) => [widgetClass.info.name, widgetClass]));
}

function isWidgetClass(value: unknown): value is WidgetClass {
  return typeof value === 'function' && value.prototype instanceof XtObject;
}
