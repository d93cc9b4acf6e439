import type { Stop } from '../../raster/composite/color-ramp.js';
import type { Color16 } from '../../raster/composite/source.js';
import type { FixedPoint, Line, Trapezoid } from '../../raster/composite/trapezoids.js';
import type { Client } from '../../server/client.js';
import { NONE } from '../../server/constants.js';
import { compositeGlyphs, type GlyphItem } from '../../server/render/composite-glyphs.js';
import { composite, fillRectangles } from '../../server/render/compositing.js';
import { createAnimCursor, createPictureCursor } from '../../server/render/cursors.js';
import { PictFormats, queryPictIndexValues } from '../../server/render/formats.js';
import {
  addGlyphs,
  createGlyphSet,
  freeGlyphSet,
  freeGlyphs,
  type GlyphInfo,
  referenceGlyphSet,
} from '../../server/render/glyph-sets.js';
import {
  changePicture,
  createGradient,
  createPicture,
  createSolidFill,
  freePicture,
  type PictureValues,
  queryFilters,
  setPictureClipRectangles,
  setPictureFilter,
  setPictureTransform,
} from '../../server/render/picture-requests.js';
import { addTraps, type ShapePaint, trapezoids, triangles, triFan, triStrip } from '../../server/render/polygons.js';
import type { Reader, ValueList } from '../reader.js';
import { atLeast, type Extension, exactly, type Handler } from '../request.js';
import type { ReplyWriter } from '../writer.js';

const MINOR_VERSION = 11;
const GLYPH_SET_CHANGE = 255;
const NO_ALIAS = 0xffff;

const PICTURE_VALUES: ValueList<PictureValues> = {
  repeat: 'u32',
  alphaMap: 'u32',
  alphaXOrigin: 'i16',
  alphaYOrigin: 'i16',
  clipXOrigin: 'i16',
  clipYOrigin: 'i16',
  clipMask: 'u32',
  graphicsExposures: 'u32',
  subwindowMode: 'u32',
  polyEdge: 'u32',
  polyMode: 'u32',
  dither: 'u32',
  componentAlpha: 'u32',
};

function color(r: Reader): Color16 {
  const [red, green, blue, alpha] = [r.u16(), r.u16(), r.u16(), r.u16()];
  return [alpha, red, green, blue];
}

function point(r: Reader): FixedPoint {
  return [r.i32(), r.i32()];
}

function line(r: Reader): Line {
  return [r.i32(), r.i32(), r.i32(), r.i32()];
}

function trap(r: Reader): Trapezoid {
  const [topLeft, topRight, top, bottomLeft, bottomRight, bottom] = r.i32s(6);
  return { top, bottom, left: [topLeft, top, bottomLeft, bottom], right: [topRight, top, bottomRight, bottom] };
}

function stops(r: Reader): Stop[] {
  const count = r.u32();
  return Array.from(r.endsAfter(12 * count).i32s(count), (offset) => ({ offset, color: color(r) }));
}

function axis(r: Reader): { x: number; y: number; dx: number; dy: number } {
  const [x, y, endX, endY] = line(r);
  return { x, y, dx: endX - x, dy: endY - y };
}

function paintHead(r: Reader): Omit<ShapePaint, 'sourceX' | 'sourceY'> {
  return { op: r.u8(), source: r.skip(3).u32(), target: r.u32(), maskFormat: r.u32() };
}

function shapePaint(r: Reader, head = paintHead(r)): ShapePaint {
  const { op, source, target, maskFormat } = head;
  return { op, source, target, maskFormat, sourceX: r.i16(), sourceY: r.i16() };
}

function glyphInfo(r: Reader): GlyphInfo {
  return { width: r.u16(), height: r.u16(), x: r.i16(), y: r.i16(), advanceX: r.i16(), advanceY: r.i16() };
}

