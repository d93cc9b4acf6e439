// Plain writes to a region, as windows need for backgrounds, borders and moves. Each stays inside its surfaces.
import { Region } from './region.js';
import type { Surface } from './surface.js';

function within(surface: Surface, region: Region, dx = 0, dy = 0): Region {
  return region.intersect(Region.rect(dx, dy, surface.width, surface.height));
}

export function fillRegion(surface: Surface, region: Region, pixel: number): void {
  const { boxes } = within(surface, region);
  const { pixels, width } = surface;
  const value = pixel & (-1 >>> (32 - surface.depth));
  for (let i = 0; i < boxes.length; i += 4) {
    for (let y = boxes[i + 1]; y < boxes[i + 3]; y++)
      pixels.fill(value, y * width + boxes[i], y * width + boxes[i + 2]);
  }
}

export function tileRegion(surface: Surface, region: Region, tile: Surface, originX: number, originY: number): void {
  const { boxes } = within(surface, region);
  const { pixels, width } = surface;
  const wrap = (value: number, size: number): number => ((value % size) + size) % size;
  for (let i = 0; i < boxes.length; i += 4) {
    for (let y = boxes[i + 1]; y < boxes[i + 3]; y++) {
      const row = wrap(y - originY, tile.height) * tile.width;
      let column = wrap(boxes[i] - originX, tile.width);
      for (let x = boxes[i]; x < boxes[i + 2]; x++) {
        pixels[y * width + x] = tile.pixels[row + column];
        if (++column === tile.width) column = 0;
      }
    }
  }
}

/** Each pixel of `targetRegion` gets the source's pixel at (x - dx, y - dy). The two may overlap. */
export function copyRegion(source: Surface, target: Surface, targetRegion: Region, dx: number, dy: number): void {
  const region = within(source, within(target, targetRegion), dx, dy);
  const from = source === target ? source.pixels.slice() : source.pixels;
  for (const { x, y, width, height } of region.rects()) {
    for (let row = y; row < y + height; row++) {
      const start = (row - dy) * source.width + x - dx;
      target.pixels.set(from.subarray(start, start + width), row * target.width + x);
    }
  }
}
