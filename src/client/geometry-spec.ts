export interface GeometrySpec {
  readonly width?: number;
  readonly height?: number;
  /** Negative or 0 when it counts from the right. */
  readonly x?: number;
  readonly y?: number;
  readonly fromRight: boolean;
  readonly fromBottom: boolean;
}

/** Reads `[=][WxH][{+-}X{+-}Y]`, as XParseGeometry does. */
export function parseGeometry(text: string): GeometrySpec | undefined {
  const parts = /^=?(\d{1,5})?(?:[xX](\d{1,5}))?(?:([-+])([-+]?\d{1,5})(?:([-+])([-+]?\d{1,5}))?)?$/.exec(text.trim());
  if (!parts) return undefined;
  const [, width, height, xSign, x, ySign, y] = parts;
  const read = (digits?: string, sign = '+'): number | undefined =>
    digits === undefined ? undefined : sign === '-' ? -Number(digits) : Number(digits);
  return {
    width: read(width),
    height: read(height),
    x: read(x, xSign),
    y: read(y, ySign),
    fromRight: xSign === '-',
    fromBottom: ySign === '-',
  };
}