function compositeGlyphsOf(ids: 'bytes' | 'u16s' | 'u32s'): Handler {
  return (c, r) => {
    const head = paintHead(r);
    const glyphSet = r.u32();
    const paint = shapePaint(r, head);
    const items: GlyphItem[] = [];
    while (r.remaining > 8) {
      const [count, dx, dy] = [r.u8(), r.skip(3).i16(), r.i16()];
      items.push(count === GLYPH_SET_CHANGE ? { glyphSet: r.u32() } : { dx, dy, glyphs: r[ids](count) });
      r.align();
    }
    compositeGlyphs(c, paint, glyphSet, items);
  };
}

function writePictFormats({ server }: Client, w: ReplyWriter): void {
  const formats = server.part(PictFormats);
  const { depths, visuals } = server.format;
  // One screen, whose order of subpixels is unknown.
  w.reply().u32s([formats.all.length, 1, depths.length, visuals.length, 1]).padTo(32);
  for (const { id, pixels, index } of formats.all) {
    w.u32(id).u8(!index).u8(pixels.depth).pad(2);
    const [alpha, ...colors] = pixels.channels;
    for (const { shift, bits } of [...colors, alpha]) w.u16(shift).u16((1 << bits) - 1);
    w.u32(index?.colormap ?? NONE);
  }
  w.u32(depths.length).u32(formats.all[0].id);
  for (const depth of depths) {
    const ofDepth = visuals.filter((visual) => visual.depth === depth);
    w.u8(depth).pad(1).u16(ofDepth.length).pad(4);
    for (const visual of ofDepth) w.u32(visual.id).u32(formats.ofVisual(visual).id);
  }
  w.u32(0);
}

