import type { RequestCodec } from '../request.js';

export const WINDOW_REQUESTS: readonly RequestCodec[] = [];
