import { InputError } from '../../support/input-error.js';

export interface SettleOptions {
  /** Real milliseconds to wait at most, not counting those spent queueing for a core. Default 30,000. */
  readonly timeout?: number;
  /**
   * A program's timers up to this many milliseconds count as work still to come, and longer ones as its own clock.
   * Default 900. With 0, no timer is waited for.
   */
  readonly patience?: number;
}

/** A window's title, or text drawn with a core font. */
export type WaitTarget = { readonly window: string } | { readonly text: string };

export interface LaunchOptions extends SettleOptions {
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly cwd?: string;
  /** Also wait for this to show. */
  readonly waitFor?: WaitTarget;
  /** `false` for a program that opens no window, such as a window manager or `xrdb`. It may then exit with status 0. */
  readonly window?: boolean;
  /** Folders whose fonts are the only ones that fontconfig gives the program, with fixed hinting. */
  readonly fontDir?: string | readonly string[];
  /** Start the built-in window manager first. */
  readonly wm?: boolean;
}

export function checkSettleOptions({ timeout = 30_000, patience = 900 }: SettleOptions): Required<SettleOptions> {
  for (const [name, value] of Object.entries({ timeout, patience })) {
    if (typeof value === 'number' && value >= 0) continue;
    throw new InputError(`${name} must be a number of milliseconds, 0 or more, not ${JSON.stringify(value)}`);
  }
  return { timeout, patience };
}

export function checkWaitTarget(target: WaitTarget): void {
  const given = Object.entries(target ?? {}).filter(([key]) => key === 'window' || key === 'text');
  if (given.length === 1 && typeof given[0][1] === 'string' && given[0][1].trim() !== '') return;
  throw new InputError('waitFor takes { window: TITLE } or { text: TEXT }');
}