export const RENDER: Extension = {
  name: 'RENDER',
  opcode: 139,
  firstError: 142,
  errors: ['PictFormat', 'Picture', 'PictOp', 'GlyphSet', 'Glyph'],
  requests: [
    exactly(0, 'QueryVersion', 12, (_, r, w) => {
      const [major, minor] = [r.u32(), r.u32()];
      w.reply()
        .u32(0)
        .u32(major > 0 ? MINOR_VERSION : Math.min(minor, MINOR_VERSION));
    }),
    exactly(1, 'QueryPictFormats', 4, (c, _, w) => writePictFormats(c, w)),
    exactly(2, 'QueryPictIndexValues', 8, (c, r, w) => {
      const colors = queryPictIndexValues(c, r.u32());
      w.reply().u32(colors.length).padTo(32);
      for (const [pixel, { red, green, blue }] of colors.entries()) w.u32(pixel).u16s([red, green, blue, 0xffff]);
    }),
    atLeast(4, 'CreatePicture', 20, (c, r) =>
      createPicture(c, r.u32(), r.u32(), r.u32(), r.values(r.u32(), PICTURE_VALUES)),
    ),
    atLeast(5, 'ChangePicture', 12, (c, r) => changePicture(c, r.u32(), r.values(r.u32(), PICTURE_VALUES))),
    atLeast(6, 'SetPictureClipRectangles', 12, (c, r) =>
      setPictureClipRectangles(c, r.u32(), r.i16(), r.i16(), r.i16s(4 * r.count(8))),
    ),
    exactly(7, 'FreePicture', 8, (c, r) => freePicture(c, r.u32())),
    exactly(8, 'Composite', 36, (c, r) => {
      const op = r.u8();
      const source = r.skip(3).u32();
      const mask = r.u32();
      const target = r.u32();
      composite(c, op, source, mask, target, r.i16(), r.i16(), r.i16(), r.i16(), r.i16(), r.i16(), r.u16(), r.u16());
    }),
    atLeast(10, 'Trapezoids', 24, (c, r) =>
      trapezoids(
        c,
        shapePaint(r),
        r.list(40, () => ({ top: r.i32(), bottom: r.i32(), left: line(r), right: line(r) })),
      ),
    ),
    atLeast(11, 'Triangles', 24, (c, r) =>
      triangles(
        c,
        shapePaint(r),
        r.list(24, () => [point(r), point(r), point(r)]),
      ),
    ),
    atLeast(12, 'TriStrip', 24, (c, r) =>
      triStrip(
        c,
        shapePaint(r),
        r.list(8, () => point(r)),
      ),
    ),
    atLeast(13, 'TriFan', 24, (c, r) =>
      triFan(
        c,
        shapePaint(r),
        r.list(8, () => point(r)),
      ),
    ),
    exactly(17, 'CreateGlyphSet', 12, (c, r) => createGlyphSet(c, r.u32(), r.u32())),
    exactly(18, 'ReferenceGlyphSet', 12, (c, r) => referenceGlyphSet(c, r.u32(), r.u32())),
    exactly(19, 'FreeGlyphSet', 8, (c, r) => freeGlyphSet(c, r.u32())),
    atLeast(20, 'AddGlyphs', 12, (c, r) => {
      const glyphSet = r.u32();
      const ids = [...r.u32s(r.u32())];
      addGlyphs(
        c,
        glyphSet,
        ids,
        ids.map(() => glyphInfo(r)),
        r.bytes(),
      );
    }),
    atLeast(22, 'FreeGlyphs', 8, (c, r) => freeGlyphs(c, r.u32(), r.u32s())),
    atLeast(23, 'CompositeGlyphs8', 28, compositeGlyphsOf('bytes')),
    atLeast(24, 'CompositeGlyphs16', 28, compositeGlyphsOf('u16s')),
    atLeast(25, 'CompositeGlyphs32', 28, compositeGlyphsOf('u32s')),
    atLeast(26, 'FillRectangles', 20, (c, r) =>
      fillRectangles(c, r.u8(), r.skip(3).u32(), color(r), r.i16s(4 * r.count(8))),
    ),
    exactly(27, 'CreateCursor', 16, (c, r) => createPictureCursor(c, r.u32(), r.u32(), r.u16(), r.u16())),
    exactly(28, 'SetPictureTransform', 44, (c, r) => setPictureTransform(c, r.u32(), [...r.i32s()])),
    exactly(29, 'QueryFilters', 8, (c, r, w) => {
      const filters = queryFilters(c, r.u32());
      w.reply().u32(filters.length).u32(filters.length).padTo(32);
      w.u16s(filters.map(({ aliasOf }) => aliasOf ?? NO_ALIAS))
        .align()
        .strings(filters.map(({ name }) => name));
    }),
    atLeast(30, 'SetPictureFilter', 12, (c, r) => {
      const [picture, length] = [r.u32(), r.u16()];
      setPictureFilter(c, picture, r.skip(2).string(length), [...r.align().i32s()]);
    }),
    atLeast(31, 'CreateAnimCursor', 8, (c, r) =>
      createAnimCursor(
        c,
        r.u32(),
        r.list(8, () => r.u32s(2)[0]),
      ),
    ),
    atLeast(32, 'AddTraps', 12, (c, r) =>
      addTraps(
        c,
        r.u32(),
        r.i16(),
        r.i16(),
        r.list(24, () => trap(r)),
      ),
    ),
    exactly(33, 'CreateSolidFill', 16, (c, r) => createSolidFill(c, r.u32(), color(r))),
    atLeast(34, 'CreateLinearGradient', 28, (c, r) =>
      createGradient(c, r.u32(), { kind: 'linear', ...axis(r) }, stops(r)),
    ),
    atLeast(35, 'CreateRadialGradient', 36, (c, r) => {
      const [id, centers, radius, endRadius] = [r.u32(), axis(r), r.i32(), r.i32()];
      createGradient(c, id, { kind: 'radial', ...centers, radius, growth: endRadius - radius }, stops(r));
    }),
    atLeast(36, 'CreateConicalGradient', 24, (c, r) =>
      createGradient(c, r.u32(), { kind: 'conical', x: r.i32(), y: r.i32(), angle: r.i32() }, stops(r)),
    ),
  ],
};
