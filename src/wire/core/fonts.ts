import type { RequestCodec } from '../request.js';

export const FONT_REQUESTS: readonly RequestCodec[] = [];
