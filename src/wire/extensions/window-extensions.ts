import type { Extension } from '../request.js';
import { DOUBLE_BUFFER } from './double-buffer.js';
import { RANDR } from './randr.js';
import { SHAPE } from './shape.js';
import { SYNC } from './sync.js';

export const WINDOW_EXTENSIONS: readonly Extension[] = [SHAPE, SYNC, RANDR, DOUBLE_BUFFER];
