import type { Point, Size } from '../../support/geometry.js';

/** A Panner as a small map of its canvas, with the slider on it as a knob. Places count from inside the internal space. */
export class PannerMap {
  place: Point = { x: 0, y: 0 };
  size: Size = { width: 0, height: 0 };
  /** The map's pixels for one of the canvas's. */
  private scale: Point = { x: 1, y: 1 };

  /** `bias` is added to the map's sides. */
  fit(map: Size, canvas: Size, bias: number): void {
    this.scale = { x: (map.width + bias) / canvas.width, y: (map.height + bias) / canvas.height };
  }

  /** Towards the map, pixels are cut. */
  toMap({ x, y }: Point): Point {
    return { x: Math.trunc(x * this.scale.x), y: Math.trunc(y * this.scale.y) };
  }

  /** Back on the canvas they are rounded. */
  get placeOnCanvas(): Point {
    const { place, scale } = this;
    return { x: Math.trunc(place.x / scale.x + 0.5), y: Math.trunc(place.y / scale.y + 0.5) };
  }

  /** The nearest place at which the knob lies in `room`. One that is too large keeps to the far edges. */
  within(room: Size, { x, y }: Point): Point {
    const { width, height } = this.size;
    return { x: Math.min(Math.max(0, x), room.width - width), y: Math.min(Math.max(0, y), room.height - height) };
  }
}
