// The requests that `Display` has no method for. Make them with `display.send(request, ...fields)`.

export { killClient, setCloseDownMode } from '../server/close-down.js';
export {
  allocColor,
  allocColorCells,
  allocColorPlanes,
  allocNamedColor,
  copyColormapAndFree,
  createColormap,
  freeColormap,
  freeColors,
  installColormap,
  lookupColor,
  queryColors,
  storeColors,
} from '../server/color/requests.js';
export { copyGC, setDashes } from '../server/drawing/gc-requests.js';
export { getImage, putImage } from '../server/drawing/images.js';
export { polyPoint } from '../server/drawing/shapes.js';
export { shapeRectangles } from '../server/extensions/shape.js';
export { listFonts } from '../server/fonts/requests.js';
export { bell } from '../server/input/controls.js';
export { getInputFocus, setInputFocus } from '../server/input/focus.js';
export {
  changeActivePointerGrab,
  grabKeyboard,
  grabPointer,
  ungrabKeyboard,
  ungrabPointer,
} from '../server/input/grab-requests.js';
export { warpPointer } from '../server/input/pointer-requests.js';
export { getWindowAttributes } from '../server/windows/attributes.js';
export { getGeometry, queryTree } from '../server/windows/queries.js';
export { reparentWindow } from '../server/windows/reparenting.js';
