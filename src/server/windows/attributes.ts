import type { Surface } from '../../raster/surface.js';
import type { Client } from '../client.js';
import { Colormap } from '../color/colormap.js';
import { COPY_FROM_PARENT, EventMask, Gravity, MapState, NONE, PARENT_RELATIVE } from '../constants.js';
import { Pixmap } from '../drawing/pixmap.js';
import { checkEnum, checkFlag, type Flag, XError } from '../errors.js';
import { Cursor } from '../input/cursor.js';
import { paintBorder } from './exposure.js';
import { wantsLayer } from './layers.js';
import { Rearrangement } from './rearrangement.js';
import { defaultRootBackground } from './root.js';
import { visibilityOf } from './visibility.js';
import { Window } from './window.js';

/** In the protocol's order, which is the order in which they take effect: those before a bad one stay set. */
export interface WindowAttributes {
  backgroundPixmap?: number;
  backgroundPixel?: number;
  borderPixmap?: number;
  borderPixel?: number;
  bitGravity?: number;
  winGravity?: number;
  backingStore?: number;
  backingPlanes?: number;
  backingPixel?: number;
  overrideRedirect?: Flag;
  saveUnder?: Flag;
  eventMask?: number;
  doNotPropagateMask?: number;
  colormap?: number;
  cursor?: number;
}

export interface WindowAttributesReply {
  readonly backingStore: number;
  readonly visual: number;
  readonly windowClass: number;
  readonly bitGravity: number;
  readonly winGravity: number;
  readonly backingPlanes: number;
  readonly backingPixel: number;
  readonly saveUnder: boolean;
  readonly mapIsInstalled: boolean;
  readonly mapState: number;
  readonly overrideRedirect: boolean;
  readonly colormap: number;
  readonly allEventMasks: number;
  readonly yourEventMask: number;
  readonly doNotPropagateMask: number;
}

export const ALL_EVENTS = 0x1ffffff;
const PROPAGATING_EVENTS = 0x3f4f;
const EXCLUSIVE_EVENTS = EventMask.SubstructureRedirect | EventMask.ResizeRedirect | EventMask.ButtonPress;
const BACKING_STORE_ALWAYS = 2;

const INPUT_ONLY_ATTRIBUTES = ['winGravity', 'eventMask', 'doNotPropagateMask', 'overrideRedirect', 'cursor'];

function mismatch(cause: string): XError {
  return new XError('Match', 0, cause);
}

function tileFor(window: Window, pixmapId: number): Surface {
  const pixmap = window.server.resources.get(Pixmap, pixmapId);
  if (pixmap.depth !== window.depth) throw mismatch(`a tile of depth ${pixmap.depth} in a window of ${window.depth}`);
  return pixmap.surface;
}

function backgroundFor(window: Window, pixmapId: number): Window['background'] {
  if (pixmapId !== NONE && pixmapId !== PARENT_RELATIVE) return tileFor(window, pixmapId);
  if (!window.parent) return defaultRootBackground(window.server);
  if (pixmapId === NONE) return 'none';
  if (window.parent.depth !== window.depth) throw mismatch("a ParentRelative background needs the parent's depth");
  return 'parent';
}

function borderFor(window: Window, pixmapId: number): Window['border'] {
  if (pixmapId !== COPY_FROM_PARENT) return tileFor(window, pixmapId);
  if (window.parent?.depth !== window.depth) throw mismatch("a copied border needs the parent's depth");
  return window.parent.border;
}

function selectEvents(client: Client, window: Window, mask: number): void {
  if (mask & ~ALL_EVENTS) throw new XError('Value', mask);
  if (window.otherSelector(mask & EXCLUSIVE_EVENTS, client)) {
    throw new XError('Access', 0, 'another client has selected an event that only one may select');
  }
  if (mask & ~window.allEventMasks & EventMask.VisibilityChange) window.visibility = visibilityOf(window);
  client.server.input.eventsSelected(window, mask & ~(window.eventMasks.get(client) ?? 0));
  window.select(client, mask);
}

function setColormap(window: Window, colormapId: number): void {
  const { server, parent } = window;
  const inherited = parent?.visual === window.visual ? parent.colormap : NONE;
  const colormap = colormapId === COPY_FROM_PARENT ? inherited : colormapId;
  if (colormap === NONE) throw mismatch("the parent has no colormap for the window's visual");
  if (server.resources.get(Colormap, colormap).visual !== window.visual) {
    throw mismatch("the colormap's visual is not the window's");
  }
  if (colormap === window.colormap) return;
  window.colormap = colormap;
  server.colormaps.notify(window, true);
}

