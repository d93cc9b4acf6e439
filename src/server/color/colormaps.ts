import type { Rect } from '../../support/geometry.js';
import type { Client } from '../client.js';
import { EventMask, NONE } from '../constants.js';
import type { Server } from '../server.js';
import type { Window } from '../windows/window.js';
import { ColorNames } from './color-names.js';
import { Colormap } from './colormap.js';
import { surfaceToRgba } from './display.js';
import { isDynamic, type Rgb } from './rgb.js';
import type { Visual } from './screen-format.js';

const DEFAULT_COLORMAP_ID = 0x20;
const SERVER_INDEX = 0;
/** About what a colormap's tables take. */
const COLORMAP_BYTES = 16 * 1024;

/** A screen's colormaps, of which one is installed at a time. */
export class Colormaps {
  readonly default: Colormap;
  installed: Colormap;
  readonly names: ColorNames;
  private readonly all = new Set<Colormap>();

  constructor(private readonly server: Server) {
    this.names = server.options.colorNames ?? new ColorNames();
    this.default = this.installed = server.resources.add(new Colormap(DEFAULT_COLORMAP_ID, server.format.rootVisual));
    this.all.add(this.default);
    if (isDynamic(this.default.visual))
      for (const color of reservedColors()) this.default.allocShared(SERVER_INDEX, color);
  }

  create(client: Client, id: number, visual: Visual): Colormap {
    client.charge(COLORMAP_BYTES);
    const colormap = new Colormap(id, visual, () => {
      client.refund(COLORMAP_BYTES);
      this.forget(colormap);
    });
    this.all.add(colormap);
    return this.server.resources.add(colormap);
  }

  install(colormap: Colormap): void {
    const old = this.installed;
    // A visual of another depth is there for compositing, and its colormaps are never installed.
    if (colormap === old || colormap.visual.depth !== this.server.format.depth) return;
    this.installed = colormap;
    for (const changed of [old, colormap]) for (const window of this.windowsWith(changed)) this.notify(window, false);
  }

  uninstall(colormap: Colormap): void {
    if (colormap === this.installed) this.install(this.default);
  }

  /** Sends ColormapNotify. `isNew` says that the window's colormap attribute has changed. */
  notify(window: Window, isNew: boolean): void {
    const { id, colormap } = window;
    const state = colormap === this.installed.id ? 1 : 0;
    window.deliver(EventMask.ColormapChange, { type: 'ColormapNotify', window: id, colormap, isNew, state });
  }

  /** Frees the cells that a client holds in any colormap, when its resources are freed. */
  freeCellsOf(client: Client): void {
    for (const colormap of this.all) colormap.freeAll(client.index);
  }

  /** What a monitor would show of a rectangle that lies within the screen. */
  toRgba(rect: Rect): Uint8Array {
    return surfaceToRgba(this.server.framebuffer, rect, this.installed);
  }

  private forget(colormap: Colormap): void {
    this.uninstall(colormap);
    this.all.delete(colormap);
    for (const window of this.windowsWith(colormap)) {
      window.colormap = NONE;
      this.notify(window, true);
    }
  }

  private windowsWith(colormap: Colormap): Window[] {
    return this.server.root.subtree().filter((window) => window.colormap === colormap.id);
  }
}

/** What Xvfb puts in its PseudoColor map, in order: black, white, and for RENDER a colour cube and a ramp of grays. */
function reservedColors(): Rgb[] {
  const levels = (count: number): number[] =>
    Array.from({ length: count }, (_, i) => Math.round((i * 0xffff) / (count - 1)));
  const grays = (count: number): Rgb[] => levels(count).map((level) => ({ red: level, green: level, blue: level }));
  const sides = levels(4);
  const cube = sides.flatMap((red) => sides.flatMap((green) => sides.map((blue) => ({ red, green, blue }))));
  return [...grays(2), ...cube, ...grays(13)];
}
