import type { Display } from '../client/index.js';
import { queryTree } from '../client/requests.js';

export const USPosition = 1;
export const USSize = 2;
export const PPosition = 4;
export const PSize = 8;

/** The fields of WM_NORMAL_HINTS, in the property's order. */
const HINT_FIELDS = [
  'flags',
  'x',
  'y',
  'width',
  'height',
  'min_width',
  'min_height',
  'max_width',
  'max_height',
  'width_inc',
  'height_inc',
  'min_aspect.x',
  'min_aspect.y',
  'max_aspect.x',
  'max_aspect.y',
  'base_width',
  'base_height',
  'win_gravity',
] as const;

type Aspect = { readonly x: number; readonly y: number };

export type XSizeHints = { flags: number; min_aspect?: Aspect; max_aspect?: Aspect } & {
  [Field in Exclude<(typeof HINT_FIELDS)[number], `${string}.${string}`>]?: number;
};

/** A display has one screen, and stands for it. */
export function XmuScreenOfWindow(dpy: Display, w: number): Display | null {
  return dpy.isWindow(w) ? dpy : null;
}

/** The nearest window at or below `win` that has WM_STATE, or else `win`. */
export function XmuClientWindow(dpy: Display, win: number): number {
  const windows = dpy.isWindow(win) ? [win] : [];
  for (const window of windows) {
    if (dpy.getProperty(window, 'WM_STATE')) return window;
    for (const child of dpy.send(queryTree, window).children) windows.push(child);
  }
  return win;
}

/** Marks a window's position and size as the user's choice. With `null`, its present hints are used, if it has any. */
export function XmuUpdateMapHints(dpy: Display, w: number, hints: XSizeHints | null): boolean {
  const stored = hints ? undefined : dpy.getProperty(w, 'WM_NORMAL_HINTS');
  if (!hints && stored?.format !== 32) return false;
  const fields = hints ? hintFields(hints) : Array.from(stored?.data ?? []);
  fields[0] = (fields[0] & ~(PPosition | PSize)) | USPosition | USSize;
  if (hints) hints.flags = fields[0];
  dpy.setNumbersProperty(w, 'WM_NORMAL_HINTS', 'WM_SIZE_HINTS', fields);
  return true;
}

function hintFields({ min_aspect: min, max_aspect: max, ...plain }: XSizeHints): number[] {
  const all = {
    ...plain,
    'min_aspect.x': min?.x,
    'min_aspect.y': min?.y,
    'max_aspect.x': max?.x,
    'max_aspect.y': max?.y,
  };
  return HINT_FIELDS.map((field) => all[field] ?? 0);
}
