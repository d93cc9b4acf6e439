import type { Clock } from '../clock.js';

/** Whether a request with this timestamp takes effect: it is neither before `since` nor in the future. */
export function isTimely(clock: Clock, timestamp: number, since: number): boolean {
  const time = clock.momentOf(timestamp);
  return time >= since && time <= clock.now;
}
