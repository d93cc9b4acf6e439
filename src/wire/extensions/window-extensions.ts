import type { Extension } from '../request.js';
import { DOUBLE_BUFFER } from './double-buffer.js';
import { RANDR } from './randr.js';
import { SHAPE } from './shape.js';
import { SYNC } from './sync.js';
import { XFIXES } from './xfixes.js';

export const WINDOW_EXTENSIONS: readonly Extension[] = [SHAPE, SYNC, XFIXES, RANDR, DOUBLE_BUFFER];
