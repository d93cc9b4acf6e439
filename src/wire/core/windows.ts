import { changeWindowAttributes, getWindowAttributes, type WindowAttributes } from '../../server/windows/attributes.js';
import { configureWindow, type WindowChanges } from '../../server/windows/configure.js';
import { createWindow, destroySubwindows, destroyWindow } from '../../server/windows/lifetime.js';
import { mapSubwindows, mapWindow, unmapSubwindows, unmapWindow } from '../../server/windows/mapping.js';
import { getGeometry, queryTree, translateCoordinates } from '../../server/windows/queries.js';
import { changeSaveSet, reparentWindow } from '../../server/windows/reparenting.js';
import { circulateWindow } from '../../server/windows/stacking.js';
import type { ValueList } from '../reader.js';
import { atLeast, exactly, type RequestCodec } from '../request.js';

const ATTRIBUTES: ValueList<WindowAttributes> = {
  backgroundPixmap: 'u32',
  backgroundPixel: 'u32',
  borderPixmap: 'u32',
  borderPixel: 'u32',
  bitGravity: 'u8',
  winGravity: 'u8',
  backingStore: 'u8',
  backingPlanes: 'u32',
  backingPixel: 'u32',
  overrideRedirect: 'u8',
  saveUnder: 'u8',
  eventMask: 'u32',
  doNotPropagateMask: 'u32',
  colormap: 'u32',
  cursor: 'u32',
};

const CHANGES: ValueList<WindowChanges> = {
  x: 'i16',
  y: 'i16',
  width: 'u16',
  height: 'u16',
  borderWidth: 'u16',
  sibling: 'u32',
  stackMode: 'u8',
};

export const WINDOW_REQUESTS: readonly RequestCodec[] = [
  atLeast(1, 'CreateWindow', 32, (c, r) => {
    const place = [r.u32(), r.u32(), r.i16(), r.i16(), r.u16(), r.u16(), r.u16()] as const;
    createWindow(c, r.data, ...place, r.u16(), r.u32(), r.values(r.u32(), ATTRIBUTES));
  }),
  atLeast(2, 'ChangeWindowAttributes', 12, (c, r) => changeWindowAttributes(c, r.u32(), r.values(r.u32(), ATTRIBUTES))),
  exactly(3, 'GetWindowAttributes', 8, (c, r, w) => {
    const a = getWindowAttributes(c, r.u32());
    w.reply(a.backingStore).u32(a.visual).u16(a.windowClass).u8(a.bitGravity).u8(a.winGravity);
    w.u32(a.backingPlanes).u32(a.backingPixel).u8(a.saveUnder).u8(a.mapIsInstalled).u8(a.mapState);
    w.u8(a.overrideRedirect).u32(a.colormap).u32(a.allEventMasks).u32(a.yourEventMask).u16(a.doNotPropagateMask);
  }),
  exactly(4, 'DestroyWindow', 8, (c, r) => destroyWindow(c, r.u32())),
  exactly(5, 'DestroySubwindows', 8, (c, r) => destroySubwindows(c, r.u32())),
  exactly(6, 'ChangeSaveSet', 8, (c, r) => changeSaveSet(c, r.data, r.u32())),
  exactly(7, 'ReparentWindow', 16, (c, r) => reparentWindow(c, r.u32(), r.u32(), r.i16(), r.i16())),
  exactly(8, 'MapWindow', 8, (c, r) => mapWindow(c, r.u32())),
  exactly(9, 'MapSubwindows', 8, (c, r) => mapSubwindows(c, r.u32())),
  exactly(10, 'UnmapWindow', 8, (c, r) => unmapWindow(c, r.u32())),
  exactly(11, 'UnmapSubwindows', 8, (c, r) => unmapSubwindows(c, r.u32())),
  atLeast(12, 'ConfigureWindow', 12, (c, r) => {
    const window = r.u32();
    const mask = r.u16();
    configureWindow(c, window, r.skip(2).values(mask, CHANGES));
  }),
  exactly(13, 'CirculateWindow', 8, (c, r) => circulateWindow(c, r.data, r.u32())),
  exactly(14, 'GetGeometry', 8, (c, r, w) => {
    const { depth, root, x, y, width, height, borderWidth } = getGeometry(c, r.u32());
    w.reply(depth).u32(root).u16s([x, y, width, height, borderWidth]);
  }),
  exactly(15, 'QueryTree', 8, (c, r, w) => {
    const { root, parent, children } = queryTree(c, r.u32());
    w.reply().u32(root).u32(parent).u16(children.length).padTo(32).u32s(children);
  }),
  exactly(40, 'TranslateCoordinates', 16, (c, r, w) => {
    const { child, x, y } = translateCoordinates(c, r.u32(), r.u32(), r.i16(), r.i16());
    w.reply(1).u32(child).u16(x).u16(y);
  }),
];
