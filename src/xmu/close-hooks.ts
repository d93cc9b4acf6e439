import type { Display } from '../client/index.js';

/** Declared through a method, so that a function may name the type of its argument. */
export type CloseFunction<Arg = unknown> = { call(dpy: Display, arg: Arg): unknown }['call'];

export interface CloseHook {
  readonly func: CloseFunction;
  readonly arg: unknown;
}

class CloseHooks {
  readonly hooks = new Set<CloseHook>();

  constructor(display: Display) {
    display.closing.on(() => {
      for (const { func, arg } of this.hooks) func(display, arg);
      this.hooks.clear();
    });
  }

  find(handle: CloseHook | null, func: CloseFunction | null, arg: unknown): CloseHook | undefined {
    return [...this.hooks].find((hook) => (handle ? hook === handle : hook.func === func && hook.arg === arg));
  }
}

/** Has `func(dpy, arg)` called when the display is closed. Returns `null` if it is closed already. */
export function XmuAddCloseDisplayHook<Arg>(dpy: Display, func: CloseFunction<Arg>, arg: Arg): CloseHook | null {
  if (dpy.closed) return null;
  const hook = { func, arg };
  dpy.part(CloseHooks).hooks.add(hook);
  return hook;
}

/** Removes the hook with this handle, or without a handle the first with this function and argument. */
export function XmuRemoveCloseDisplayHook(
  dpy: Display,
  handle: CloseHook | null,
  func: CloseFunction | null = null,
  arg: unknown = null,
): boolean {
  const part = dpy.part(CloseHooks);
  const hook = part.find(handle, func, arg);
  return hook !== undefined && part.hooks.delete(hook);
}

export function XmuLookupCloseDisplayHook(
  dpy: Display,
  handle: CloseHook | null,
  func: CloseFunction | null = null,
  arg: unknown = null,
): boolean {
  return dpy.part(CloseHooks).find(handle, func, arg) !== undefined;
}
