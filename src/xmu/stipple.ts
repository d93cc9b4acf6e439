import type { Display, Pixmap } from '../client/index.js';

const CHEQUER = { width: 2, height: 2, bits: Uint8Array.of(0b10, 0b01) };

class StippleCache {
  readonly entries = new Map<string, { readonly pixmap: Pixmap; users: number }>();
}

/** A 2×2 chequerboard of two pixel values. Those who ask for the same one share it. */
export function XmuCreateStippledPixmap(screen: Display, fore: number, back: number, depth = screen.depth): Pixmap {
  const { entries } = screen.part(StippleCache);
  const key = `${fore} ${back} ${depth}`;
  const entry = entries.get(key) ?? {
    pixmap: screen.createPixmapFromBits(CHEQUER, { foreground: fore, background: back, depth }),
    users: 0,
  };
  entries.set(key, entry);
  entry.users++;
  return entry.pixmap;
}

/** Frees it once it has been released as often as it was asked for. */
export function XmuReleaseStippledPixmap(screen: Display, pixmap: Pixmap): void {
  const { entries } = screen.part(StippleCache);
  for (const [key, entry] of entries) {
    if (entry.pixmap !== pixmap || --entry.users > 0) continue;
    entries.delete(key);
    screen.freePixmap(pixmap);
  }
}
