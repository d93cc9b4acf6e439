import type { RequestCodec } from '../request.js';

export const COLOR_REQUESTS: readonly RequestCodec[] = [];
