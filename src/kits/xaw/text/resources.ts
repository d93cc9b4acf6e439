import { type Resource, type ResourceType, resource } from '../../../xt/resource.js';
import {
  booleanType,
  callbacks,
  enumType,
  integerType,
  positionType,
  stringListType,
} from '../../../xt/types/basic.js';
import type { SelectType } from './selector.js';
import { SINK_RESOURCES } from './sink.js';
import { SOURCE_RESOURCES } from './source.js';

/** What `positionCallback` gets. Lines count from 1 and columns from 0. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
  readonly insertPosition: number;
  readonly lastPosition: number;
  readonly overwrites: boolean;
}

const textPositionType = integerType('TextPosition', 0, 2 ** 31 - 1);
const scrollModeType = enumType('ScrollMode', ['never', 'whenNeeded', 'always'], { false: 'never', true: 'always' });
const wrapModeType = enumType('WrapMode', ['never', 'line', 'word']);
// `*resize: false` is written for Labels, and reaches here too.
const resizeModeType = enumType('ResizeMode', ['never', 'width', 'height', 'both'], { false: 'never', true: 'never' });
const selectType = enumType('SelectType', ['position', 'char', 'alphaNumeric', 'word', 'line', 'paragraph', 'all']);

const selectTypesType: ResourceType<readonly SelectType[], readonly SelectType[]> = {
  name: 'SelectTypes',
  form: 'list',
  convert(given, widget) {
    const words =
      typeof given === 'string' ? given.split(/[\s,]+/).filter(Boolean) : stringListType.convert(given, widget);
    return words.map((word) => selectType.convert(word, widget));
  },
};

function margin(side: string, size: number): Resource<number, number> {
  return resource(positionType, 'Margin', size, `The space ${side} the text.`);
}

export const TEXT_RESOURCES = {
  ...SOURCE_RESOURCES,
  ...SINK_RESOURCES,
  insertPosition: resource(textPositionType, 'TextPosition', 0, 'Where the caret is, in characters.'),
  displayPosition: resource(textPositionType, 'TextPosition', 0, 'The first character that shows.'),
  displayCaret: resource(booleanType, 'Output', true, 'Whether the caret shows.'),
  leftMargin: margin('left of', 2),
  rightMargin: margin('right of', 4),
  topMargin: margin('above', 2),
  bottomMargin: margin('below', 2),
  wrap: resource(wrapModeType, 'Wrap', 'never', 'Where a long line is continued on the next row.', { look: true }),
  autoFill: resource(booleanType, 'AutoFill', false, 'Whether typing breaks a line that has grown too long.'),
  scrollVertical: resource(scrollModeType, 'Scroll', 'never', 'When it has a scrollbar on the left.'),
  scrollHorizontal: resource(scrollModeType, 'Scroll', 'never', 'When it has a scrollbar below.'),
  resize: resource(resizeModeType, 'Resize', 'never', 'Which way it asks to grow with its text; libXaw ignores it.'),
  selectTypes: resource(
    selectTypesType,
    'SelectTypes',
    ['position', 'alphaNumeric', 'word', 'line', 'paragraph', 'all'],
    'What one click selects, what two select, and so on.',
  ),
  positionCallback: callbacks<TextPosition>('Called when the caret has moved or the text has changed.'),
  unrealizeCallback: callbacks('Called when its window is taken away.'),
};
