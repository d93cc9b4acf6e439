import { enumType } from '../xt/types/basic.js';

export const justifyType = enumType('Justify', ['left', 'center', 'right']);
export const orientationType = enumType('Orientation', ['horizontal', 'vertical']);
export const shapeStyleType = enumType('ShapeStyle', ['rectangle', 'oval', 'ellipse', 'roundedRectangle']);
export const backingStoreType = enumType('BackingStore', ['notUseful', 'whenMapped', 'always', 'default']);
