import { Region } from '../../raster/region.js';
import type { Client } from '../client.js';
import { checkFlag, type Flag, XError } from '../errors.js';
import { expose, paintBackground } from './painting.js';
import { Window } from './window.js';

/** A width or height of 0 reaches to the window's edge. */
export function clearArea(
  client: Client,
  exposures: Flag,
  windowId: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const window = client.server.resources.get(Window, windowId);
  if (window.isInputOnly) throw new XError('Match', 0, 'an InputOnly window has nothing to clear');
  const clear = checkFlag(exposures) ? expose : paintBackground;
  const box = Region.rect(
    window.originX + x,
    window.originY + y,
    width || window.width - x,
    height || window.height - y,
  );
  clear(window, box.intersect(window.clip(false)));
}
