import { Image } from '../../formats/image.js';
import type { Layout, LayoutNode } from '../../formats/layout.js';
import { pixelWords } from '../../formats/pixels.js';
import type { Server } from '../../server/server.js';
import type { Window } from '../../server/windows/window.js';
import { growRect, intersectRects, type Rect, uniteRects } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import type { CaptureOptions } from '../capture-options.js';
import { checkWholeNumber } from '../options.js';
import { Canvas, regionOf } from './canvas.js';
import { callouts, type Decoration, frames } from './decorations.js';

const MAX_PIXELS = 2 ** 27;

/** What a capture needs to know about the things on the screen. */
export interface Subjects {
  /** In screen coordinates. */
  readonly layout: Layout;
  boxOf(name: string): Rect;
}

export function capture(server: Server, options: CaptureOptions, subjects: Subjects): Image {
  const { padding = 0, scale = 1, frame = false } = options;
  checkOptions(options);
  const topLevels = server.root.children.filter((window) => window.shows);
  const framing = frame === false ? [] : frames(topLevels, frame === true ? undefined : frame);
  const marks = options.callouts?.length ? callouts(options.callouts.map(subjects.boxOf)) : [];
  const box = growRect(chooseBox(server, options, subjects, topLevels, framing, marks), padding);
  if (box.width * box.height * scale * scale > MAX_PIXELS) {
    throw new InputError(
      `a picture of ${box.width * scale}×${box.height * scale} is past the limit of 134 million pixels`,
    );
  }

  const canvas = readScreen(server, box);
  if (options.transparent) {
    canvas.fill(
      topLevels.reduce((bare, window) => bare.subtract(window.outerRegion()), regionOf(box)),
      [0, 0, 0, 0],
    );
  }
  for (const { region, color } of [...framing, ...marks]) canvas.fill(region, color);
  if (options.pointer) {
    const { cursor, pointer } = server.input;
    canvas.overlay({ ...cursor, data: cursor.rgba }, { x: pointer.x - cursor.hotX, y: pointer.y - cursor.hotY });
  }
  const layout = { scale, windows: subjects.layout.windows.map((node) => intoPicture(node, box, scale)) };
  return new Image(box.width * scale, box.height * scale, enlarge(canvas, scale), layout);
}

function checkOptions({ area = 'windows', padding = 0, scale = 1 }: CaptureOptions): void {
  if (area !== 'windows' && area !== 'screen') throw new InputError(`area must be windows or screen, not "${area}"`);
  checkWholeNumber('scale', scale, 1, 64);
  if (!Number.isInteger(padding) || padding < 0) {
    throw new InputError(`padding must be a whole number from 0 up, not ${padding}`);
  }
}

function chooseBox(
  server: Server,
  { crop = [], area }: CaptureOptions,
  subjects: Subjects,
  topLevels: readonly Window[],
  framing: readonly Decoration[],
  marks: readonly Decoration[],
): Rect {
  const screen = server.root.outerRect;
  const names = typeof crop === 'string' ? [crop] : crop;
  const extents = (decorations: readonly Decoration[]): Rect[] =>
    decorations.filter(({ region }) => !region.isEmpty).map(({ region }) => region.extents);
  if (names.length > 0) {
    const cropped = intersectRects(names.map(subjects.boxOf).reduce(uniteRects), screen);
    if (!cropped) throw new InputError(`cannot crop to "${names.join('", "')}", which is off the screen`);
    return extents(marks)
      .filter((mark) => intersectRects(mark, cropped))
      .reduce(uniteRects, cropped);
  }
  const windows = topLevels.flatMap((window) => intersectRects(window.outerRect, screen) ?? []);
  if (area === 'screen' || windows.length === 0) return screen;
  return [...windows, ...extents(framing), ...extents(marks)].reduce(uniteRects);
}

/** Padding and frames can reach past the screen's edge, where the root's colour goes on. */
function readScreen(server: Server, box: Rect): Canvas {
  const visible = intersectRects(box, server.root.outerRect) as Rect;
  const data = server.colormaps.toRgba(visible);
  if (visible.width === box.width && visible.height === box.height) return new Canvas(box, data);
  const canvas = new Canvas(box);
  const level = server.options.rootBackground === 'white' ? 255 : 0;
  canvas.fill(regionOf(box).subtract(regionOf(visible)), [level, level, level, 255]);
  canvas.overlay({ ...visible, data }, visible);
  return canvas;
}

function enlarge({ box, data }: Canvas, scale: number): Uint8Array {
  if (scale === 1) return data;
  const source = pixelWords(data);
  const stride = box.width * scale;
  const target = new Int32Array(stride * box.height * scale);
  for (let y = 0; y < box.height; y++) {
    const row = y * scale * stride;
    for (let x = 0; x < stride; x++) target[row + x] = source[y * box.width + Math.floor(x / scale)];
    for (let copy = 1; copy < scale; copy++) target.copyWithin(row + copy * stride, row, row + stride);
  }
  return new Uint8Array(target.buffer);
}

function intoPicture(node: LayoutNode, box: Rect, scale: number): LayoutNode {
  return {
    ...node,
    x: (node.x - box.x) * scale,
    y: (node.y - box.y) * scale,
    width: node.width * scale,
    height: node.height * scale,
    borderWidth: node.borderWidth * scale,
    ...(node.needs && { needs: { width: node.needs.width * scale, height: node.needs.height * scale } }),
    children: node.children.map((child) => intoPicture(child, box, scale)),
  };
}
