import { writeSync } from 'node:fs';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Writes past `process.stderr`, whose first use would make a pipe that we share with a child non-blocking. */
export function complain(message: string): void {
  try {
    writeSync(2, `xstill: ${message}\n`);
  } catch {
    // A display outlives whoever was reading its messages.
  }
}

export function warn(message: string): void {
  complain(`warning: ${message}`);
}
