import { clearArea, copyArea, copyPlane } from '../../server/drawing/copy.js';
import {
  changeGC,
  copyGC,
  createGC,
  freeGC,
  type GcValues,
  setClipRectangles,
  setDashes,
} from '../../server/drawing/gc-requests.js';
import { getImage, putImage } from '../../server/drawing/images.js';
import { createPixmap, freePixmap, queryBestSize } from '../../server/drawing/pixmap-requests.js';
import {
  fillPoly,
  polyArc,
  polyFillArc,
  polyFillRectangle,
  polyLine,
  polyPoint,
  polyRectangle,
  polySegment,
} from '../../server/drawing/shapes.js';
import { imageText, polyText, type TextItem } from '../../server/drawing/text.js';
import type { Reader, ValueList } from '../reader.js';
import { atLeast, exactly, type Handler, type RequestCodec } from '../request.js';

const GC_VALUES: ValueList<GcValues> = {
  function: 'u8',
  planeMask: 'u32',
  foreground: 'u32',
  background: 'u32',
  lineWidth: 'u16',
  lineStyle: 'u8',
  capStyle: 'u8',
  joinStyle: 'u8',
  fillStyle: 'u8',
  fillRule: 'u8',
  tile: 'u32',
  stipple: 'u32',
  tileStippleXOrigin: 'i16',
  tileStippleYOrigin: 'i16',
  font: 'u32',
  subwindowMode: 'u8',
  graphicsExposures: 'u8',
  clipXOrigin: 'i16',
  clipYOrigin: 'i16',
  clipMask: 'u32',
  dashOffset: 'u16',
  dashes: 'u8',
  arcMode: 'u8',
};

const FONT_SHIFT = 255;

/** The rest of the request, as shapes of so many numbers each. */
function shapes(r: Reader, numbers: number): Int16Array {
  return r.i16s(numbers * r.count(2 * numbers));
}

/** Two-byte characters have their high byte first in either byte order. */
function characters(r: Reader, count: number, size: 1 | 2): ArrayLike<number> {
  const bytes = r.bytes(count * size);
  return size === 1 ? bytes : Array.from({ length: count }, (_, i) => (bytes[2 * i] << 8) | bytes[2 * i + 1]);
}

/** Lazy, since the items before a truncated one are drawn. */
function* textItems(r: Reader, size: 1 | 2): Generator<TextItem> {
  while (r.remaining > 2) {
    const length = r.u8();
    if (length === FONT_SHIFT) yield { font: ((r.u8() << 24) | (r.u8() << 16) | (r.u8() << 8) | r.u8()) >>> 0 };
    else yield { delta: r.i8(), text: characters(r, length, size) };
  }
}

function polyTextOf(size: 1 | 2): Handler {
  return (c, r) => polyText(c, r.u32(), r.u32(), r.i16(), r.i16(), textItems(r, size));
}

function imageTextOf(size: 1 | 2): Handler {
  return (c, r) =>
    imageText(c, r.u32(), r.u32(), r.i16(), r.i16(), characters(r.endsAfter(r.data * size), r.data, size));
}

export const DRAWING_REQUESTS: readonly RequestCodec[] = [
  exactly(53, 'CreatePixmap', 16, (c, r) => createPixmap(c, r.u32(), r.u32(), r.data, r.u16(), r.u16())),
  exactly(54, 'FreePixmap', 8, (c, r) => freePixmap(c, r.u32())),
  atLeast(55, 'CreateGC', 16, (c, r) => createGC(c, r.u32(), r.u32(), r.values(r.u32(), GC_VALUES))),
  atLeast(56, 'ChangeGC', 12, (c, r) => changeGC(c, r.u32(), r.values(r.u32(), GC_VALUES))),
  exactly(57, 'CopyGC', 16, (c, r) => copyGC(c, r.u32(), r.u32(), r.u32())),
  atLeast(58, 'SetDashes', 12, (c, r) => {
    const [gc, offset, count] = [r.u32(), r.u16(), r.u16()];
    setDashes(c, gc, offset, r.endsAfter(count).bytes(count));
  }),
  atLeast(59, 'SetClipRectangles', 12, (c, r) => setClipRectangles(c, r.u32(), r.i16(), r.i16(), shapes(r, 4), r.data)),
  exactly(60, 'FreeGC', 8, (c, r) => freeGC(c, r.u32())),
  exactly(61, 'ClearArea', 16, (c, r) => clearArea(c, r.u32(), r.i16(), r.i16(), r.u16(), r.u16(), r.data)),
  exactly(62, 'CopyArea', 28, (c, r) =>
    copyArea(c, r.u32(), r.u32(), r.u32(), r.i16(), r.i16(), r.i16(), r.i16(), r.u16(), r.u16()),
  ),
  exactly(63, 'CopyPlane', 32, (c, r) =>
    copyPlane(c, r.u32(), r.u32(), r.u32(), r.i16(), r.i16(), r.i16(), r.i16(), r.u16(), r.u16(), r.u32()),
  ),
  atLeast(64, 'PolyPoint', 12, (c, r) => polyPoint(c, r.u32(), r.u32(), r.data, r.i16s())),
  atLeast(65, 'PolyLine', 12, (c, r) => polyLine(c, r.u32(), r.u32(), r.data, r.i16s())),
  atLeast(66, 'PolySegment', 12, (c, r) => polySegment(c, r.u32(), r.u32(), shapes(r, 4))),
  atLeast(67, 'PolyRectangle', 12, (c, r) => polyRectangle(c, r.u32(), r.u32(), shapes(r, 4))),
  atLeast(68, 'PolyArc', 12, (c, r) => polyArc(c, r.u32(), r.u32(), shapes(r, 6))),
  atLeast(69, 'FillPoly', 16, (c, r) => fillPoly(c, r.u32(), r.u32(), r.u8(), r.u8(), r.skip(2).i16s())),
  atLeast(70, 'PolyFillRectangle', 12, (c, r) => polyFillRectangle(c, r.u32(), r.u32(), shapes(r, 4))),
  atLeast(71, 'PolyFillArc', 12, (c, r) => polyFillArc(c, r.u32(), r.u32(), shapes(r, 6))),
  atLeast(72, 'PutImage', 24, (c, r) => {
    const [drawable, gc, width, height, x, y] = [r.u32(), r.u32(), r.u16(), r.u16(), r.i16(), r.i16()];
    const [leftPad, depth] = [r.u8(), r.u8()];
    putImage(c, drawable, gc, depth, width, height, x, y, leftPad, r.data, r.skip(2).bytes());
  }),
  exactly(73, 'GetImage', 20, (c, r, w) => {
    const image = getImage(c, r.u32(), r.i16(), r.i16(), r.u16(), r.u16(), r.u32(), r.data);
    w.reply(image.depth).u32(image.visual).padTo(32).bytes(image.data);
  }),
  atLeast(74, 'PolyText8', 16, polyTextOf(1)),
  atLeast(75, 'PolyText16', 16, polyTextOf(2)),
  atLeast(76, 'ImageText8', 16, imageTextOf(1)),
  atLeast(77, 'ImageText16', 16, imageTextOf(2)),
  exactly(97, 'QueryBestSize', 12, (c, r, w) => {
    const { width, height } = queryBestSize(c, r.data, r.u32(), r.u16(), r.u16());
    w.reply().u16(width).u16(height);
  }),
];
