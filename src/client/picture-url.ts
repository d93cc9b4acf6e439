import { InputError } from '../support/input-error.js';
import type { Display } from './display.js';
import type { Pictures } from './pictures.js';
import type { Pixmap } from './pixmap.js';

const MAX_GRADIENT_LENGTH = 32767;

type Arguments = ReadonlyMap<string, string>;

/** Loads `[bitmap:|xpm:|gradient:]name[?argument=value&…]`, as Athena's pixmap resources take it. */
export function loadPictureUrl(display: Display, pictures: Pictures, url: string): Pixmap {
  const [, type, name, query = ''] = /^(?:(bitmap|xpm|gradient):)?([^?]*)(?:\?(.*))?$/s.exec(url) ?? [];
  const args: Arguments = new Map(query.split('&').map((pair) => pair.split('=', 2) as [string, string]));
  if (type === 'gradient') return Object.assign(gradient(display, name, args), { name: url });
  const color = (key: string, fallback: string): number => display.allocNamedColor(args.get(key) ?? fallback);
  return pictures.pixmap(name, { foreground: color('foreground', 'black'), background: color('background', 'white') });
}

/** A strip one pixel thick, in `steps` bands from the colour `start` towards the colour `end`. */
function gradient(display: Display, direction: string, args: Arguments): Pixmap {
  const isVertical = direction.toLowerCase() === 'vertical';
  if (!isVertical && direction.toLowerCase() !== 'horizontal') {
    throw new InputError(`a gradient is vertical or horizontal, not "${direction}"`);
  }
  const count = (key: string, fallback: number): number => {
    const value = Number(args.get(key) ?? fallback);
    if (Number.isInteger(value) && value >= 1 && value <= MAX_GRADIENT_LENGTH) return value;
    throw new InputError(`a gradient's ${key} must be from 1 to ${MAX_GRADIENT_LENGTH}`);
  };
  const length = count('dimension', 50);
  const steps = Math.min(length, count('steps', length));
  const start = display.queryColor(display.allocNamedColor(args.get('start') ?? 'white'));
  const end = display.queryColor(display.allocNamedColor(args.get('end') ?? 'black'));
  const pixels = new Uint32Array(length);
  for (let step = 0; step < steps; step++) {
    const [red, green, blue] = (['red', 'green', 'blue'] as const).map((part) =>
      Math.trunc(start[part] + (step * (end[part] - start[part])) / steps),
    );
    const edge = (band: number): number => Math.trunc((band * length) / steps);
    pixels.fill(display.allocColor({ red, green, blue }), edge(step), edge(step + 1));
  }
  const pixmap = isVertical ? display.createPixmap(1, length) : display.createPixmap(length, 1);
  const gc = display.createGc(pixmap.id);
  display.putPixels(pixmap.id, gc, { x: 0, y: 0, width: pixmap.width, height: pixmap.height }, pixels);
  display.freeGc(gc);
  return pixmap;
}
