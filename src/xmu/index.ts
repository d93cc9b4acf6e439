// `xstill/xmu`: the Xmu utilities, under their C names.

export { cursorIndex as XmuCursorNameToIndex, type Visual, XError } from '../client/index.js';
export { bitmapType as XmuCvtStringToBitmap, cursorType as XmuCvtStringToCursor } from '../xt/types/display.js';
export { siblingType as XmuCvtStringToWidget, siblingType as XmuNewCvtStringToWidget } from '../xt/types/widget.js';
export * from './atoms.js';
export * from './bitmaps.js';
export * from './close-hooks.js';
export * from './colormaps/allocation.js';
export * from './colormaps/cells.js';
export {
  ReleaseByFreeingColormap,
  XA_RGB_BEST_MAP,
  XA_RGB_BLUE_MAP,
  XA_RGB_DEFAULT_MAP,
  XA_RGB_GRAY_MAP,
  XA_RGB_GREEN_MAP,
  XA_RGB_RED_MAP,
  XGetRGBColormaps,
  type XStandardColormap,
} from './colormaps/description.js';
export * from './colormaps/standard.js';
export * from './compound-text/data.js';
export * from './compound-text/parser.js';
export {
  backingStoreType as XmuCvtStringToBackingStore,
  callbackListType as XmuCvtFunctionToCallback,
  colorCursorType as XmuCvtStringToColorCursor,
  justifyType as XmuCvtStringToJustify,
  longType as XmuCvtStringToLong,
  orientationType as XmuCvtStringToOrientation,
  shapeStyleType as XmuCvtStringToShapeStyle,
  sideGravityType as XmuCvtStringToGravity,
} from './converters.js';
export * from './display-queue.js';
export { _XEditResCheckMessages } from './editres/participation.js';
export * from './errors.js';
export * from './initializers.js';
export * from './key-lookups.js';
export * from './latin1.js';
export * from './logo.js';
export * from './reshape.js';
export * from './rounded-rectangle.js';
export * from './standard-selection.js';
export * from './stipple.js';
export * from './widget-nodes.js';
export * from './windows.js';
