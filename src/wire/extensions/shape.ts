import {
  shapeCombine,
  shapeGetRectangles,
  shapeInputSelected,
  shapeMask,
  shapeOffset,
  shapeQueryExtents,
  shapeRectangles,
  shapeSelectInput,
  YX_BANDED,
} from '../../server/extensions/shape.js';
import type { Rect } from '../../support/geometry.js';
import { EventLayout } from '../event-layout.js';
import { atLeast, type Extension, exactly } from '../request.js';

export function rectFields(rects: readonly Rect[]): number[] {
  return rects.flatMap(({ x, y, width, height }) => [x, y, width, height]);
}

export const SHAPE: Extension = {
  name: 'SHAPE',
  opcode: 129,
  firstEvent: 64,
  events: {
    ShapeNotify: {
      code: 0,
      layout: new EventLayout('u8:kind u32:window i16:x,y u16:width,height u32:time bool:shaped'),
    },
  },
  requests: [
    exactly(0, 'QueryVersion', 4, (_c, _r, w) => w.reply().u16(1).u16(1)),
    atLeast(1, 'Rectangles', 16, (c, r) =>
      shapeRectangles(c, r.u8(), r.u8(), r.u8(), r.skip(1).u32(), r.i16(), r.i16(), r.i16s(4 * r.count(8))),
    ),
    exactly(2, 'Mask', 20, (c, r) => shapeMask(c, r.u8(), r.u8(), r.skip(2).u32(), r.i16(), r.i16(), r.u32())),
    exactly(3, 'Combine', 20, (c, r) =>
      shapeCombine(c, r.u8(), r.u8(), r.u8(), r.skip(1).u32(), r.i16(), r.i16(), r.u32()),
    ),
    exactly(4, 'Offset', 16, (c, r) => shapeOffset(c, r.u8(), r.skip(3).u32(), r.i16(), r.i16())),
    exactly(5, 'QueryExtents', 8, (c, r, w) => {
      const { boundingShaped, clipShaped, bounding, clip } = shapeQueryExtents(c, r.u32());
      const extents = rectFields([bounding, clip]);
      w.reply().u8(boundingShaped).u8(clipShaped).pad(2).u16s(extents);
    }),
    exactly(6, 'SelectInput', 12, (c, r) => shapeSelectInput(c, r.u32(), r.u8())),
    exactly(7, 'InputSelected', 8, (c, r, w) => w.reply(Number(shapeInputSelected(c, r.u32())))),
    exactly(8, 'GetRectangles', 12, (c, r, w) => {
      const rects = shapeGetRectangles(c, r.u32(), r.u8());
      w.reply(YX_BANDED).u32(rects.length).padTo(32).u16s(rectFields(rects));
    }),
  ],
};
