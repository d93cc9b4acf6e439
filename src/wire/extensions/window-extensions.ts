import type { Extension } from '../request.js';

export const WINDOW_EXTENSIONS: readonly Extension[] = [];
