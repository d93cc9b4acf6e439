import type { Size } from '../../support/geometry.js';
import type { Geometry } from '../../xt/geometry.js';

/** Which part of a canvas shows. Its fields are a Panner's resources, so one can be set from it. */
export interface PannerReport {
  readonly sliderX: number;
  readonly sliderY: number;
  readonly sliderWidth: number;
  readonly sliderHeight: number;
  readonly canvasWidth: number;
  readonly canvasHeight: number;
}

/** The report for a child that is seen through a smaller window. */
export function reportView(window: Size, child: Geometry): PannerReport {
  return {
    sliderX: 0 - child.x,
    sliderY: 0 - child.y,
    sliderWidth: window.width,
    sliderHeight: window.height,
    canvasWidth: child.width,
    canvasHeight: child.height,
  };
}

/** A panner's own values. */
export function reportOf(panner: PannerReport): PannerReport {
  const { sliderX, sliderY, sliderWidth, sliderHeight, canvasWidth, canvasHeight } = panner;
  return { sliderX, sliderY, sliderWidth, sliderHeight, canvasWidth, canvasHeight };
}
