import { CapStyle, type Display, ShapeKind } from '../client/index.js';
import type { Size } from '../support/geometry.js';
import type { Core } from '../xt/core.js';
import { XmuFillRoundedRectangle } from './rounded-rectangle.js';

export type ShapeStyle = 'rectangle' | 'oval' | 'ellipse' | 'roundedRectangle';

export const XmuShapeRectangle = 'rectangle';
export const XmuShapeOval = 'oval';
export const XmuShapeEllipse = 'ellipse';
export const XmuShapeRoundedRectangle = 'roundedRectangle';

const FULL_CIRCLE = 360 * 64;

interface Stencil extends Size {
  readonly display: Display;
  readonly mask: number;
  readonly gc: number;
  /** It is the outside of the border, as opposed to the inside. */
  readonly isOuter: boolean;
  readonly corner: Size;
}

const OUTLINES: Readonly<Record<Exclude<ShapeStyle, 'rectangle'>, (stencil: Stencil) => void>> = {
  oval({ display, mask, gc, width, height }) {
    const diameter = Math.min(width, height);
    const radius = diameter >> 1;
    display.changeGc(gc, { lineWidth: diameter, capStyle: CapStyle.Round });
    if (width < height) display.drawLine(mask, gc, radius, radius, radius, height - radius - 1);
    else display.drawLine(mask, gc, radius, radius, width - radius - 1, radius);
  },
  ellipse({ display, mask, gc, width, height, isOuter }) {
    if (!isOuter) return display.fillArcs(mask, gc, [0, 0, width, height, 0, FULL_CIRCLE]);
    display.changeGc(gc, { lineWidth: 2 });
    display.drawArcs(mask, gc, [1, 1, width - 2, height - 2, 0, FULL_CIRCLE]);
    display.fillArcs(mask, gc, [2, 2, width - 4, height - 4, 0, FULL_CIRCLE]);
  },
  roundedRectangle({ display, mask, gc, width, height, corner }) {
    XmuFillRoundedRectangle(display, mask, gc, 1, 1, width - 2, height - 2, corner.width, corner.height);
  },
};

/**
 * Cuts a widget's window and border to a shape. The corner's size is for rounded rectangles.
 * Returns false for a style that does not exist, or a widget that is not realized.
 */
export function XmuReshapeWidget(widget: Core, style: ShapeStyle, cornerWidth = 0, cornerHeight = 0): boolean {
  const { display, window, borderWidth } = widget;
  if (!window) return false;
  if (style === 'rectangle') {
    display.setShape(window, ShapeKind.Bounding, null);
    display.setShape(window, ShapeKind.Clip, null);
    return true;
  }
  if (!Object.hasOwn(OUTLINES, style)) return false;
  if (widget.width < 3 || widget.height < 3) return true;
  const corner = { width: cornerWidth, height: cornerHeight };
  const cut = (kind: number, size: Size, offset: number): void => {
    const mask = display.createPixmap(widget.outerWidth, widget.outerHeight, 1);
    const gc = display.createGc(mask.id, { foreground: 0 });
    display.fillRectangle(mask.id, gc, 0, 0, mask.width, mask.height);
    display.changeGc(gc, { foreground: 1 });
    OUTLINES[style]({ ...size, display, mask: mask.id, gc, corner, isOuter: kind === ShapeKind.Bounding });
    display.setShape(window, kind, mask, offset, offset);
    display.freeGc(gc);
    display.freePixmap(mask);
  };
  cut(ShapeKind.Bounding, { width: widget.outerWidth, height: widget.outerHeight }, -borderWidth);
  if (borderWidth > 0) cut(ShapeKind.Clip, { width: widget.width, height: widget.height }, 0);
  else display.setShape(window, ShapeKind.Clip, null);
  return true;
}
