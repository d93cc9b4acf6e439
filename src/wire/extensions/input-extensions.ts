import type { Extension } from '../request.js';

export const INPUT_EXTENSIONS: readonly Extension[] = [];
