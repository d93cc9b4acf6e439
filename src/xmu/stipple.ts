import type { Pixmap } from '../client/index.js';
import type { Application } from '../xt/application.js';

const CHEQUER = { width: 2, height: 2, bits: Uint8Array.of(0b10, 0b01) };

class StippleCache {
  readonly pixmaps = new Map<string, Pixmap>();
}

/** XmuCreateStippledPixmap: a 2×2 chequerboard of two pixels, shared throughout the application. */
export function stippledPixmap(
  app: Application,
  foreground: number,
  background: number,
  depth = app.display.depth,
): Pixmap {
  const { pixmaps } = app.part(StippleCache);
  const key = `${foreground} ${background} ${depth}`;
  const pixmap = pixmaps.get(key) ?? app.display.createPixmapFromBits(CHEQUER, { foreground, background, depth });
  pixmaps.set(key, pixmap);
  return pixmap;
}
