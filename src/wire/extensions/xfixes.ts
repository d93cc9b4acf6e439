import { Region } from '../../raster/region.js';
import type { Client } from '../../server/client.js';
import { regionOfRectangles } from '../../server/drawing/rectangles.js';
import { checkFlag, orBadAlloc } from '../../server/errors.js';
import {
  changeCursor,
  changeCursorByName,
  getCursorImage,
  getCursorName,
  type ShownCursor,
  selectCursorInput,
  setCursorHidden,
  setCursorName,
} from '../../server/extensions/xfixes/cursors.js';
import {
  createRegion,
  destroyRegion,
  expanded,
  getOptionalRegion,
  getRegion,
  regionOfBitmap,
  regionOfGc,
  regionOfPicture,
  regionOfWindow,
  setGcClipRegion,
  setRegion,
  setWindowShapeRegion,
} from '../../server/extensions/xfixes/regions.js';
import { selectSelectionInput } from '../../server/extensions/xfixes/selection-tracking.js';
import { Picture } from '../../server/render/picture.js';
import { setPictureClipRegion } from '../../server/render/picture-requests.js';
import { SaveSets } from '../../server/windows/reparenting.js';
import { EventLayout } from '../event-layout.js';
import type { Reader } from '../reader.js';
import { atLeast, type Extension, exactly, type Handler, type RequestCodec } from '../request.js';
import type { ReplyWriter } from '../writer.js';
import { rectFields } from './shape.js';

const MAJOR_VERSION = 4;

function rectangles(r: Reader): Region {
  return regionOfRectangles(r.i16s(4 * r.count(8)));
}

/** A counted name that ends the request. */
function name(r: Reader): string {
  const length = r.u16();
  return r.skip(2).lastString(length);
}

/** A request whose last field names the region that receives what `make` reads from the fields before it. */
function into(make: (source: Region, r: Reader, c: Client) => Region): Handler {
  return (c, r) => {
    const region = orBadAlloc(() => make(getRegion(c, r.u32()), r, c));
    setRegion(c, r.u32(), region);
  };
}

function combining(operation: 'union' | 'intersect' | 'subtract'): Handler {
  return into((source, r, c) => source[operation](getRegion(c, r.u32())));
}

function replyWithCursor(w: ReplyWriter, { x, y, width, height, hotX, hotY, serial }: ShownCursor): ReplyWriter {
  return w.reply().u16s([x, y, width, height, hotX, hotY]).u32(serial);
}

const REGION_REQUESTS: readonly RequestCodec[] = [
  atLeast(5, 'CreateRegion', 8, (c, r) => createRegion(c, r.u32(), () => rectangles(r))),
  exactly(6, 'CreateRegionFromBitmap', 12, (c, r) => createRegion(c, r.u32(), () => regionOfBitmap(c, r.u32()))),
  exactly(7, 'CreateRegionFromWindow', 16, (c, r) =>
    createRegion(c, r.u32(), () => regionOfWindow(c, r.u32(), r.u8())),
  ),
  exactly(8, 'CreateRegionFromGC', 12, (c, r) => createRegion(c, r.u32(), () => regionOfGc(c, r.u32()))),
  exactly(9, 'CreateRegionFromPicture', 12, (c, r) => createRegion(c, r.u32(), () => regionOfPicture(c, r.u32()))),
  exactly(10, 'DestroyRegion', 8, (c, r) => destroyRegion(c, r.u32())),
  atLeast(11, 'SetRegion', 8, (c, r) => setRegion(c, r.u32(), rectangles(r))),
  exactly(
    12,
    'CopyRegion',
    12,
    into((source) => source),
  ),
  exactly(13, 'UnionRegion', 16, combining('union')),
  exactly(14, 'IntersectRegion', 16, combining('intersect')),
  exactly(15, 'SubtractRegion', 16, combining('subtract')),
  exactly(
    16,
    'InvertRegion',
    20,
    into((source, r) => regionOfRectangles(r.i16s(4)).subtract(source)),
  ),
  exactly(17, 'TranslateRegion', 12, (c, r) => {
    const id = r.u32();
    setRegion(c, id, getRegion(c, id).translate(r.i16(), r.i16()));
  }),
  exactly(
    18,
    'RegionExtents',
    12,
    into(({ extents }) => Region.fromRects([extents])),
  ),
  exactly(19, 'FetchRegion', 8, (c, r, w) => {
    const region = getRegion(c, r.u32());
    const extents = rectFields([region.extents]);
    w.reply().u16s(extents).padTo(32).u16s(rectFields(region.rects()));
  }),
  exactly(20, 'SetGCClipRegion', 16, (c, r) => setGcClipRegion(c, r.u32(), r.u32(), r.i16(), r.i16())),
  exactly(21, 'SetWindowShapeRegion', 20, (c, r) =>
    setWindowShapeRegion(c, r.u32(), r.u8(), r.skip(3).i16(), r.i16(), r.u32()),
  ),
  exactly(22, 'SetPictureClipRegion', 16, (c, r) => {
    const { id } = c.server.resources.get(Picture, r.u32());
    const region = getOptionalRegion(c, r.u32());
    setPictureClipRegion(c, id, r.i16(), r.i16(), region);
  }),
  exactly(28, 'ExpandRegion', 20, (c, r) => {
    const source = getRegion(c, r.u32());
    const id = r.u32();
    // X.Org leaves the destination alone when the source is empty.
    setRegion(c, id, source.isEmpty ? getRegion(c, id) : expanded(source, [...r.u16s(4)]));
  }),
];

