import type { Extension } from '../request.js';

export const RENDER_EXTENSIONS: readonly Extension[] = [];
