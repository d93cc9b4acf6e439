// What a client may know of the protocol, so that the rooms above need nothing from server/.

export { Region } from '../raster/region.js';
export type { Timer } from '../server/clock.js';
export type { Visual } from '../server/color/screen-format.js';
export * from '../server/constants.js';
export type { GcValues } from '../server/drawing/gc-requests.js';
export { XError } from '../server/errors.js';
export type { CrossingEvent, DeviceEvent, EventOf, XEvent } from '../server/events.js';
export type { WindowAttributes } from '../server/windows/attributes.js';
export type { WindowChanges } from '../server/windows/configure.js';
export { CURSOR_NAMES, cursorIndex } from './cursor-names.js';
export { checkCursor, createCursorFrom } from './cursors.js';
export { Display } from './display.js';
export { parseGeometry } from './geometry-spec.js';
export { keysymCases, keysymFromName, keysymName, keysymNames, keysymToCodePoint } from './keys/index.js';
export { LoadedFont } from './loaded-font.js';
export { Pixmap } from './pixmap.js';
export { decodeTextProperty, type PropertyValue, textProperty } from './property-values.js';
