// The `displayList` resource: drawing commands in a string, as the Xaw manual page describes them.

import { CoordinateMode, type GcValues, NONE, type Pixmap, RasterOp, type Region } from '../../client/index.js';
import { setDashes } from '../../client/requests.js';
import type { Rect, Size } from '../../support/geometry.js';
import { didYouMean, InputError } from '../../support/input-error.js';
import type { Core } from '../../xt/core.js';
import { position, quotient } from '../../xt/geometry.js';
import type { XtObject } from '../../xt/object.js';
import { type ResourceType, resource } from '../../xt/resource.js';
import {
  booleanType,
  dimensionType,
  enumType,
  expected,
  integerType,
  intType,
  positionType,
} from '../../xt/types/basic.js';
import { bitmapType, fontType, pixelType, pixmapType } from '../../xt/types/display.js';

/** One run of a list on a widget. */
interface Canvas {
  readonly widget: Core;
  readonly gc: number;
  readonly area: Region | undefined;
  mode: number;
}

type Step = (canvas: Canvas) => void;

/** Checks a command's arguments, and returns what it does. */
type Command = (args: readonly string[], owner: XtObject) => Step;

export class DisplayList {
  /** As in libXaw, what the commands set in it lasts into the next run, on any widget that has this list. */
  gc: number | undefined;

  constructor(
    readonly text: string,
    readonly steps: readonly Step[],
  ) {}
}

/** `5` counts from the near edge, `-5` from the far one, and `1/3` is a share of the size. */
function coordinate(text: string): (size: number) => number {
  const [, side, numerator, denominator] = /^([-+]?)([-+]?\d{1,5})(?:\/(\d{1,5}))?$/.exec(text) ?? [];
  if (!numerator) throw expected('a coordinate such as 5, -5 or 1/3', text);
  // libXaw reads no share after a sign.
  if (side) return (size) => position(side === '-' ? size - Number(numerator) : Number(numerator));
  return (size) => position(denominator ? quotient(size * Number(numerator), Number(denominator)) : Number(numerator));
}

/** `least` coordinates, or with `step` any number more in groups of that many. */
function coordinates(args: readonly string[], least: number, step = 0): (size: Size) => number[] {
  if (args.length < least || (step ? args.length % step !== 0 : args.length > least)) {
    throw new InputError(`it takes ${least} coordinates${step ? ` or more, in groups of ${step}` : ''}`);
  }
  const parsed = args.map(coordinate);
  return ({ width, height }) => parsed.map((place, index) => place(index % 2 ? height : width));
}

function spanned([x, y, right, bottom]: readonly number[]): Rect {
  return { x, y, width: right - x, height: bottom - y };
}

function drawing(least: number, step: number, draw: (canvas: Canvas, points: number[]) => void): Command {
  return (args) => {
    const points = coordinates(args, least, step);
    return (canvas) => draw(canvas, points(canvas.widget));
  };
}

function rectangle(method: 'drawRectangle' | 'fillRectangle'): Command {
  return drawing(4, 0, ({ widget, gc }, points) => {
    const { x, y, width, height } = spanned(points);
    widget.display[method](widget.window, gc, x, y, width, height);
  });
}

function arc(method: 'drawArcs' | 'fillArcs'): Command {
  return (args, owner) => {
    const [start = 0, extent = 360] = args.slice(4).map((angle) => positionType.convert(angle, owner));
    return drawing(4, 0, ({ widget, gc }, points) => {
      const { x, y, width, height } = spanned(points);
      widget.display[method](widget.window, gc, [x, y, width, height, 64 * start, 64 * extent]);
    })(args.slice(0, 4), owner);
  };
}

function text(method: 'drawString' | 'drawImageString'): Command {
  return (args, owner) =>
    drawing(2, 0, ({ widget, gc }, [x, y]) =>
      widget.display[method](widget.window, gc, x, y, (args[2] ?? '').slice(0, 255)),
    )(args.slice(0, 2), owner);
}

