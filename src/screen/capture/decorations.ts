// What a capture can add for documentation: title bars and numbered callouts.
import type { Font } from '../../formats/font.js';
import { Region } from '../../raster/region.js';
import { FontPath } from '../../server/fonts/font-path.js';
import type { Window } from '../../server/windows/window.js';
import { growRect, type Rect } from '../../support/geometry.js';
import { titleOf } from '../window-layout.js';
import { centredText, type Rgba, regionOf } from './canvas.js';

const FONT = '-misc-fixed-bold-r-normal--13-120-75-75-c-70-iso10646-1';
const TITLE_HEIGHT = 20;
const FRAME_COLOR: Rgba = [0x3b, 0x4a, 0x5e, 255];
const CALLOUT_COLOR: Rgba = [0xd1, 0x24, 0x2f, 255];
const CALLOUT_RADIUS = 10;
const WHITE: Rgba = [255, 255, 255, 255];

/** Decorations are painted in order. */
export interface Decoration {
  readonly region: Region;
  readonly color: Rgba;
}

/** A frame for each window that a window manager would frame, lying under the windows above it. */
export function frames(topLevels: readonly Window[], title: string | undefined): Decoration[] {
  const font = decorationFont();
  return topLevels.flatMap((window, index) => {
    if (window.overrideRedirect) return [];
    const inner = window.outerRect;
    const bar = { ...inner, y: inner.y - TITLE_HEIGHT, height: TITLE_HEIGHT };
    const outline = regionOf(growRect(inner, 1)).union(regionOf({ ...bar, x: bar.x - 1, width: bar.width + 2 }));
    const shown = topLevels
      .slice(index + 1)
      .reduce((region, above) => region.subtract(above.outerRegion()), outline.subtract(regionOf(inner)));
    const lettering = centredText(font, title ?? titleOf(window) ?? '', growRect(bar, -2));
    return [
      { region: shown, color: FRAME_COLOR },
      { region: lettering.intersect(shown), color: WHITE },
    ];
  });
}

/** A numbered disc on the top right corner of each box, where it hides the least of a label. */
export function callouts(boxes: readonly Rect[]): Decoration[] {
  const font = decorationFont();
  return boxes.flatMap(({ x, y, width }, index) => {
    const centre = { x: x + width, y, width: 0, height: 0 };
    return [
      { region: disc(centre, CALLOUT_RADIUS), color: WHITE },
      { region: disc(centre, CALLOUT_RADIUS - 1), color: CALLOUT_COLOR },
      { region: centredText(font, String(index + 1), growRect(centre, CALLOUT_RADIUS)), color: WHITE },
    ];
  });
}

function disc({ x, y }: Rect, radius: number): Region {
  return Region.fromRects(
    Array.from({ length: 2 * radius }, (_, row) => {
      const rise = row + 0.5 - radius;
      const reach = Math.round(Math.sqrt(radius * radius - rise * rise));
      return { x: x - reach, y: y - radius + row, width: 2 * reach, height: 1 };
    }),
  );
}

/** Always a bundled font, whatever the screen's own font path. */
function decorationFont(): Font {
  return new FontPath().open(FONT) as Font;
}
