import type { RequestCodec } from '../request.js';

export const PROPERTY_REQUESTS: readonly RequestCodec[] = [];
