import type { Clock } from '../clock.js';
import { CURRENT_TIME } from '../constants.js';

/** A client's 32-bit timestamp on the clock's own scale: half of all values lie in the past, half in the future. */
export function clientTime(clock: Clock, timestamp: number): number {
  return timestamp === CURRENT_TIME ? clock.now : clock.now + ((timestamp - clock.timestamp) | 0);
}

/** Whether a request with this timestamp takes effect: it is neither before `since` nor in the future. */
export function isTimely(clock: Clock, timestamp: number, since: number): boolean {
  const time = clientTime(clock, timestamp);
  return time >= since && time <= clock.now;
}
