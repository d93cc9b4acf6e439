// libsx's drawing calls as data, for the `draw` list of a DrawArea.

import type { Display } from '../../client/index.js';
import type { Point } from '../../support/geometry.js';
import { atPlace, didYouMean, InputError, type Place } from '../../support/input-error.js';
import {
  type Color,
  color,
  constant,
  coordinate,
  isMap,
  listOf,
  points,
  type Reader,
  text,
  within,
} from './arguments.js';
import { DRAW_MODES, LINE_STYLES, type Pen } from './pen.js';

type Parameters = Readonly<Record<string, Reader<unknown>>>;
type Effect = (pen: Pen, display: Display) => void;

interface Signature {
  readonly parameters: Parameters;
  bind(values: Readonly<Record<string, unknown>>): Effect;
}

function call<P extends Parameters>(
  parameters: P,
  run: (pen: Pen, values: { readonly [Name in keyof P]: ReturnType<P[Name]> }, display: Display) => void,
): Signature {
  return { parameters, bind: (values) => (pen, display) => run(pen, values as never, display) };
}

const POINT = { x: coordinate, y: coordinate };
const BOX = { ...POINT, width: coordinate, height: coordinate };
const CORNERS = { x1: coordinate, y1: coordinate, x2: coordinate, y2: coordinate };
const ARC = { ...BOX, angle1: coordinate, angle2: coordinate };

const setColor = call({ color }, (pen, values, display) => pen.change({ foreground: values.color(display) }));
const setFont = call({ font: text }, (pen, { font }, display) => pen.change({ font: display.loadFont(font) }));
const clear = call({}, (pen) => pen.clear());

function withPoints(run: (pen: Pen, points: Point[]) => void): Signature {
  const n: Reader<number | undefined> = (given, what) =>
    given === undefined ? given : within(0, 2 ** 31)(given, what);
  return call({ points, n }, (pen, values) => run(pen, firstPoints(values.points, values.n)));
}

/** The first `count` points, or all of them. */
export function firstPoints(all: readonly Point[], count = all.length): Point[] {
  if (count > all.length) throw new InputError(`${count} points are to be drawn, but the list has ${all.length}`);
  return all.slice(0, Math.max(count, 0));
}

function pixelsOf(colors: readonly Color[], display: Display): number[] {
  return colors.map((each) => each(display));
}

const CALLS: Readonly<Record<string, Signature>> = {
  SetColor: setColor,
  SetFgColor: setColor,
  SetBgColor: call({ color }, (pen, values, display) => pen.setBackground(values.color(display))),
  SetLineWidth: call({ width: within(0, 32767) }, (pen, { width }) => pen.change({ lineWidth: width })),
  SetLineStyle: call({ style: constant(LINE_STYLES) }, (pen, { style }) => pen.change({ lineStyle: style })),
  SetDrawMode: call({ mode: constant(DRAW_MODES) }, (pen, { mode }) => pen.change({ mode })),
  SetWidgetFont: setFont,
  SetFont: setFont,
  ClearDrawArea: clear,
  ClearDisplay: clear,
  DrawPixel: call(POINT, (pen, { x, y }) => pen.pixel(x, y)),
  DrawLine: call(CORNERS, (pen, { x1, y1, x2, y2 }) => pen.line(x1, y1, x2, y2)),
  DrawPolyline: withPoints((pen, corners) => pen.polyline(corners)),
  DrawFilledPolygon: withPoints((pen, corners) => pen.filledPolygon(corners)),
  DrawBox: call(BOX, (pen, box) => pen.box(box)),
  DrawFilledBox: call(BOX, (pen, box) => pen.filledBox(box)),
  DrawArc: call(ARC, (pen, arc) => pen.arc(arc, arc.angle1, arc.angle2)),
  DrawFilledArc: call(ARC, (pen, arc) => pen.filledArc(arc, arc.angle1, arc.angle2)),
  DrawText: call({ string: text, ...POINT }, (pen, { string, x, y }) => pen.text(string, x, y)),
  DrawImage: call({ data: listOf(color), ...BOX }, (pen, image, display) =>
    pen.image(pixelsOf(image.data, display), image),
  ),
  DrawBitmap: call({ data: listOf(within(0, 255)), ...BOX }, (pen, bitmap) => pen.bitmap(bitmap.data, bitmap)),
  ScrollDrawArea: call({ dx: coordinate, dy: coordinate, ...CORNERS }, (pen, { dx, dy, x1, y1, x2, y2 }) =>
    pen.scroll(dx, dy, { x: x1, y: y1 }, { x: x2, y: y2 }),
  ),
};

