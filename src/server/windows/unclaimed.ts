import { Region } from '../../raster/region.js';

/** The bits of a word, whose first pixel is `start`, for the pixels from `left` up to `right`. */
function maskOf(start: number, left: number, right: number): number {
  return (left > start ? -1 << (left - start) : -1) & (right < start + 32 ? ~(-1 << (right - start)) : -1);
}

/**
 * The pixels of an area that no window has taken yet, as one bit each. Taking a window's part costs time for that
 * window's size alone, where a region would cost time for all the windows before it.
 */
export class Unclaimed {
  /** Row by row over the area's extents. A word's lowest bit is its leftmost pixel. */
  private readonly words: Int32Array;
  private readonly stride: number;

  constructor(private readonly area: Region) {
    this.stride = (area.right - area.left + 31) >> 5;
    this.words = new Int32Array(this.stride * (area.bottom - area.top));
    this.mark(area, true);
  }

  get rest(): Region {
    return this.within(this.area);
  }

  /** Takes what is left of `outline`, and returns it. */
  claim(outline: Region): Region {
    const share = this.within(outline).intersect(outline);
    this.mark(share, false);
    return share;
  }

  /** Takes what is left of `outline`. */
  remove(outline: Region): void {
    this.mark(outline, false);
  }

  private mark({ boxes }: Region, isFree: boolean): void {
    const { area, words, stride } = this;
    for (let i = 0; i < boxes.length; i += 4) {
      const left = Math.max(boxes[i], area.left) - area.left;
      const right = Math.min(boxes[i + 2], area.right) - area.left;
      const top = Math.max(boxes[i + 1], area.top) - area.top;
      const bottom = Math.min(boxes[i + 3], area.bottom) - area.top;
      for (let start = left & ~31; start < right; start += 32) {
        const mask = maskOf(start, left, right);
        for (let y = top, at = top * stride + (start >> 5); y < bottom; y++, at += stride) {
          words[at] = isFree ? words[at] | mask : words[at] & ~mask;
        }
      }
    }
  }

  /** What is left inside the extents of a region. */
  private within(extents: Region): Region {
    const { area, words, stride } = this;
    const left = Math.max(extents.left, area.left) - area.left;
    const right = Math.min(extents.right, area.right) - area.left;
    return Region.fromRows(Math.max(extents.top, area.top), Math.min(extents.bottom, area.bottom), (y, edges) => {
      const row = (y - area.top) * stride;
      let start = left & ~31;
      for (; start < right; start += 32) {
        const word = words[row + (start >> 5)] & maskOf(start, left, right);
        // A bit is set where a pixel differs from the one on its left.
        for (let turns = word ^ ((word << 1) | (edges.length & 1)); turns !== 0; turns &= turns - 1) {
          edges.push(area.left + start + 31 - Math.clz32(turns & -turns));
        }
      }
      if (edges.length & 1) edges.push(area.left + start);
    });
  }
}
