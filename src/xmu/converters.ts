import { callbacks, enumType, integerType } from '../xt/types/basic.js';
import { cursorType } from '../xt/types/display.js';
import { gravityType } from '../xt/wm-shells.js';

export const justifyType = enumType('Justify', ['left', 'center', 'right']);
export const orientationType = enumType('Orientation', ['horizontal', 'vertical']);
export const shapeStyleType = enumType('ShapeStyle', ['rectangle', 'oval', 'ellipse', 'roundedRectangle']);
export const backingStoreType = enumType('BackingStore', ['notUseful', 'whenMapped', 'always', 'default']);

const SIDES = {
  top: 'north',
  left: 'west',
  right: 'east',
  bottom: 'south',
  unmap: 'forget',
  unmapGravity: 'forget',
} as const;

/** The Intrinsics' words for gravity, the names of the four sides, and `null` for `forget`. */
export const sideGravityType: typeof gravityType = {
  ...gravityType,
  convert(given, widget) {
    const side = Object.entries(SIDES).find(([word]) => word.toLowerCase() === String(given).trim().toLowerCase());
    return gravityType.convert(side?.[1] ?? given ?? 'forget', widget);
  },
};

const wholeType = integerType('Long', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

/** As with C's `%ld`, whatever follows the digits is passed over. */
export const longType: typeof wholeType = {
  ...wholeType,
  convert: (given, widget) =>
    wholeType.convert(typeof given === 'string' ? (/^\s*[-+]?\d+/.exec(given)?.[0] ?? given) : given, widget),
};

/** `app.cursorId(value, foreground, background)` gives the cursor in the widget's own colours. */
export const colorCursorType: typeof cursorType = { ...cursorType, name: 'ColorCursor' };

export const callbackListType = callbacks<unknown>('').type;
