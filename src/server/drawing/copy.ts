// ClearArea, CopyArea and CopyPlane.
import { blit, colorPlane, cropSurface } from '../../raster/paint/blit.js';
import { Region } from '../../raster/region.js';
import { depthMask } from '../../raster/surface.js';
import type { Client } from '../client.js';
import type { Drawable } from '../drawable.js';
import { checkEnum, XError } from '../errors.js';
import { expose, paintBackground } from '../windows/exposure.js';
import { Window } from '../windows/window.js';
import type { Drawing } from './drawing.js';
import { beginDrawing, getDrawable } from './graphics-context.js';
import { TextLog } from './text-log.js';

const COPY_AREA = 62;
const COPY_PLANE = 63;
const MAX_COORDINATE = 0x7fff;

/** X.Org reports a window's exposure of more rectangles than this as their bounding box. */
const MAX_EXPOSED_RECTS = 25;

/** A copy's geometry, in the coordinates of the target's surface. */
interface Transfer {
  /** From the source's surface to the target's. */
  readonly dx: number;
  readonly dy: number;
  /** The pixels that get a value. */
  readonly copied: Region;
  /** The pixels whose source is hidden or outside its drawable, before the target's clip. */
  readonly lost: Region;
}

function planTransfer(
  source: Drawable,
  target: Drawing,
  sourceX: number,
  sourceY: number,
  x: number,
  y: number,
  width: number,
  height: number,
): Transfer {
  const dx = target.originX + x - source.originX - sourceX;
  const dy = target.originY + y - source.originY - sourceY;
  const asked = Region.rect(source.originX + sourceX, source.originY + sourceY, width, height);
  const available = source.clip(target.includesInferiors);
  const copied = asked.intersect(available).translate(dx, dy).intersect(target.clip);
  if (Math.max(asked.right, asked.bottom) <= MAX_COORDINATE)
    return { dx, dy, copied, lost: asked.subtract(available).translate(dx, dy) };
  // X.Org's 16-bit coordinates wrap here. That empties the area, except where it needs no region to clip a pixmap.
  const isRead = !(source instanceof Window) && (source !== target.drawable || target.gc.clipMask !== undefined);
  const isWithin = (from: number, to: number, size: number): boolean =>
    from >= 0 && (to <= size || to > MAX_COORDINATE);
  const seemsWhole =
    isRead && isWithin(sourceX, asked.right, source.width) && isWithin(sourceY, asked.bottom, source.height);
  // If the move brings the far edges back into range, all of the target counts as lost.
  const isLost = !seemsWhole && Math.max(x + width, y + height) <= MAX_COORDINATE;
  return { dx, dy, copied: isRead ? copied : Region.EMPTY, lost: isLost ? asked.translate(dx, dy) : Region.EMPTY };
}

function exposeLost(client: Client, drawing: Drawing, lost: Region, majorOpcode: number): void {
  const { drawable, gc, originX, originY } = drawing;
  let exposed = lost.intersect(drawable.clip(drawing.includesInferiors));
  // X.Org leaves the clip origin out here.
  if (gc.clipMask && !exposed.isEmpty) exposed = exposed.intersect(gc.clipMask.translate(originX, originY));
  if (drawable instanceof Window && !exposed.isEmpty) {
    if (gc.graphicsExposures && exposed.boxes.length > MAX_EXPOSED_RECTS * 4) {
      const { x, y, width, height } = exposed.extents;
      exposed = Region.rect(x, y, width, height);
    }
    paintBackground(drawable, exposed.intersect(drawable.clip(false)));
  }
  if (!gc.graphicsExposures) return;
  const about = { window: drawable.id, majorOpcode, minorOpcode: 0 };
  if (exposed.isEmpty) client.send({ type: 'NoExpose', ...about });
  const rects = exposed.translate(-originX, -originY).rects();
  for (const [i, rect] of rects.entries()) {
    client.send({ type: 'GraphicsExpose', ...about, ...rect, count: rects.length - 1 - i });
  }
}

export function copyArea(
  client: Client,
  sourceId: number,
  targetId: number,
  gc: number,
  sourceX: number,
  sourceY: number,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const drawing = beginDrawing(client, targetId, gc);
  const source = getDrawable(client, sourceId);
  if (source.depth !== drawing.gc.depth) throw new XError('Match', sourceId, 'the drawables differ in depth');
  const { dx, dy, copied, lost } = planTransfer(source, drawing, sourceX, sourceY, x, y, width, height);
  blit(source.surface, drawing.surface, copied, dx, dy, drawing.mixer);
  client.server.part(TextLog).copied(source, drawing.drawable, copied, dx, dy);
  exposeLost(client, drawing, lost, COPY_AREA);
}

export function copyPlane(
  client: Client,
  sourceId: number,
  targetId: number,
  gc: number,
  sourceX: number,
  sourceY: number,
  x: number,
  y: number,
  width: number,
  height: number,
  plane: number,
): void {
  const drawing = beginDrawing(client, targetId, gc);
  const source = getDrawable(client, sourceId);
  if (plane & (plane - 1) || !(plane & depthMask(source.depth))) throw new XError('Value', plane);
  const { dx, dy, copied, lost } = planTransfer(source, drawing, sourceX, sourceY, x, y, width, height);
  if (!copied.isEmpty) {
    const box = copied.extents;
    const image = cropSurface(source.surface, box.x - dx, box.y - dy, box.width, box.height);
    const planes = depthMask(drawing.gc.depth);
    colorPlane(image, plane, drawing.gc.foreground & planes, drawing.gc.background & planes);
    blit(image, drawing.surface, copied, box.x, box.y, drawing.mixer);
    client.server.part(TextLog).copied(source, drawing.drawable, copied, dx, dy);
  }
  exposeLost(client, drawing, lost, COPY_PLANE);
}

/** A width or height of 0 reaches to the window's edge. */
export function clearArea(
  client: Client,
  windowId: number,
  x: number,
  y: number,
  width: number,
  height: number,
  exposures: boolean | number,
): void {
  const window = client.server.resources.get(Window, windowId);
  if (window.isInputOnly) throw new XError('Match', windowId, 'an InputOnly window has no pixels');
  checkEnum(Number(exposures), 1);
  const area = Region.rect(
    window.originX + x,
    window.originY + y,
    width || window.width - x,
    height || window.height - y,
  );
  const cleared = area.intersect(window.clip(false));
  if (cleared.isEmpty) return;
  if (exposures) expose(window, cleared);
  else paintBackground(window, cleared);
}
