/**
 * The pixels of a quarter of a thin ellipse, from the top round to the side, as x, y pairs: x counts columns from the
 * middle (rounded down) and y rows from the top. An even width's topmost pixel, at x = 0, is left out.
 *
 * It is the midpoint walk: go across while the curve is flatter than 45°, then down, and step diagonally when the
 * point between the two choices is on the curve or on the side of the straight one.
 * Xvfb always starts with a step across, unless the width is 0.
 */
export function quarterEllipse(width: number, height: number): Int32Array {
  const lastX = (width + 1) >> 1;
  const lastY = height >> 1;
  const points = new Int32Array(2 * (lastX + lastY + 2));
  // The curve is xWeight·u² + yWeight·v² = limit, in half pixels from the centre.
  const xWeight = width === height ? 1 : height * height;
  const yWeight = width === height ? 1 : width * width;
  const limit = xWeight * width * width;
  let x = Math.min(width, 1);
  let y = 1 - x;
  let count = 0;
  let isSteep = width === 0;
  while (y < lastY || x < lastX) {
    points[count++] = x;
    points[count++] = y;
    const u = 2 * x - (width & 1);
    const v = height - 2 * y;
    if (!isSteep && yWeight * v >= xWeight * (u + 1)) {
      x++;
      if (height > 0 && xWeight * (u + 2) * (u + 2) + yWeight * (v - 1) * (v - 1) >= limit) y++;
    } else if (!isSteep && y === lastY) {
      x++;
    } else {
      isSteep = true;
      y++;
      if (xWeight * (u + 1) * (u + 1) + yWeight * (v - 2) * (v - 2) <= limit) x++;
    }
  }
  points[count++] = x;
  points[count++] = y;
  return points.subarray(0, count);
}
