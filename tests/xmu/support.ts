import { openScreen } from '../../src/index.js';

/** An application on a small screen. */
export function open(options = {}) {
  const screen = openScreen({ width: 120, height: 90, ...options });
  return { screen, app: screen.app, display: screen.app.display };
}

/** A drawable's pixel values, as a line of digits for each row. */
export function rows(display, { id, width, height }) {
  const pixels = display.getPixels(id, { x: 0, y: 0, width, height });
  return Array.from({ length: height }, (_, y) => pixels.subarray(y * width, (y + 1) * width).join(''));
}

export const DOT_XBM = `#define dot_width 3
#define dot_height 2
#define dot_x_hot 1
#define dot_y_hot 0
static char dot_bits[] = { 0x02, 0x05 };
`;
