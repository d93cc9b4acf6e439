import {
  described,
  flag,
  integer,
  list,
  number,
  oneOf,
  oneOrMore,
  record,
  scalar,
  shortOrLong,
  text,
} from '../document/values.js';

export const coordinate = integer(-32768, 32767);
export const dimension = integer(1, 32767);

const rectangle = record({ x: coordinate, y: coordinate, width: dimension, height: dimension }, [
  'x',
  'y',
  'width',
  'height',
]);

const frame = scalar({ type: ['boolean', 'string'] }, 'true, false or a title', ({ text: title }) =>
  /^(true|false)$/i.test(title) ? title.toLowerCase() === 'true' : title,
);

/** The keys of a `snapshot`, apart from its name. */
export const SNAPSHOT_OPTIONS = {
  area: described('The box around all windows, or the whole screen.', oneOf(['windows', 'screen'])),
  crop: described('Widgets or windows to crop to.', oneOrMore(text)),
  padding: described('Pixels to add on every side.', integer(0, 4096)),
  scale: described('Picture pixels for each screen pixel.', integer(1, 64)),
  transparent: described('Make everything outside the windows transparent.', flag),
  frame: described('Draw title bars: true, or the title.', frame),
  pointer: described('Draw the pointer.', flag),
  callouts: described('Widgets to number, in order.', list(text)),
  mask: described('Widgets and rectangles that the comparison ignores.', oneOrMore(shortOrLong(text, rectangle))),
  maxPixels: described('How many pixels may differ.', integer(0, 2 ** 30)),
  maxRatio: described('What share of the pixels may differ.', number(0, 1)),
  threshold: described("pixelmatch's threshold, under which a pixel counts as the same.", number(0, 1)),
};
