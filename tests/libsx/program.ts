import { libsx } from '../../src/libsx/index.js';
import { openScreen } from '../../src/screen/screen.js';
import { pixelAt } from '../support/scenes.js';

/** A libsx program that has opened its display. `calls` collects what the callbacks from `logger` are given. */
export function start(options = {}) {
  const screen = openScreen({ width: 640, height: 780, ...options });
  const sx = libsx(screen);
  sx.OpenDisplay(['demo']);
  const calls = [];
  return {
    screen,
    sx,
    calls,
    logger:
      (name) =>
      (_widget, ...args) =>
        calls.push([name, ...args]),
    show() {
      sx.ShowDisplay();
      sx.GetStandardColors();
      sx.CheckForEvent();
    },
    /** The colour that the user sees at a point of a widget, as `rrggbb`. */
    seen(widget, x, y) {
      const point = widget.toScreen(x, y);
      return pixelAt(screen.capture({ area: 'screen' }), point.x, point.y).slice(0, 6);
    },
    pixels: () => Buffer.from(screen.capture().data).toString('base64'),
  };
}

/** A program that shows one draw area. */
export function startDrawing(options = {}, size = 40) {
  const program = start(options);
  const { sx } = program;
  const area = sx.MakeDrawArea(size, size, null, null);
  program.show();
  /** A corner of the area, with # for what is not white. */
  function sketch(width, height) {
    const marks = Array.from(sx.GetImage(0, 0, width, height), (pixel) => (pixel === sx.WHITE ? '.' : '#'));
    return marks.join('').match(new RegExp(`.{${width}}`, 'g'));
  }
  return { ...program, area, sketch };
}
