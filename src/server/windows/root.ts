import type { Surface } from '../../raster/surface.js';
import { WindowClass } from '../constants.js';
import type { Server } from '../server.js';
import { Window } from './window.js';

/** The id that Xvfb gives its root on a screen of depth 24. */
const ROOT_ID = 0x50d;

/** The root's background when a client sets it to None or ParentRelative. */
export function defaultRootBackground(server: Server): number {
  return server.options.rootBackground === 'white' ? server.format.whitePixel : server.format.blackPixel;
}

export function createRootWindow(server: Server, framebuffer: Surface): Window {
  const { format } = server;
  const kind = { windowClass: WindowClass.InputOutput, depth: framebuffer.depth, visual: format.rootVisual };
  const root = new Window(server, ROOT_ID, kind, framebuffer);
  root.width = framebuffer.width;
  root.height = framebuffer.height;
  root.mapped = root.viewable = true;
  root.colormap = server.colormaps.default.id;
  root.border = format.blackPixel;
  root.background = defaultRootBackground(server);
  if (root.background !== 0) framebuffer.pixels.fill(root.background);
  return server.resources.add(root);
}
