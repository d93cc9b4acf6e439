import type { Font } from '../../formats/font.js';
import type { Region } from '../../raster/region.js';
import { depthMask } from '../../raster/surface.js';
import { type Rect, uniteRects } from '../../support/geometry.js';
import { Signal } from '../../support/signal.js';
import { FillStyle } from '../constants.js';
import type { Drawable } from '../drawable.js';
import type { Server } from '../server.js';
import { onScreen } from '../windows/layers.js';
import type { Window } from '../windows/window.js';
import type { GraphicsContext } from './graphics-context.js';
import { hasInk, isInRegion, stillShows, type TextCell, TextCells } from './text-cells.js';

const SPACE = 0x20;

/** A stretch of text on one baseline. */
export interface VisibleText {
  readonly text: string;
  /** On the screen, from the font's ascent to its descent. */
  readonly rect: Rect;
  /** The screen x at which each character starts, and last the one at which the text ends. */
  readonly edges: readonly number[];
  readonly window: Window;
}

/** Remembers the text drawn with core fonts, so that a test can find what a user reads. It is off at first. */
export class TextLog {
  /** A character's code and the name of the font that lacks it. It fires whether or not the log is on. */
  readonly missingGlyph = new Signal<[number, string]>();
  private cells: WeakMap<Drawable, TextCells> | undefined;

  constructor(private readonly server: Server) {}

  enable(): void {
    this.cells ??= new WeakMap();
  }

  /** The text whose pixels are on the screen now: parents' before their children's, then from top to bottom. */
  visible(): VisibleText[] {
    return this.server.root
      .subtree((child) => child.shows)
      .flatMap((window) =>
        [...(this.cells?.get(window)?.lines ?? [])]
          .sort(([a], [b]) => a - b)
          .flatMap(([baseline, line]) => readLine(window, baseline, line)),
      );
  }

  /** `gc` is left out for image text, which is always solid. */
  drawn(drawable: Drawable, font: Font, codes: ArrayLike<number>, x: number, y: number, gc?: GraphicsContext): void {
    if (this.missingGlyph.hasListeners) {
      for (let i = 0; i < codes.length; i++) if (!font.glyph(codes[i])) this.missingGlyph.emit(codes[i], font.name);
    }
    if (!this.cells) return;
    const stippledInk =
      gc && gc.fillStyle !== FillStyle.Solid ? (gc.foreground & depthMask(gc.depth)) >>> 0 : undefined;
    for (let i = 0, pen = x; i < codes.length; i++) {
      const glyph = font.shown(codes[i]);
      if (!glyph) continue;
      const code = font.glyph(codes[i]) ? codes[i] : font.defaultChar;
      this.add(drawable, y, { code, font, glyph, x: pen, stippledInk });
      pen += glyph.width;
    }
  }

  /** `region` of the target's surface has received the source's pixels from (dx, dy) back. */
  copied(source: Drawable, target: Drawable, region: Region, dx: number, dy: number): void {
    const lines = this.cells?.get(source)?.lines;
    if (!lines || region.isEmpty) return;
    const origin = region.translate(-dx, -dy);
    const moving = [...lines].map(([baseline, line]) => ({
      baseline,
      cells: line.filter((cell) => isInRegion(source, baseline, cell, origin)),
    }));
    this.cells?.get(target)?.remove(target, region);
    const right = source.originX + dx - target.originX;
    const down = source.originY + dy - target.originY;
    for (const { baseline, cells } of moving) {
      for (const cell of cells) this.add(target, baseline + down, { ...cell, x: cell.x + right });
    }
  }

  private add(drawable: Drawable, baseline: number, cell: TextCell): void {
    const { width } = cell.glyph;
    if (width <= 0 || cell.x + width <= 0 || cell.x >= drawable.width || baseline <= 0 || baseline > drawable.height)
      return;
    const cells = this.cells?.get(drawable) ?? new TextCells();
    this.cells?.set(drawable, cells);
    cells.add(baseline, cell);
  }
}

/** Joins a line's characters. A gap as wide as a space reads as one, and a wider gap with no spaces in it ends a run. */
function readLine(window: Window, baseline: number, line: readonly TextCell[]): VisibleText[] {
  const clip = onScreen(window, window.clip(false));
  const runs: { text: string; rect: Rect; edges: number[]; window: Window }[] = [];
  let spaces: TextCell[] = [];
  for (const cell of line) {
    if (!hasInk(cell)) spaces.push(cell);
    if (!hasInk(cell) || !isInRegion(window, baseline, cell, clip) || !stillShows(window, baseline, cell, clip))
      continue;
    const { font, glyph } = cell;
    const x = window.originX + cell.x;
    const rect = {
      x,
      y: window.originY + baseline - font.ascent,
      width: glyph.width,
      height: font.ascent + font.descent,
    };
    const spaceWidth = font.glyph(SPACE)?.width || glyph.width;
    const run = runs.at(-1);
    const gap = run ? x - run.rect.x - run.rect.width : 0;
    const unexplained = spaces.reduce((rest, space) => rest - space.glyph.width, gap);
    if (!run || unexplained > 1.5 * spaceWidth) {
      runs.push({ text: String.fromCharCode(cell.code), rect, edges: [x, x + glyph.width], window });
    } else {
      const count = spaces.length + (unexplained > spaceWidth / 2 ? 1 : 0);
      for (let left = count - 1; left >= 0; left--) run.edges.push(x - Math.round((gap * left) / count));
      run.text += ' '.repeat(count) + String.fromCharCode(cell.code);
      run.edges.push(x + glyph.width);
      run.rect = uniteRects(run.rect, rect);
    }
    spaces = [];
  }
  return runs;
}
