import type { Extension } from '../request.js';
import { SHAPE } from './shape.js';

export const WINDOW_EXTENSIONS: readonly Extension[] = [SHAPE];
