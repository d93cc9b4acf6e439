import { parseXbm } from '../../../src/formats/xbm.js';
import { decodeText } from '../../../src/support/text.js';
import type { FuzzTarget } from '../fuzzer.js';
import { fixtures } from '../samples.js';

export const target: FuzzTarget = {
  samples: () => fixtures('.xbm'),
  run: (bytes) => parseXbm(decodeText(bytes), 'fuzzed.xbm'),
};
