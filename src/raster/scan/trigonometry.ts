// Transcendental functions from arithmetic alone, so that every engine gives the same bits. Sines are summed at twice
// a double's precision and rounded once: whether 60° lands on a pixel or just short of it rests on the last bit.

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
function shiftedSine(radians: number, quarterTurns: number): Precise {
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
  if (quadrant >= 2) series.multiply(-1, 0);
  return series;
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
  return shiftedSine(angle * (Math.PI / HALF_TURN), quarterTurns).high;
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

export function sineOfDegrees(degrees: number): number {
  // Xvfb misses the axis by rounding at -360°, which shows on flat arcs.
  const isExact = degrees % 90 === 0 && (degrees >= 0 || degrees % 360 !== 0);
  return isExact ? axisSine(degrees / 90) : shiftedSine((degrees * Math.PI) / 180, 0).high;
}

export function cosineOfDegrees(degrees: number): number {
  return degrees % 90 === 0 ? axisSine(degrees / 90 + 1) : shiftedSine((degrees * Math.PI) / 180, 1).high;
}

/** Good to about 15 digits. */
function roughAngle(y: number, x: number): number {
  // Three halvings leave an angle whose series is short.
  let tangent = Math.abs(y / x);
  for (let i = 0; i < 3; i++) tangent /= 1 + Math.sqrt(1 + tangent * tangent);
  let series = 0;
  for (let power = 19; power > 0; power -= 2) series = 1 / power - tangent * tangent * series;
  const acute = 8 * tangent * series;
  return Math.sign(y) * (x < 0 ? Math.PI - acute : acute);
}

/** The angle of (x, y) in degrees, from -180 to 180; exact on the axes and diagonals. */
export function degreesOf(y: number, x: number): number {
  if (y === 0) return x >= 0 ? 0 : 180;
  if (x === 0) return y > 0 ? 90 : -90;
  if (Math.abs(x) === Math.abs(y)) return Math.sign(y) * (x > 0 ? 45 : 135);
  const rough = roughAngle(y, x);
  const miss = shiftedSine(rough, 1);
  miss.multiply(y, 0);
  const other = shiftedSine(rough, 0);
  other.multiply(-x, 0);
  miss.add(other.high, other.low);
  return (rough + miss.high / Math.sqrt(x * x + y * y)) * (180 / Math.PI);
}

/** The angle in degrees whose sine is a value with 0 < value ≤ 1. */
export function arcsineDegrees(value: number): number {
  if (value === 1) return 90;
  const cosineValue = Math.sqrt(1 - value * value);
  const rough = roughAngle(value, cosineValue);
  const miss = shiftedSine(rough, 0);
  miss.add(-value, 0);
  return (rough - miss.high / cosineValue) * (180 / Math.PI);
}

/** Of a value that is not negative. */
export function cubeRoot(value: number): number {
  if (value === 0) return 0;
  // Newton's steps fall towards the root from any start above it.
  let root = value > 1 ? Math.sqrt(value) : Math.sqrt(Math.sqrt(value));
  for (;;) {
    const next = (2 * root + value / (root * root)) / 3;
    if (next >= root) return root;
    root = next;
  }
}
