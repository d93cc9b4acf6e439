import { parseXpm } from '../../../src/formats/xpm.js';
import { decodeText } from '../../../src/support/text.js';
import type { FuzzTarget } from '../fuzzer.js';
import { fixtures } from '../samples.js';

export const target: FuzzTarget = {
  samples: () => fixtures('.xpm'),
  run: (bytes) => parseXpm(decodeText(bytes), 'fuzzed.xpm'),
};
