import { openScreen } from '../../src/index.js';

/** A small screen with one widget tree on it. */
export function mounted(spec, options = {}) {
  const screen = openScreen({ width: 320, height: 240, ...options });
  return { screen, root: screen.mount(spec) };
}

/** The colour at a point inside a widget's border, as `#rrggbb`. */
export function colorAt(screen, name, x, y) {
  const point = screen.widget(name).toScreen(x, y);
  const { data, width } = screen.capture({ area: 'screen' });
  const at = 4 * (point.y * width + point.x);
  return `#${Buffer.from(data.subarray(at, at + 3)).toString('hex')}`;
}

/** The whole screen, in a form that compares quickly. */
export function picture(screen) {
  return Buffer.from(screen.capture({ area: 'screen' }).data).toString('latin1');
}

export function geometry(screen, name) {
  const { x, y, width, height } = screen.widget(name);
  return `${width}x${height}+${x}+${y}`;
}

export const BLACK = '#000000';
export const WHITE = '#ffffff';
