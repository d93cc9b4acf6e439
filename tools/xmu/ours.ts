// What probe.c does, with xstill's Xmu in place of the real one.

import { type Display, FillStyle } from '../../src/client/index.js';
import { allocColor, queryColors } from '../../src/server/color/requests.js';
import { changeKeyboardMapping } from '../../src/server/input/mapping-requests.js';
import { unlessRefused } from '../../src/xmu/colormaps/description.js';
import * as xmu from '../../src/xmu/index.js';

const SIDE = 128;
const FIRST_KEYCODE = 11;

const digest = (values: Iterable<number>): number =>
  [...values].reduce((hash, value) => Math.imul(hash ^ value, 16777619) >>> 0, 1);
const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');

function parseText([flags, ...bytes]: number[]): string {
  const data = xmu.XctCreate(Uint8Array.from(bytes), bytes.length, flags);
  const words: unknown[] = ['version', data.version, Number(data.can_ignore_exts)];
  for (;;) {
    const result = xmu.XctNextItem(data);
    words.push('|', result);
    if (result >= xmu.XctEndOfText) return words.map(String).join(' ');
    if (result !== xmu.XctHorizontal) words.push(hex(data.item));
    if (result < xmu.XctExtension)
      words.push(data.char_size, data.encoding === null ? 'null' : hex(Buffer.from(data.encoding, 'latin1')));
    words.push(`${data.horizontal}/${data.horz_depth}`);
    words.push([data.GL, data.GL_encoding, data.GL_set_size, data.GL_char_size]);
    words.push([data.GR, data.GR_encoding, data.GR_set_size, data.GR_char_size], data.GLGR_encoding);
  }
}

function draw(display: Display, [kind, x, y, width, height, across, down, ...values]: number[]): string {
  const sheet = display.createPixmap(SIDE, SIDE);
  const [operation, lineWidth, lineStyle, capStyle, arcMode] = values;
  const fore = display.createGc(sheet.id, {
    foreground: 5,
    function: operation,
    lineWidth,
    lineStyle,
    capStyle,
    arcMode,
  });
  const back = display.createGc(sheet.id, { foreground: 3 });
  if (kind === 0) xmu.XmuDrawRoundedRectangle(display, sheet.id, fore, x, y, width, height, across, down);
  if (kind === 1) xmu.XmuFillRoundedRectangle(display, sheet.id, fore, x, y, width, height, across, down);
  if (kind === 2) xmu.XmuDrawLogo(display, sheet.id, fore, back, x, y, width, height);
  if (kind === 3) {
    const tile = xmu.XmuCreateStippledPixmap(display, across, down, display.depth);
    display.changeGc(fore, { tile: tile.id, fillStyle: FillStyle.Tiled });
    display.fillRectangle(sheet.id, fore, x, y, width, height);
    xmu.XmuReleaseStippledPixmap(display, tile);
  }
  const pixels = display.getPixels(sheet.id, { x: 0, y: 0, width: SIDE, height: SIDE });
  for (const gc of [fore, back]) display.freeGc(gc);
  display.freePixmap(sheet);
  return String(digest(pixels));
}

function allocation([kind, entries, redMask, greenMask, blueMask, property]: number[]): string {
  const visual = { id: 0, depth: 0, bitsPerRgb: 8, class: kind, entries, redMask, greenMask, blueMask };
  return Object.values(xmu.XmuGetColormapAllocation(visual, property) ?? ['none']).join(' ');
}

function describeMap(display: Display, map: xmu.XStandardColormap): string {
  const axes = [
    [map.red_max, map.red_mult, 1],
    [map.green_max, map.green_mult, 3],
    [map.blue_max, map.blue_mult, 7],
  ];
  const pixels = Array.from({ length: 256 }, (_, index) =>
    axes.reduce(
      (pixel, [max, mult, pace]) => pixel + ((index * pace + (index >> 4)) % (max + 1)) * mult,
      map.base_pixel,
    ),
  );
  const colors =
    unlessRefused(() => display.send(queryColors, map.colormap, pixels)) ??
    pixels.map(() => ({ red: 0, green: 0, blue: 0 }));
  const words = [
    map.colormap === display.defaultColormap ? 'default' : 'own',
    ...axes.map(([max, mult]) => `${max}*${mult}`),
    `+${map.base_pixel} visual ${map.visualid} kill ${Math.min(map.killid, 2)}`,
    `colours ${digest(colors.flatMap(({ red, green, blue }) => [red, green, blue]))}`,
  ];
  return ` [${words.join(' ')}]`;
}

function describeMaps(display: Display, status: boolean): string {
  let text = String(Number(status));
  for (let property = xmu.XA_RGB_BEST_MAP; property <= xmu.XA_RGB_RED_MAP; property++) {
    const maps = xmu.XGetRGBColormaps(display, display.root, property);
    if (maps.length > 0) text += ` ${property}:${maps.map((map) => describeMap(display, map)).join('')}`;
  }
  return text;
}

const LOOKUPS = [
  xmu.XmuLookupLatin1,
  xmu.XmuLookupLatin2,
  xmu.XmuLookupLatin3,
  xmu.XmuLookupLatin4,
  xmu.XmuLookupKana,
  xmu.XmuLookupJISX0201,
  xmu.XmuLookupArabic,
  xmu.XmuLookupCyrillic,
  xmu.XmuLookupGreek,
  xmu.XmuLookupHebrew,
  xmu.XmuLookupAPL,
];

function lookUpKeys(display: Display, [state, ...keysyms]: number[]): string {
  if (keysyms.length === 0) return '';
  display.send(
    changeKeyboardMapping,
    keysyms.length,
    FIRST_KEYCODE,
    2,
    keysyms.flatMap((keysym) => [keysym, keysym]),
  );
  const results = keysyms.map((keysym, at) => {
    const event = { detail: FIRST_KEYCODE + at, state };
    return ` ${keysym.toString(16)}:${LOOKUPS.map((lookUp) => `${hex(lookUp(display, event).buffer)},`).join('')}`;
  });
  return results.join('');
}

/** The line that the probe should print for a case. */
export function answer(display: Display, line: string): string {
  const [verb, ...words] = line.split(' ');
  const n = words.map(Number);
  switch (verb) {
    case 'text':
      return parseText(n);
    case 'allocation':
      return allocation(n);
    case 'draw':
      return draw(display, n);
    case 'keys':
      return lookUpKeys(display, n);
    case 'standard': {
      const map = xmu.XmuStandardColormap(
        display,
        0,
        n[0],
        n[1],
        n[2],
        n[3] ? display.defaultColormap : null,
        n[4],
        n[5],
        n[6],
      );
      return map ? describeMap(display, map) : 'none';
    }
    case 'lookup':
      return describeMaps(display, xmu.XmuLookupStandardColormap(display, 0, n[0], n[1], n[2], n[3] > 0, n[4] > 0));
    case 'visual':
      return describeMaps(display, xmu.XmuVisualStandardColormaps(display, 0, n[0], n[1], n[2] > 0, n[3] > 0));
    case 'all':
      return describeMaps(display, xmu.XmuAllStandardColormaps(display));
    case 'delete':
      xmu.XmuDeleteStandardColormap(display, 0, n[0]);
      return describeMaps(display, true);
    default:
      return String(
        unlessRefused(() => display.send(allocColor, display.defaultColormap, n[0], n[1], n[2]))?.pixel ?? '',
      );
  }
}