/** `{ DrawLine: [0, 0, 9, 9] }`, `['DrawLine', 0, 0, 9, 9]` or `'DrawLine(0, 0, 9, 9)'`. */
export type DrawCallInput = string | readonly unknown[] | Readonly<Record<string, unknown>> | DrawCall;

/** One checked call. What can only fail as it draws, such as a font's name, fails at the call's place too. */
export class DrawCall {
  private readonly effect: Effect;

  constructor(
    given: unknown,
    private readonly place?: Place,
  ) {
    this.effect = atPlace(place, () => bindCall(...splitCall(given)));
  }

  /** @internal */
  run(pen: Pen, display: Display): void {
    atPlace(this.place, () => this.effect(pen, display));
  }
}

/** The name, and the arguments as a list or by their names. */
function splitCall(given: unknown): [name: string, args: unknown] {
  if (Array.isArray(given)) return [text(given[0], "a call's name"), given.slice(1)];
  if (isMap(given)) {
    const [first, second] = Object.entries(given);
    if (second) throw new InputError(`a call does one thing; start "${second[0]}" with a dash`);
    if (first) return [first[0], first[1] ?? []];
  }
  const written = typeof given === 'string' && /^\s*(\w+)\s*(?:\((.*)\)\s*;?|(.*))\s*$/s.exec(given);
  if (!written) throw new InputError('a drawing call looks like "DrawLine: [0, 0, 9, 9]"');
  const words = (written[2] ?? written[3]).match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? [];
  return [written[1], words.map((word) => word.replace(/^(["'])(.*)\1$/s, '$2'))];
}

function bindCall(name: string, args: unknown): Effect {
  if (!Object.hasOwn(CALLS, name)) {
    const names = Object.keys(CALLS);
    throw new InputError(
      `unknown drawing call "${name}"${didYouMean(name, names) || `; use one of ${names.join(', ')}`}`,
    );
  }
  const { parameters, bind } = CALLS[name];
  const names = Object.keys(parameters);
  const named = isMap(args) && !(names[0] === 'color' && !('color' in args)) ? args : byPosition(name, names, args);
  const stray = Object.keys(named).find((key) => !names.includes(key));
  if (stray) throw new InputError(`${name} has no argument "${stray}"; it takes ${names.join(', ') || 'none'}`);
  return bind(Object.fromEntries(names.map((key) => [key, parameters[key](named[key], `${key} of ${name}`)])));
}

function byPosition(name: string, names: readonly string[], args: unknown): Record<string, unknown> {
  const list = Array.isArray(args) ? args : [args];
  if (names[0] === 'color') return { color: list };
  if (names[0] === 'points') {
    const isAsInC = Array.isArray(list[0]) && list.length <= 2 && typeof list[1] !== 'object';
    return isAsInC ? { points: list[0], n: list[1] } : { points: list };
  }
  if (list.length !== names.length) {
    const wanted = names.length === 0 ? 'no arguments' : `${names.length} (${names.join(', ')})`;
    throw new InputError(`${name} takes ${wanted}, but has ${list.length}`);
  }
  return Object.fromEntries(names.map((key, index) => [key, list[index]]));
}
