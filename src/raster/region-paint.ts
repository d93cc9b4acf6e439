// Plain writes to a region, as windows need for backgrounds, borders and moves. Each stays inside its surfaces.
import { blit } from './paint/blit.js';
import { type Brush, SolidBrush, TileBrush } from './paint/brushes.js';
import { Mixer } from './paint/mixer.js';
import { Region } from './region.js';
import type { Surface } from './surface.js';

function within(surface: Surface, region: Region, dx = 0, dy = 0): Region {
  return region.intersect(Region.rect(dx, dy, surface.width, surface.height));
}

function brushRegion(surface: Surface, region: Region, brush: Brush): void {
  const { boxes } = within(surface, region);
  for (let i = 0; i < boxes.length; i += 4) brush.box(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
}

export function fillRegion(surface: Surface, region: Region, pixel: number): void {
  brushRegion(surface, region, new SolidBrush(surface, Mixer.copy(surface.depth), pixel));
}

export function tileRegion(surface: Surface, region: Region, tile: Surface, originX: number, originY: number): void {
  const pattern = { picture: tile, x: originX, y: originY };
  brushRegion(surface, region, new TileBrush(surface, Mixer.copy(surface.depth), pattern));
}

/** Each pixel of `targetRegion` gets the source's pixel at (x - dx, y - dy). The two may overlap. */
export function copyRegion(source: Surface, target: Surface, targetRegion: Region, dx: number, dy: number): void {
  blit(source, target, within(source, within(target, targetRegion), dx, dy), dx, dy, Mixer.copy(target.depth));
}
