import { parseTranslations } from '../../../src/xt/translations/parse.js';
import type { FuzzTarget } from '../fuzzer.js';

const SAMPLES = [
  '#override\n<Btn1Down>,<Btn1Up>: set() notify()\n!Ctrl ~Meta @Num_Lock<Key>0x41: insert("a \\"b\\"", c)\n',
  ':<Key>\\:: a(,)\n"^x$s": save()\nAny<Btn2Up>(2+): b()\n<Message>WM_PROTOCOLS: quit()\n<Enter>Grab: c(1 2)',
];

export const target: FuzzTarget = {
  samples: () => SAMPLES.map((text) => Buffer.from(text)),
  run(bytes) {
    const table = parseTranslations(Buffer.from(bytes).toString('latin1'));
    table.merge(table, 'override');
  },
};
