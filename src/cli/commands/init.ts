import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { printable } from '../../snapshot/wording.js';
import { writeAtomically } from '../../support/files.js';
import { Terminal } from '../terminal.js';

const SCENE = `# yaml-language-server: $schema=../node_modules/xstill/assets/scene.schema.json
resources: |
  *Command.background: wheat
root:
  class: Form
  name: form
  children:
    - { class: Label, name: title, label: Save changes?, borderWidth: 0 }
    - { class: Command, name: ok, label: OK, fromVert: title }
    - { class: Command, name: cancel, label: Cancel, fromVert: title, fromHoriz: ok }
steps:
  - snapshot: idle
  - press: ok
  - snapshot: pressed
`;

const WORKFLOW = `name: xstill
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: npx --no xstill check scenes --github --report xstill-report
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: xstill-report
          path: xstill-report
`;

const NEXT_STEPS = `
Next:
  npx xstill check scenes --update   writes the first goldens to golden/; look at them and commit them
  npx xstill check scenes            compares with them
  npx xstill review                  shows what changed after a failure`;

/** Writes a first scene and a workflow. A file that is already there stays as it is. */
export function init(folder: string): number {
  const terminal = new Terminal();
  for (const [path, text] of Object.entries({ 'scenes/hello.yaml': SCENE, '.github/workflows/xstill.yml': WORKFLOW })) {
    const file = join(folder, path);
    const isNew = !existsSync(file);
    if (isNew) writeAtomically(file, text);
    terminal.out(isNew ? `created ${printable(file)}` : `kept ${printable(file)}, which is already there`);
  }
  terminal.out(NEXT_STEPS);
  return 0;
}
