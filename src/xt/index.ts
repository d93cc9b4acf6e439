// `xstill/xt`: what it takes to write a widget class.

export {
  CapStyle,
  type CrossingEvent,
  type DeviceEvent,
  type Display,
  EventMask,
  type EventOf,
  FillStyle,
  type GcValues,
  JoinStyle,
  LineStyle,
  type LoadedFont,
  type Pixmap,
  type PropertyValue,
  RasterOp,
  type Region,
  StateMask,
  type Timer,
  type WindowAttributes,
  type XEvent,
} from '../client/index.js';
export { InputError } from '../support/input-error.js';
export { Application, type ApplicationOptions } from './application.js';
export { Composite, Constraint } from './composite.js';
export { Core, type EventHandler } from './core.js';
export {
  applyRequest,
  type Geometry,
  type GeometryAnswer,
  type GeometryRequest,
  type ManagerAnswer,
  type Preference,
  preferSize,
} from './geometry.js';
export { type Change, type Description, type Requested, XtObject } from './object.js';
export { RectObject } from './rect-object.js';
export {
  type Callback,
  type CallbackList,
  type ConstraintInputs,
  type Inputs,
  type Resource,
  type ResourceOptions,
  type ResourceTable,
  type ResourceType,
  resource,
  type Values,
} from './resource.js';
export type { SelectionOwner, SelectionReceiver } from './selections.js';
export { type GrabKind, OverrideShell, Shell } from './shell.js';
export type { TranslationTable } from './translations/table.js';
export {
  booleanType,
  type CallbackResource,
  callbacks,
  dimensionType,
  enumType,
  floatType,
  functionType,
  integerType,
  intType,
  nullable,
  optionalStringType,
  pointerType,
  positionType,
  stringListType,
  stringType,
} from './types/basic.js';
export { bitmapType, type CursorValue, cursorType, fontType, pixelType, pixmapType } from './types/display.js';
export { siblingType, translationsType, type WidgetInput, widgetType } from './types/widget.js';
export {
  type Action,
  type Actions,
  type ClassDefinition,
  type ClassInfo,
  type Kit,
  type Subclass,
  subclass,
  type WidgetClass,
} from './widget-class.js';
export { ApplicationShell, gravityType, TopLevelShell, TransientShell, VendorShell, WMShell } from './wm-shells.js';
