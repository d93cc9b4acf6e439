// Sine and cosine from arithmetic alone, so that every engine gives the same bits. They are summed at twice the
// precision of a double and rounded once: whether 60° lands on a pixel or just short of it rests on the last bit.

/** A number held as the unevaluated sum of two doubles. */
class Precise {
  constructor(
    public high: number,
    public low: number,
  ) {}

  add(high: number, low: number): void {
    const sum = this.high + high;
    const part = sum - this.high;
    this.settle(sum, this.high - (sum - part) + (high - part) + this.low + low);
  }

  multiply(high: number, low: number): void {
    const product = this.high * high;
    this.settle(product, productError(this.high, high, product) + this.high * low + this.low * high);
  }

  divide(divisor: number): void {
    const quotient = this.high / divisor;
    const back = quotient * divisor;
    this.settle(quotient, (this.high - back - productError(quotient, divisor, back) + this.low) / divisor);
  }

  private settle(high: number, low: number): void {
    this.high = high + low;
    this.low = low - (this.high - high);
  }
}

/** What rounding took from a × b, found by cutting each factor into halves whose products are exact. */
function productError(a: number, b: number, product: number): number {
  const aScaled = a * 134217729;
  const aHigh = aScaled - (aScaled - a);
  const bScaled = b * 134217729;
  const bHigh = bScaled - (bScaled - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

const HALF_PI = Math.PI / 2;
const HALF_PI_REST = 6.123233995736766e-17;

/** sin(radians + quarterTurns × π/2). */
function shiftedSine(radians: number, quarterTurns: number): number {
  const turns = Math.round(radians / HALF_PI);
  const angle = new Precise(HALF_PI, HALF_PI_REST);
  angle.multiply(-turns, 0);
  angle.add(radians, 0);
  const square = new Precise(-angle.high, -angle.low);
  square.multiply(angle.high, angle.low);
  const quadrant = (turns + quarterTurns) & 3;
  const isSine = (quadrant & 1) === 0;
  const series = new Precise(1, 0);
  for (let power = isSine ? 21 : 20; power > 1; power -= 2) {
    series.multiply(square.high, square.low);
    series.divide(power * (power - 1));
    series.add(1, 0);
  }
  if (isSine) series.multiply(angle.high, angle.low);
  return quadrant < 2 ? series.high : -series.high;
}

/** Protocol angles are in 64ths of a degree. */
export const QUARTER_TURN = 90 * 64;
export const HALF_TURN = 180 * 64;
export const FULL_TURN = 360 * 64;

/** A protocol angle as 0 ≤ angle < FULL_TURN. */
export function withinTurn(angle: number): number {
  return ((angle % FULL_TURN) + FULL_TURN) % FULL_TURN;
}

function sineAt(angle: number, quarterTurns: number): number {
  if (angle % QUARTER_TURN === 0) return axisSine(angle / QUARTER_TURN + quarterTurns);
  return shiftedSine(angle * (Math.PI / HALF_TURN), quarterTurns);
}

function axisSine(quarterTurns: number): number {
  return quarterTurns & 1 ? 1 - (quarterTurns & 2) : 0;
}

/** Of a protocol angle; exact on the axes. */
export function sine(angle: number): number {
  return sineAt(angle, 0);
}

export function cosine(angle: number): number {
  return sineAt(angle, 1);
}
