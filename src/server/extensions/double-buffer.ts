// The DOUBLE-BUFFER extension, version 1.0.

import { Region } from '../../raster/region.js';
import { copyRegion } from '../../raster/region-paint.js';
import { Surface } from '../../raster/surface.js';
import type { Client } from '../client.js';
import { Gravity, NONE } from '../constants.js';
import { Drawable } from '../drawable.js';
import { chargedSurface } from '../drawing/pixmap-requests.js';
import { checkEnum, type ErrorKind, XError } from '../errors.js';
import type { Server } from '../server.js';
import { paintBackgroundOn } from '../windows/exposure.js';
import { type Growth, shiftWithin } from '../windows/gravity.js';
import { Window } from '../windows/window.js';

const SwapAction = { Undefined: 0, Background: 1, Untouched: 2, Copied: 3 } as const;

export interface Swap {
  readonly window: number;
  readonly action: number;
}

/** A window's hidden pixels, which all its back buffer names share. */
class BackBuffer {
  readonly names = new Set<number>();
  surface: Surface;
  bounds: Region;

  constructor(
    readonly window: Window,
    private readonly payer: Client,
  ) {
    this.surface = chargedSurface(payer, window.width, window.height, window.depth);
    this.bounds = Region.rect(0, 0, window.width, window.height);
    this.clear();
  }

  clear(): void {
    paintBackgroundOn(this.surface, this.window);
  }

  free(): void {
    this.payer.refund(this.surface.pixels.byteLength);
  }

  /** Throws BadAlloc, and stays as it is, if the new size is too large. */
  resize(growth: Growth): void {
    const { window, surface: old } = this;
    const surface = chargedSurface(this.payer, window.width, window.height, window.depth);
    this.free();
    this.surface = surface;
    this.bounds = Region.rect(0, 0, window.width, window.height);
    this.clear();
    if (window.bitGravity === Gravity.Forget) return;
    const { x, y } = shiftWithin(window.bitGravity, growth);
    copyRegion(old, surface, this.bounds, x, y);
  }

  swap(action: number): void {
    const { window, bounds } = this;
    const { originX, originY } = window;
    const visible = window.clip(false);
    const isExchange = action === SwapAction.Untouched;
    const front = new Surface(isExchange ? window.width : 0, isExchange ? window.height : 0, window.depth);
    const shown = visible.translate(-originX, -originY).intersect(bounds);
    if (isExchange) copyRegion(window.surface, front, shown, -originX, -originY);
    copyRegion(this.surface, window.surface, visible, originX, originY);
    if (isExchange) copyRegion(front, this.surface, shown, 0, 0);
    if (action === SwapAction.Background) this.clear();
  }
}

class BackBufferName extends Drawable {
  static override readonly missing: ErrorKind = 'DOUBLE-BUFFER:Buffer';
  readonly originX = 0;
  readonly originY = 0;
  readonly depth: number;

  constructor(
    readonly id: number,
    readonly buffer: BackBuffer,
  ) {
    super();
    this.depth = buffer.window.depth;
  }

  get surface(): Surface {
    return this.buffer.surface;
  }

  get width(): number {
    return this.surface.width;
  }

  get height(): number {
    return this.surface.height;
  }

  clip(): Region {
    return this.buffer.bounds;
  }

  release(): void {
    const { names, window } = this.buffer;
    names.delete(this.id);
    if (names.size > 0) return;
    this.buffer.free();
    window.server.part(BackBuffers).byWindow.delete(window);
  }
}

class BackBuffers {
  readonly byWindow = new Map<Window, BackBuffer>();

  constructor(server: Server) {
    const drop = (window: Window): void => {
      for (const name of this.byWindow.get(window)?.names ?? []) server.resources.free(name);
    };
    server.windowDestroyed.on(drop);
    server.windowResized.on((window, growth) => {
      try {
        this.byWindow.get(window)?.resize(growth);
      } catch (error) {
        if (!(error instanceof XError)) throw error;
        drop(window);
      }
    });
  }
}

export function allocateBackBufferName(client: Client, windowId: number, id: number, actionHint: number): void {
  const { resources } = client.server;
  const window = resources.get(Window, windowId);
  if (window.isInputOnly) throw new XError('Match', 0, 'an InputOnly window has no pixels');
  checkEnum(actionHint, SwapAction.Copied);
  resources.checkNewId(client, id);
  const { byWindow } = client.server.part(BackBuffers);
  const buffer = byWindow.get(window) ?? new BackBuffer(window, client);
  byWindow.set(window, buffer);
  buffer.names.add(id);
  resources.add(new BackBufferName(id, buffer));
}

export function deallocateBackBufferName(client: Client, id: number): void {
  client.server.resources.free(client.server.resources.get(BackBufferName, id).id);
}

export function swapBuffers(client: Client, swaps: readonly Swap[]): void {
  const { server } = client;
  const lastIndex = new Map(swaps.map(({ window }, index) => [window, index]));
  const buffers = swaps.map(({ window, action }, index) => {
    const buffer = server.part(BackBuffers).byWindow.get(server.resources.get(Window, window));
    if (!buffer) throw new XError('Match', 0, 'the window has no back buffer');
    if (lastIndex.get(window) !== index) throw new XError('Match', 0, 'a window is named twice');
    checkEnum(action, SwapAction.Copied);
    return buffer;
  });
  for (const [index, buffer] of buffers.entries()) buffer.swap(swaps[index].action);
}

/** The buffer's window, or None for an id that names no back buffer. */
export function getBackBufferAttributes(client: Client, id: number): number {
  return client.server.resources.find(BackBufferName, id)?.buffer.window.id ?? NONE;
}
