import type { Point, Size } from '../../support/geometry.js';
import type { RectObject } from '../../xt/rect-object.js';

/** The size that some rows take, and where each child lies. */
export interface Arrangement extends Size {
  readonly places: readonly Point[];
}

const MANY_CHILDREN = 200;

/** Lays a Box's children out in rows. */
export class BoxLayout {
  constructor(
    private readonly children: readonly RectObject[],
    private readonly hSpace: number,
    private readonly vSpace: number,
    /** No layout is narrower than this. */
    private readonly narrowest: number,
  ) {}

  /** As many rows as it takes. If a child is wider than `limit`, all the rows may be that wide. */
  wrapped(limit: number): Arrangement {
    const widestChild = this.children.reduce(
      (widest, child) => Math.max(widest, child.outerWidth + 2 * this.hSpace),
      0,
    );
    return this.rows(Math.max(limit, widestChild));
  }

  /** One row, unless that is wider than `room` and there is height to wrap it into. */
  inLine(room: Size, mayGrow: boolean): Arrangement {
    const line = this.rows(Number.POSITIVE_INFINITY);
    const first = mayGrow && this.children.length > 0 ? this.children[0].outerWidth + 2 * this.hSpace : 0;
    const limit = Math.max(room.width, this.narrowest, first);
    const staysInLine = line.width <= limit || line.height - 2 * this.vSpace >= room.height;
    return staysInLine ? line : this.squeezed(limit, room.height);
  }

  /** Narrows one row, a break at a time, down to `minWidth`, for as long as the result is lower than `height`. */
  squeezed(minWidth: number, height: number): Arrangement {
    let best = this.rows(Number.POSITIVE_INFINITY);
    let tooNarrow = minWidth - 1;
    while (best.width > minWidth && best.width - tooNarrow > 1) {
      // With very many children the breaks are too many to try, so the distance is halved.
      const width = this.children.length > MANY_CHILDREN ? (tooNarrow + best.width) >> 1 : best.width - 1;
      const trial = this.wrapped(width);
      if (trial.height < height && trial.width <= width) best = trial;
      else tooNarrow = width;
    }
    return best;
  }

  private rows(limit: number): Arrangement {
    const { hSpace, vSpace } = this;
    const places: Point[] = [];
    let [x, y, rowHeight, width] = [hSpace, vSpace, 0, this.narrowest];
    for (const { outerWidth, outerHeight } of this.children) {
      if (x > hSpace && x + outerWidth + hSpace > limit) [x, y, rowHeight] = [hSpace, y + rowHeight + vSpace, 0];
      places.push({ x, y });
      x += outerWidth + hSpace;
      width = Math.max(width, x);
      rowHeight = Math.max(rowHeight, outerHeight);
    }
    return { places, width: Math.max(1, width), height: Math.max(1, x > hSpace ? y + rowHeight + vSpace : y) };
  }
}