function setInOrder(client: Client, window: Window, values: WindowAttributes): void {
  if (values.backgroundPixmap !== undefined) window.background = backgroundFor(window, values.backgroundPixmap);
  if (values.backgroundPixel !== undefined) window.background = values.backgroundPixel;
  if (values.borderPixmap !== undefined) window.border = borderFor(window, values.borderPixmap);
  if (values.borderPixel !== undefined) window.border = values.borderPixel;
  if (values.bitGravity !== undefined) window.bitGravity = checkEnum(values.bitGravity, Gravity.Static);
  if (values.winGravity !== undefined) window.winGravity = checkEnum(values.winGravity, Gravity.Static);
  if (values.backingStore !== undefined) window.backingStore = checkEnum(values.backingStore, BACKING_STORE_ALWAYS);
  window.backingPlanes = values.backingPlanes ?? window.backingPlanes;
  window.backingPixel = values.backingPixel ?? window.backingPixel;
  if (values.overrideRedirect !== undefined) window.overrideRedirect = checkFlag(values.overrideRedirect);
  if (values.saveUnder !== undefined) window.saveUnder = checkFlag(values.saveUnder);
  if (values.eventMask !== undefined) selectEvents(client, window, values.eventMask);
  if (values.doNotPropagateMask !== undefined) {
    if (values.doNotPropagateMask & ~PROPAGATING_EVENTS) throw new XError('Value', values.doNotPropagateMask);
    window.doNotPropagate = values.doNotPropagateMask;
  }
  if (values.colormap !== undefined) setColormap(window, values.colormap);
  if (values.cursor !== undefined) {
    window.cursor = values.cursor === NONE ? undefined : window.server.resources.get(Cursor, values.cursor);
  }
}

/** A window that shows has gained or lost its backing store. */
function reassignLayers(window: Window): void {
  if (!window.parent || wantsLayer(window) === (window.layer !== undefined)) return;
  const change = new Rearrangement(window.parent, [window], [window.outerRect]);
  const affected = window.subtree((child) => child.viewable);
  for (const inferior of affected) {
    window.server.layers.assign(inferior);
    inferior.forgetClips();
  }
  change.finish(affected);
  if (window.borderWidth > 0) for (const inferior of affected) paintBorder(inferior);
}

export function setAttributes(client: Client, window: Window, values: WindowAttributes): void {
  if (window.isInputOnly) {
    for (const [name, value] of Object.entries(values)) {
      if (value !== undefined && !INPUT_ONLY_ATTRIBUTES.includes(name)) throw mismatch(`InputOnly with ${name}`);
    }
  }
  const hadBackingStore = window.backingStore !== 0;
  const wasRelative = window.background === 'parent';
  try {
    setInOrder(client, window, values);
  } finally {
    if (hadBackingStore !== (window.backingStore !== 0)) reassignLayers(window);
    // A ParentRelative background anchors the border's tile too.
    const backgroundSet = values.backgroundPixmap !== undefined || values.backgroundPixel !== undefined;
    const anchorMoved = backgroundSet && (wasRelative || values.backgroundPixmap === PARENT_RELATIVE);
    if (anchorMoved || values.borderPixmap !== undefined || values.borderPixel !== undefined) paintBorder(window);
  }
}

export function changeWindowAttributes(client: Client, windowId: number, values: WindowAttributes): void {
  setAttributes(client, client.server.resources.get(Window, windowId), values);
}

export function getWindowAttributes(client: Client, windowId: number): WindowAttributesReply {
  const window = client.server.resources.get(Window, windowId);
  const whenMapped = window.viewable ? MapState.Viewable : MapState.Unviewable;
  return {
    backingStore: window.backingStore,
    visual: window.visual.id,
    windowClass: window.windowClass,
    bitGravity: window.bitGravity,
    winGravity: window.winGravity,
    backingPlanes: window.backingPlanes,
    backingPixel: window.backingPixel,
    saveUnder: window.saveUnder,
    mapIsInstalled: window.colormap === client.server.colormaps.installed.id,
    mapState: window.mapped ? whenMapped : MapState.Unmapped,
    overrideRedirect: window.overrideRedirect,
    colormap: window.colormap,
    allEventMasks: window.allEventMasks,
    yourEventMask: window.eventMasks.get(client) ?? 0,
    doNotPropagateMask: window.doNotPropagate,
  };
}
