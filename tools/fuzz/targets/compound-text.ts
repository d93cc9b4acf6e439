import { XctCreate, XctEndOfText, XctNextItem } from '../../../src/xmu/index.js';
import { Random } from '../../support/random.js';
import { compoundText } from '../../xmu/cases.js';
import type { FuzzTarget } from '../fuzzer.js';

/** The first byte is the flags. */
export const target: FuzzTarget = {
  samples: () =>
    Array.from({ length: 32 }, (_, seed) => {
      const random = new Random('compound text', seed);
      return Buffer.from(String.fromCharCode(random.int(0, 127)) + compoundText(random), 'latin1');
    }),
  run(bytes) {
    const data = XctCreate(bytes.subarray(1), bytes.length - 1, bytes[0]);
    for (let items = 1; XctNextItem(data) < XctEndOfText; items++) {
      if (items > bytes.length) throw new Error('there are more items than bytes');
    }
  },
};