const CURSOR_REQUESTS: readonly RequestCodec[] = [
  exactly(3, 'SelectCursorInput', 12, (c, r) => selectCursorInput(c, r.u32(), r.u32())),
  exactly(4, 'GetCursorImage', 4, (c, _, w) => {
    const cursor = getCursorImage(c);
    replyWithCursor(w, cursor).padTo(32).u32s(cursor.argb);
  }),
  atLeast(23, 'SetCursorName', 12, (c, r) => setCursorName(c, r.u32(), name(r))),
  exactly(24, 'GetCursorName', 8, (c, r, w) => {
    const atom = getCursorName(c, r.u32());
    const text = c.server.atoms.name(atom) ?? '';
    w.reply().u32(atom).u16(text.length).padTo(32).string(text);
  }),
  exactly(25, 'GetCursorImageAndName', 4, (c, _, w) => {
    const cursor = getCursorImage(c);
    const text = c.server.atoms.name(cursor.atom) ?? '';
    replyWithCursor(w, cursor).u32(cursor.atom).u16(text.length).padTo(32).u32s(cursor.argb).string(text);
  }),
  exactly(26, 'ChangeCursor', 12, (c, r) => changeCursor(c, r.u32(), r.u32())),
  atLeast(27, 'ChangeCursorByName', 12, (c, r) => changeCursorByName(c, r.u32(), name(r))),
  exactly(29, 'HideCursor', 8, (c, r) => setCursorHidden(c, r.u32(), true)),
  exactly(30, 'ShowCursor', 8, (c, r) => setCursorHidden(c, r.u32(), false)),
];

export const XFIXES: Extension = {
  name: 'XFIXES',
  opcode: 138,
  firstEvent: 87,
  firstError: 140,
  errors: ['Region'],
  events: {
    SelectionNotify: { code: 0, layout: new EventLayout('u8:cause u32:window,owner,selection,time,selectionTime') },
    CursorNotify: { code: 1, layout: new EventLayout('pad:1 u32:window,serial,time,atom') },
  },
  requests: [
    exactly(0, 'QueryVersion', 12, (_, r, w) => {
      const [major, minor] = [r.u32(), r.u32()];
      w.reply().u32s(major < MAJOR_VERSION ? [major, minor] : [MAJOR_VERSION, 0]);
    }),
    exactly(1, 'ChangeSaveSet', 12, (c, r) => {
      const [mode, target, mapping] = [r.u8(), r.u8(), r.u8()];
      const rescue = () => ({ toRoot: checkFlag(target), unmap: checkFlag(mapping) });
      c.server.part(SaveSets).change(c, mode, r.skip(1).u32(), rescue);
    }),
    exactly(2, 'SelectSelectionInput', 16, (c, r) => selectSelectionInput(c, r.u32(), r.u32(), r.u32())),
    ...REGION_REQUESTS,
    ...CURSOR_REQUESTS,
  ],
};
