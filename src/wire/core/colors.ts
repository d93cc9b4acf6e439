import {
  allocColor,
  allocColorCells,
  allocColorPlanes,
  allocNamedColor,
  type ColorItem,
  copyColormapAndFree,
  createColormap,
  freeColormap,
  freeColors,
  installColormap,
  listInstalledColormaps,
  lookupColor,
  queryColors,
  storeColors,
  storeNamedColor,
  uninstallColormap,
} from '../../server/color/requests.js';
import type { Rgb } from '../../server/color/rgb.js';
import type { Reader } from '../reader.js';
import { atLeast, exactly, type RequestCodec } from '../request.js';
import type { Writer } from '../writer.js';

function writeRgb(w: Writer, { red, green, blue }: Rgb): Writer {
  return w.u16(red).u16(green).u16(blue);
}

function readName(r: Reader): string {
  const length = r.u16();
  return r.skip(2).lastString(length);
}

function readItem(r: Reader): ColorItem {
  const item = { pixel: r.u32(), red: r.u16(), green: r.u16(), blue: r.u16(), flags: r.u8() };
  r.skip(1);
  return item;
}

export const COLOR_REQUESTS: readonly RequestCodec[] = [
  exactly(78, 'CreateColormap', 16, (c, r) => createColormap(c, r.data, r.u32(), r.u32(), r.u32())),
  exactly(79, 'FreeColormap', 8, (c, r) => freeColormap(c, r.u32())),
  exactly(80, 'CopyColormapAndFree', 12, (c, r) => copyColormapAndFree(c, r.u32(), r.u32())),
  exactly(81, 'InstallColormap', 8, (c, r) => installColormap(c, r.u32())),
  exactly(82, 'UninstallColormap', 8, (c, r) => uninstallColormap(c, r.u32())),
  exactly(83, 'ListInstalledColormaps', 8, (c, r, w) => {
    const ids = listInstalledColormaps(c, r.u32());
    w.reply().u16(ids.length).padTo(32).u32s(ids);
  }),
  exactly(84, 'AllocColor', 16, (c, r, w) => {
    const color = allocColor(c, r.u32(), r.u16(), r.u16(), r.u16());
    writeRgb(w.reply(), color).pad(2).u32(color.pixel);
  }),
  atLeast(85, 'AllocNamedColor', 12, (c, r, w) => {
    const { pixel, exact, visual } = allocNamedColor(c, r.u32(), readName(r));
    writeRgb(writeRgb(w.reply().u32(pixel), exact), visual);
  }),
  exactly(86, 'AllocColorCells', 12, (c, r, w) => {
    const { pixels, masks } = allocColorCells(c, r.data, r.u32(), r.u16(), r.u16());
    w.reply().u16(pixels.length).u16(masks.length).padTo(32).u32s(pixels).u32s(masks);
  }),
  exactly(87, 'AllocColorPlanes', 16, (c, r, w) => {
    const { pixels, redMask, greenMask, blueMask } = allocColorPlanes(
      c,
      r.data,
      r.u32(),
      r.u16(),
      r.u16(),
      r.u16(),
      r.u16(),
    );
    w.reply().u16(pixels.length).pad(2).u32(redMask).u32(greenMask).u32(blueMask).padTo(32).u32s(pixels);
  }),
  atLeast(88, 'FreeColors', 12, (c, r) => freeColors(c, r.u32(), r.u32(), [...r.u32s()])),
  atLeast(89, 'StoreColors', 8, (c, r) =>
    storeColors(
      c,
      r.u32(),
      r.list(12, () => readItem(r)),
    ),
  ),
  atLeast(90, 'StoreNamedColor', 16, (c, r) => storeNamedColor(c, r.data, r.u32(), r.u32(), readName(r))),
  atLeast(91, 'QueryColors', 8, (c, r, w) => {
    const colors = queryColors(c, r.u32(), [...r.u32s()]);
    w.reply().u16(colors.length).padTo(32);
    for (const color of colors) writeRgb(w, color).pad(2);
  }),
  atLeast(92, 'LookupColor', 12, (c, r, w) => {
    const { exact, visual } = lookupColor(c, r.u32(), readName(r));
    writeRgb(writeRgb(w.reply(), exact), visual);
  }),
];
