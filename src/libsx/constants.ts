import { DRAW_MODES, LINE_STYLES } from '../kits/draw/pen.js';
import type { Variables } from './types.js';

export const CONSTANTS = {
  ...DRAW_MODES,
  ...LINE_STYLES,
  TRUE: 1, FALSE: 0,
  SAME_DISPLAY: null, NONEXCLUSIVE_WINDOW: 0, EXCLUSIVE_WINDOW: 1, ORIGINAL_WINDOW: null, TOP_LEVEL_FORM: null,
  EDIT_FILE: 1, EDIT_STRING: 0, CAN_MODIFY: 1, NO_MODIFY: 0,
  NO_CARE: 0, PLACE_RIGHT: 1, PLACE_UNDER: 2,
  LEFT_EDGE: 0, RIGHT_EDGE: 1, TOP_EDGE: 2, BOTTOM_EDGE: 3,
  ATTACH_LEFT: 0, ATTACH_RIGHT: 1, ATTACH_TOP: 2, ATTACH_BOTTOM: 3,
  GREY_SCALE_1: 0, GREY_SCALE_2: 1, RAINBOW_1: 2, RAINBOW_2: 3,
  MAIN_DIAL: 0, POPUP_DIAL: 6, COLSEL_DIAL: 9, FREQ_DIAL: 17, NUM_DIAL: 28,
} as const;

/** The words of the prompts, in the order of `SX_Dialog`. Their spaces set the widths of the widgets. */
export const ENGLISH = {
  yes: 'Yes', cancel: 'Cancel ', no: 'No ', okay: 'Okay ', abandon: 'Cancel ', retry: 'Retry',
  textOkay: 'Okay', textCancel: 'Cancel', question: 'Question',
  matchHeading: '[initial color]                  [match]', setColor: 'Set Color', mode: '   Mode',
  allColors: 'List of RGB values', grabColor: 'Grab color', bestMatch: 'Best match', accept: 'Accept', colorCancel: 'Cancel',
  path: 'Path   ', filter: 'Filter ', fileHint: 'Select a File from the List or Enter a Name', file: 'File   ',
  goto: 'Goto   ', home: 'Home', cwd: 'CWD ', rescan: 'Rescan', hide: 'Hide', fileCancel: 'Cancel', fileOkay: 'Ok',
} as const;

export type Word = keyof typeof ENGLISH;

export function freshVariables(): Variables {
  return {
    WHITE: 0, BLACK: 0, RED: 0, GREEN: 0, BLUE: 0, YELLOW: 0, HILIGHT: -1, BUTTONBG: -1, INPUTBG: -1,
    PredefArgs: null, SX_Dialog: Object.values(ENGLISH), CloseProcedure: null,
  };
}
