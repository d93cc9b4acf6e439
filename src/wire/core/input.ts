import type { RequestCodec } from '../request.js';

export const INPUT_REQUESTS: readonly RequestCodec[] = [];