/** The arguments are a picture or `.` for the window, a place, and perhaps an end and a place in the source. */
function copy(type: ResourceType<Pixmap | null>, { masked = false } = {}): Command {
  return ([name = '', ...args], owner) => {
    const picture = name === '.' ? null : owner.app.convert(type, name, owner);
    return drawing(2, 2, ({ widget, gc }, [x, y, right, bottom, sourceX = 0, sourceY = 0]) => {
      const { display, window } = widget;
      const { width, height } = right === undefined ? (picture ?? widget) : spanned([x, y, right, bottom]);
      const from = { x: sourceX, y: sourceY, width, height };
      if (masked) display.changeGc(gc, { clipMask: picture?.mask?.id ?? NONE, clipXOrigin: x, clipYOrigin: y });
      if (picture && picture.depth !== widget.depth) display.copyPlane(picture.id, window, gc, from, x, y);
      else display.copyArea(picture?.id ?? window, window, gc, from, x, y);
      if (masked) display.changeGc(gc, { clipMask: NONE });
    })(args.slice(0, 6), owner);
  };
}

function setting<Value>(type: ResourceType<Value>, values: (value: Value) => GcValues): Command {
  return ([word = ''], owner) => {
    const change = values(owner.app.convert(type, word, owner));
    return ({ widget, gc }) => widget.display.changeGc(gc, change);
  };
}

/** The words are in the order of the protocol's values. */
function choice(name: keyof GcValues, words: string): Command {
  const list = words.split(' ');
  return setting(enumType(name, list), (word) => ({ [name]: list.indexOf(word) }));
}

function picture(name: keyof GcValues, type: ResourceType<Pixmap | null>, isBitmap: boolean): Command {
  return setting(type, (pixmap) => {
    const chosen = isBitmap && pixmap?.depth !== 1 ? pixmap?.mask : pixmap;
    if (!chosen) throw new InputError(`it takes ${isBitmap ? 'a bitmap' : 'a picture'}`);
    return { [name]: chosen.id };
  });
}

function origin(x: keyof GcValues, y: keyof GcValues): Command {
  return drawing(2, 0, ({ widget, gc }, point) => widget.display.changeGc(gc, { [x]: point[0], [y]: point[1] }));
}

function absolute({ mode }: Canvas, points: number[]): number[] {
  for (let at = 2; mode === CoordinateMode.Previous && at < points.length; at++) points[at] += points[at - 2];
  return points;
}

const dashType = integerType('Dash', 1, 255);
const modeType = enumType('CoordinateMode', ['modeorigin', 'previous']);

