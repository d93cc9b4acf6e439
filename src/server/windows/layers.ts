// A window with backing store, or whose depth is not its parent's, draws on a surface of its own, as X.Org's do.
// Nothing covers it there, so it keeps what is obscured. Its pixels reach the parent's surface when that is read.

import type { Region } from '../../raster/region.js';
import { depthMask, Surface } from '../../raster/surface.js';
import type { Server } from '../server.js';
import { shareOf, visibleInside } from './clipping.js';
import type { Window } from './window.js';

/** Each layer takes two screens' worth of address space, though only the pages under its window are ever touched. */
const MAX_LAYER_BYTES = 512 * 2 ** 20;
const MAX_LAYERS = 64;
const NOT_USEFUL = 0;

export interface Layer {
  /** The size of the screen, so that all windows share one system of coordinates. */
  readonly surface: Surface;
  /** The pixels as they were last handed to the parent. Only changes follow, so what is drawn over them stays. */
  readonly presented: Uint32Array;
}

/** Xvfb offers backing store only on a screen of depth 24. */
export function hasBackingStore({ format }: Server): boolean {
  return format.depth === 24;
}

/** Whether the window's pixels belong on a surface of their own. */
export function wantsLayer(window: Window): boolean {
  const { parent } = window;
  if (!parent || !window.shows) return false;
  return window.depth !== parent.depth || (window.backingStore !== NOT_USEFUL && hasBackingStore(window.server));
}

/** Copies a region between surfaces of any two depths. Pixels become opaque where the target alone has alpha. */
function convert(source: Surface, target: Surface, { boxes }: Region, known?: Uint32Array, force = true): void {
  const mask = depthMask(target.depth);
  const alpha = mask & ~depthMask(source.depth);
  const { pixels, width } = source;
  for (let i = 0; i < boxes.length; i += 4) {
    for (let y = boxes[i + 1]; y < boxes[i + 3]; y++) {
      for (let at = y * width + boxes[i], end = y * width + boxes[i + 2]; at < end; at++) {
        if (!force && known?.[at] === pixels[at]) continue;
        if (known) known[at] = pixels[at];
        target.pixels[at] = (pixels[at] & mask) | alpha;
      }
    }
  }
}

/** Starts a part of a layer off with what its parent shows there, which a background of None leaves in place. */
export function inheritPixels(window: Window, region: Region): void {
  if (window.parent) convert(window.parent.surface, window.surface, region);
}

/** The windows of one server that have a layer. */
export class Layers {
  readonly windows = new Set<Window>();

  /** Gives the window the surface that it should draw on now. Its parent must have had its turn. */
  assign(window: Window): void {
    const below = window.parent?.surface ?? window.surface;
    const { width, height } = below;
    const limit = Math.min(MAX_LAYERS, Math.floor(MAX_LAYER_BYTES / (2 * below.pixels.byteLength)));
    if (!wantsLayer(window)) {
      window.layer = undefined;
      this.windows.delete(window);
    } else if (!window.layer && this.windows.size < limit) {
      window.layer = { surface: new Surface(width, height, window.depth), presented: new Uint32Array(width * height) };
      this.windows.add(window);
    }
    // Without a layer, a window of another depth makes do with its parent's pixels.
    const isAlike = window.isInputOnly || window.depth === below.depth;
    window.surface =
      window.layer?.surface ?? (isAlike ? below : new Surface(width, height, window.depth, below.pixels));
  }

  /** The layered inferiors of a window, outermost first. */
  within(ancestor: Window): Window[] {
    if (this.windows.size === 0) return [];
    return [...this.windows].filter((window) => window.isInferiorOf(ancestor)).sort((a, b) => a.level - b.level);
  }

  /** Brings a window's surface up to date with its inferiors' layers: all of it, or just `area`. */
  present(ancestor: Window, area?: Region, force = false): void {
    for (const window of this.within(ancestor).reverse()) {
      const { parent, layer } = window;
      if (!parent || !layer) continue;
      const room = area ? visibleInside(parent).intersect(area) : visibleInside(parent);
      convert(layer.surface, parent.surface, shareOf(window, parent, room), layer.presented, force);
    }
  }
}

/** The part of a region of the window that no other window covers on the screen itself. */
export function onScreen(window: Window, region: Region): Region {
  let left = region;
  if (window.server.layers.windows.size === 0) return left;
  for (let next = window; next.parent; next = next.parent) {
    if (next.layer) left = left.intersect(shareOf(next, next.parent, visibleInside(next.parent)));
  }
  return left;
}
