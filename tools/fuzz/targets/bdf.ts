import { parseFontFile } from '../../../src/formats/font-file.js';
import type { FuzzTarget } from '../fuzzer.js';
import { fixtures, useWholeFont } from '../samples.js';

export const target: FuzzTarget = {
  samples: () => fixtures('.bdf'),
  run: (bytes) => useWholeFont(parseFontFile(bytes, 'fuzzed.bdf')),
};
