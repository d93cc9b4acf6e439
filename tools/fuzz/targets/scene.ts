import { parseScenes } from '../../../src/scene/index.js';
import { decodeText } from '../../../src/support/text.js';
import type { FuzzTarget } from '../fuzzer.js';

const YAML = `screen: 320x240x8
matrix: { kit: [xaw, xaw3d], size: [10x10] }
resources: |
  *background: wheat
root:
  class: Box
  children:
    - &button { class: Command, name: ok, background: "#f00" }
    - { <<: *button, name: no }
steps:
  - click: { widget: ok, x: 1 }
  - set: { widget: ok, label: 1.50 }
  - snapshot: { name: a, mask: [ok, { x: 0, y: 0, width: 1, height: 1 }] }
`;

const JSON_TEXT = '{"run":["xcalc"],"env":{"A":1},"steps":[{"waitFor":{"text":"7"}},{"wait":1e3},{"snapshot":"a"}]}';

export const target: FuzzTarget = {
  samples: () => [Buffer.from(YAML), Buffer.from(JSON_TEXT)],
  run(bytes) {
    const text = decodeText(bytes, 'fuzzed');
    parseScenes(text, { file: text.startsWith('{') ? 'fuzzed.json' : 'fuzzed.yaml' });
  },
};
