/**
 * Reads one argument of a panner's `page` action, and returns the place that it leads to. A number is followed by `p`
 * for pages or `c` for canvases, or is in pixels. With a sign, or with nothing at all, it counts from `current`.
 */
export function pageTarget(amount: string, current: number, page: number, canvas: number): number {
  const [, sign = '', digits = '', unit = ''] = /^\s*([-+]?)([\d.]*)\s*(\S?)/.exec(amount) ?? [];
  if (!digits && !unit) return current;
  const size = /p/i.test(unit) ? page : /c/i.test(unit) ? canvas : 1;
  const distance = Math.trunc((digits ? Number.parseFloat(digits) || 0 : 1) * size);
  return sign ? current + (sign === '-' ? -distance : distance) : distance;
}
