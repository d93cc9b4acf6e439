import type { Extension } from '../request.js';
import { XKEYBOARD } from './xkb/index.js';
import { XTEST } from './xtest.js';

export const INPUT_EXTENSIONS: readonly Extension[] = [XTEST, XKEYBOARD];