/** Each command under all its names. */
const COMMANDS: Readonly<Record<string, Command>> = {
  'arc-mode': choice('arcMode', 'chord pieslice'),
  'cap-style': choice('capStyle', 'notlast butt round projecting'),
  'fill-rule': choice('fillRule', 'evenodd winding'),
  'fill-style': choice('fillStyle', 'solid tiled stippled opaquestippled'),
  function: choice('function', Object.keys(RasterOp).join(' ').toLowerCase()),
  'join-style': choice('joinStyle', 'miter round bevel'),
  'line-style': choice('lineStyle', 'solid onoffdash doubledash'),
  'subwindow-mode': choice('subwindowMode', 'clipbychildren includeinferiors'),
  'foreground fg': setting(pixelType, (foreground) => ({ foreground })),
  'background bg': setting(pixelType, (background) => ({ background })),
  font: setting(fontType, ({ id }) => ({ font: id })),
  'line-width': setting(dimensionType, (lineWidth) => ({ lineWidth })),
  'plane-mask': setting(intType, (mask) => ({ planeMask: mask >>> 0 })),
  exposures: setting(booleanType, (graphicsExposures) => ({ graphicsExposures })),
  tile: picture('tile', pixmapType, false),
  stipple: picture('stipple', bitmapType, true),
  'clip-mask': picture('clipMask', bitmapType, true),
  'clip-origin': origin('clipXOrigin', 'clipYOrigin'),
  'ts-origin': origin('tileStippleXOrigin', 'tileStippleYOrigin'),
  'clip-rects clip-rectangles': drawing(4, 4, ({ widget, gc }, points) => {
    const rects = Array.from({ length: points.length / 4 }, (_, index) =>
      spanned(points.slice(4 * index, 4 * index + 4)),
    );
    widget.display.setClipRectangles(gc, rects);
  }),
  mask:
    () =>
    ({ widget, gc, area }) =>
      area && widget.display.setClipRectangles(gc, area.rects()),
  umask:
    () =>
    ({ widget, gc }) =>
      widget.display.changeGc(gc, { clipMask: NONE }),
  dashes(args, owner) {
    const dashes = (args.length > 0 ? args : ['']).map((length) => dashType.convert(length, owner));
    return ({ widget, gc }) => widget.display.send(setDashes, gc, 0, dashes);
  },
  'coord-mode'([word], owner) {
    const mode = modeType.convert(word, owner) === 'previous' ? CoordinateMode.Previous : CoordinateMode.Origin;
    return (canvas) => Object.assign(canvas, { mode });
  },
  // It is a hint about a polygon, and changes no pixel.
  'shape-mode': () => () => {},
  'line draw-line': drawing(4, 0, ({ widget, gc }, points) => widget.display.drawSegments(widget.window, gc, points)),
  'segments draw-segments': drawing(4, 4, ({ widget, gc }, points) =>
    widget.display.drawSegments(widget.window, gc, points),
  ),
  'lines draw-lines': drawing(4, 2, ({ widget, gc, mode }, points) =>
    widget.display.drawLines(widget.window, gc, points, mode),
  ),
  'point draw-point points draw-points': drawing(2, 2, (canvas, points) =>
    canvas.widget.display.drawPoints(canvas.widget.window, canvas.gc, absolute(canvas, points)),
  ),
  'fill-poly fill-polygon': drawing(4, 2, (canvas, points) =>
    canvas.widget.display.fillPolygon(canvas.widget.window, canvas.gc, absolute(canvas, points)),
  ),
  'draw-rect draw-rectangle': rectangle('drawRectangle'),
  'fill-rect fill-rectangle': rectangle('fillRectangle'),
  'draw-arc': arc('drawArcs'),
  'fill-arc': arc('fillArcs'),
  'draw-string': text('drawString'),
  'paint-string': text('drawImageString'),
  image: copy(pixmapType, { masked: true }),
  'copy-area': copy(pixmapType),
  'copy-plane': copy(bitmapType),
};

function parseCommand(source: string, owner: XtObject): Step {
  const [, name, rest] = /^(?:xlib:)?(\S*)\s*(.*)$/s.exec(source) ?? [];
  const [, command] = Object.entries(COMMANDS).find(([names]) => names.split(' ').includes(name)) ?? [];
  if (!command)
    throw new InputError(`unknown command "${name}"${didYouMean(name, Object.keys(COMMANDS).join(' ').split(' '))}`);
  const args = [...rest.matchAll(/"((?:\\.|[^"\\])*)"|[^,\s](?:[^,]*[^,\s])?/g)].map(
    ([plain, quoted]) => quoted?.replace(/\\(.)/g, '$1') ?? plain,
  );
  try {
    return command(args, owner);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

const displayListType: ResourceType<DisplayList | null, string | DisplayList | null> = {
  name: 'XawDisplayList',
  form: 'text',
  cached: true,
  convert(given, owner) {
    if (given === null || given instanceof DisplayList) return given;
    if (typeof given !== 'string') throw expected('drawing commands', given);
    const commands = (given.match(/(?:"(?:\\.|[^"\\])*"|[^;\n])+/g) ?? []).map((command) => command.trim());
    return new DisplayList(
      given,
      commands.filter(Boolean).map((command) => parseCommand(command, owner)),
    );
  },
  format: (list) => list?.text ?? '',
};

export const DISPLAY_LIST = resource(
  displayListType,
  'DisplayList',
  null,
  'Drawing commands that decorate it, joined by semicolons.',
);

/** Runs a widget's display list, if it has one. `area` is what `mask` clips to. */
export function decorate(widget: Core & { readonly displayList: DisplayList | null }, area?: Region): void {
  const { display, displayList, window } = widget;
  if (!displayList || !window) return;
  displayList.gc ??= display.createGc(display.root);
  const canvas = { widget, area, gc: displayList.gc, mode: CoordinateMode.Origin };
  for (const step of displayList.steps) step(canvas);
}
