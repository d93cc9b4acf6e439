import type { RequestCodec } from '../request.js';

export const DRAWING_REQUESTS: readonly RequestCodec[] = [];
