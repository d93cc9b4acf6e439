import type { Size } from '../support/geometry.js';
import type { RectObject } from './rect-object.js';

/** The position is that of the border's outer corner, and the size is inside the border. */
export interface Geometry {
  x: number;
  y: number;
  width: number;
  height: number;
  borderWidth: number;
}

export const GEOMETRY_FIELDS = ['x', 'y', 'width', 'height', 'borderWidth'] as const;

/** The fields that are absent are to stay as they are. */
export interface GeometryRequest extends Partial<Geometry> {
  stackMode?: number;
  sibling?: RectObject;
  /** Ask what the answer would be, and change nothing. */
  queryOnly?: boolean;
}

/** A geometry is Xt's Almost: a compromise that would be granted. */
export type GeometryAnswer = 'yes' | 'no' | GeometryRequest;

/** After `yes` the manager has stored the child's new geometry; after `done` it has also configured the child. */
export type ManagerAnswer = GeometryAnswer | 'done';

/** A widget's view of a geometry that its parent intends. `no` means that it prefers what it has. */
export interface Preference extends Partial<Geometry> {
  readonly answer: 'yes' | 'no' | 'almost';
}

/** A number as C's unsigned 16-bit Dimension holds it. */
export function dimension(value: number): number {
  return value & 0xffff;
}

/** A number as C's signed 16-bit Position holds it. */
export function position(value: number): number {
  return (value << 16) >> 16;
}

/** Division as in C. */
export function quotient(dividend: number, divisor: number): number {
  return Math.trunc(dividend / divisor) | 0;
}

export function geometryOf({ x, y, width, height, borderWidth }: Geometry): Geometry {
  return { x, y, width, height, borderWidth };
}

/** Stores the fields that a request names. */
export function applyRequest(target: Geometry, request: GeometryRequest): void {
  for (const field of GEOMETRY_FIELDS) target[field] = request[field] ?? target[field];
}

/** Makes the fields that are there what C's types would hold. */
export function cutTo16Bits(geometry: Partial<Geometry>): void {
  for (const field of GEOMETRY_FIELDS) {
    const value = geometry[field];
    if (value !== undefined) geometry[field] = field === 'x' || field === 'y' ? position(value) : dimension(value);
  }
}

/** The usual reply to `queryGeometry` from a widget that wants one size. */
export function preferSize(widget: Size, intended: GeometryRequest, { width, height }: Size): Preference {
  if (intended.width === width && intended.height === height) return { answer: 'yes', width, height };
  return { answer: width === widget.width && height === widget.height ? 'no' : 'almost', width, height };
}

/** Puts a request to whoever decides the widget's geometry, and carries out a yes. */
export function negotiate(widget: RectObject, asked: GeometryRequest): ManagerAnswer {
  const request = { ...asked };
  cutTo16Bits(request);
  if (widget.beingDestroyed) return 'no';
  const before = geometryOf(widget);
  const changes = GEOMETRY_FIELDS.some((field) => (request[field] ?? before[field]) !== before[field]);
  if (!changes && request.stackMode === undefined) return 'yes';
  const { parent } = widget;
  let answer: ManagerAnswer = 'yes';
  if (widget.isShell()) answer = widget.manageOwnGeometry(request);
  else if (widget.managed && parent?.isComposite() && parent.isRealized)
    answer = parent.manageGeometry(widget, request);
  else if (!request.queryOnly) applyRequest(widget, request);
  if (answer === 'yes' && !request.queryOnly) widget.showGeometry(before, request);
  return answer;
}
