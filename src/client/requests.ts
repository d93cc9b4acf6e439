// The requests that `Display` has no method for. Make them with `display.send(request, ...fields)`.

export { killClient, setCloseDownMode } from '../server/close-down.js';
export {
  allocColor,
  allocColorCells,
  allocNamedColor,
  createColormap,
  freeColormap,
  freeColors,
  installColormap,
  storeColors,
} from '../server/color/requests.js';
export { copyGC, setDashes } from '../server/drawing/gc-requests.js';
export { bell } from '../server/input/controls.js';
export { setInputFocus } from '../server/input/focus.js';
export {
  changeActivePointerGrab,
  grabPointer,
  ungrabPointer,
} from '../server/input/grab-requests.js';
export { getWindowAttributes } from '../server/windows/attributes.js';
export { getGeometry, queryTree } from '../server/windows/queries.js';
