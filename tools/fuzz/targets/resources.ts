import { ResourceDatabase } from '../../../src/client/resources/database.js';
import { decodeText } from '../../../src/support/text.js';
import type { FuzzTarget } from '../fuzzer.js';

const SAMPLES = [
  '! comment\n*Command.background: wheat\napp.form.?.label: a\\nb\\\n c\\101\n/* more\n */ *.font: fixed\n',
  '#define FONT(a, b) -misc-a-##b\n#define SIZE 12\n#if PLANES > 8 && !defined(MONO) || (SIZE / 4 == 0x3)\n*font: FONT(x, SIZE)\n#elif 1\n#undef SIZE\n#else\n#error no\n#endif\n',
];

export const target: FuzzTarget = {
  samples: () => SAMPLES.flatMap((text) => [Buffer.from(text), Buffer.from(`\uFEFF${text}`, 'utf16le')]),
  run(bytes) {
    const database = new ResourceDatabase({ PLANES: '24' });
    database.load(decodeText(bytes, 'fuzzed'), { file: 'fuzzed' });
    database.matches(['app', 'form', 'ok', 'label'], ['App', 'Form', 'Command', 'Label']);
  },
};
