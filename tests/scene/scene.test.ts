import { describe, expect, it } from 'vitest';
import { parseScenes, ScenePlayer } from '../../src/scene/index.js';
import { InputError } from '../../src/support/input-error.js';
import { decodeText } from '../../src/support/text.js';
import { pixelAt, playYaml } from '../support/scenes.js';

const LABEL = 'root: { class: Label, name: title, label: Hi }\n';

const shownText = async (text) => (await playYaml(text)).snapshots[0].image.layout.windows[0].children[0].text;
const parse = (text, file = 'dir/scene.yaml') => parseScenes(text, { file });

describe('reading', () => {
  it('names a scene after its file, unless it has a name', () => {
    expect(parse(LABEL)[0]).toMatchObject({ name: 'scene', snapshotNames: [undefined] });
    const named = parse(`name: other\n${LABEL}steps: [{snapshot: a}, {snapshot: {name: b, scale: 2}}]`);
    expect(named[0]).toMatchObject({ name: 'other', snapshotNames: ['a', 'b'] });
  });

  it.each(['1.50', 'no', '0x1F', 'null', '~', '2024-01-02', '1e3', '007'])(
    'shows label: %s as typed',
    async (typed) => {
      expect(await shownText(`root:\n  class: Label\n  label: ${typed}`)).toBe(typed);
    },
  );

  it('keeps a JSON number as typed, and allows comments and trailing commas', () => {
    const [scene] = parse('{ // note\n"root": {"class": "Label", "label": 1.50,},}', 'a.JSON');
    expect(scene.contents.root.resources.get('label')).toMatchObject({
      value: '1.50',
      place: { file: 'a.JSON', line: 2, column: 28 },
    });
  });

  it('follows aliases and merges', async () => {
    const text =
      'root:\n  class: Box\n  children:\n    - &a { class: Label, name: a, label: One }\n    - { <<: *a, name: b }';
    const { children } = (await playYaml(text)).snapshots[0].image.layout.windows[0].children[0];
    expect(children).toMatchObject([
      { name: 'a', text: 'One' },
      { name: 'b', text: 'One' },
    ]);
  });

  const clean = 'root:\n  class: Label\n  label: Größe\n';
  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${clean.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(clean, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(clean, 'latin1')],
    ['UTF-8 with a comment in Latin-1', Buffer.concat([Buffer.from(`\uFEFF${clean}`), Buffer.from('# été', 'latin1')])],
    ['decomposed accents and no final newline', Buffer.from(clean.normalize('NFD').trim())],
  ])('reads %s', async (_, bytes) => {
    expect(await shownText(decodeText(bytes))).toBe('Größe');
  });

  it('reads Latin-1 as such where two of its letters happen to be valid UTF-8', () => {
    expect(decodeText(Buffer.from('»Fuß« é', 'latin1'))).toBe('»Fuß« é');
  });

  it('does not guess at other code pages', () => {
    expect(() => decodeText(Buffer.from('a\n\x93b', 'latin1'), 'f')).toThrow(
      'f:2: byte 0x93 is neither UTF-8 nor Latin-1',
    );
  });

  it('makes one scene for each cell of a matrix', async () => {
    const scenes = parse(
      `${LABEL}matrix:\n  resources: { red: "*background: red", blue: "*background: blue" }\n  size: [50x30]\n  depth: [8, 24]`,
    );
    expect(scenes.map(({ name }) => name)).toEqual([
      'scene-red-50x30-depth8',
      'scene-red-50x30-depth24',
      'scene-blue-50x30-depth8',
      'scene-blue-50x30-depth24',
    ]);
    const { image } = (await new ScenePlayer().play(scenes[2])).snapshots[0];
    expect([image.width, image.height, pixelAt(image, 2, 2)]).toEqual([52, 32, '0000ffff']);
  });
});

describe('bad input', () => {
  const aliasBomb = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join('\n');
  it.each([
    ['', /^scene.yaml: the scene is empty/],
    ['kit: xaw', /needs "root" \(widgets\) or "run"/],
    [`${LABEL}setps: []`, /^scene.yaml:2:1: unknown key "setps".*did you mean "steps"/],
    [`kit: xawplsu\n${LABEL}`, /^scene.yaml:1:6: unknown kit "xawplsu".*did you mean "xawplus"/],
    ['root:\n  class: Lable', /^scene.yaml:2:10: unknown class "Lable"; did you mean "Label"/],
    ['root:\n  class: Label\n  lable: x', /^scene.yaml:3:3: .*no resource "lable"; did you mean "label"/],
    ['root:\n  class: Label\n  background: wheet', /^scene.yaml:3:3: .*did you mean "wheat"/],
    ['root:\n  class: Label\n  font: fixd', /^scene.yaml:3:3: .*did you mean "fixed"/],
    ['root:\n  class: Label\n  background: #ff0000', /^scene.yaml:3:15: YAML reads #ff0000 as a comment/],
    ['root: { class: Label, background: #ff0000 }\n', /^scene.yaml:1:35: YAML reads #ff0000 as a comment/],
    ['root:\n  class: Label\n  label: a\n  label: b', /^scene.yaml:4:3: "label" is already given on line 3/],
    ['root:\n  class: Label\n  label: Name: x', /^scene.yaml:3:\d+: bad YAML.*needs quotes/],
    ['root:\n  class:\u00a0Label\n  label: x', /^scene.yaml:2:3: bad YAML.*non-breaking space/],
    ['root:\n\u00a0\u00a0class: Label', /^scene.yaml:2:1: this line is indented with non-breaking spaces/],
    ['root:\n  class: Label\n  background:\t#ff0000', /^scene.yaml:3:15: YAML reads #ff0000 as a comment/],
    ['root:\n  class: Label\n  background:\n    #ff0000', /^scene.yaml:4:5: YAML reads #ff0000 as a comment/],
    ['root:\n  class: List\n  list:\n    - #ff0000', /^scene.yaml:4:7: YAML reads #ff0000 as a comment/],
    ['root: { class: List, list: [a, #ff0000] }', /^scene.yaml:1:32: YAML reads #ff0000 as a comment/],
    [`${LABEL}resources: *background`, /reads \*background as an alias/],
    [`${LABEL}resources: |\n  *font: fixed\n  *background: wheet`, /^scene.yaml:4: .*did you mean "wheat"/],
    [`${LABEL}resourceFiles: [gone]`, /^scene.yaml:2:17: gone: cannot read/],
    [`${LABEL}steps:\n  - clik: title`, /^scene.yaml:3:5: unknown step "clik"; did you mean "click"/],
    [`${LABEL}steps:\n  - click: titel`, /^scene.yaml:3:5: no widget is named "titel"; did you mean "title"/],
    [`${LABEL}steps:\n  - click: title\n    wait: 5`, /^scene.yaml:4:5: a step does one thing/],
    [`${LABEL}steps:\n  - wait: soon`, /^scene.yaml:3:11: wait must be a number/],
    [`${LABEL}steps:\n  - key: ctrl+Retrun`, /^scene.yaml:3:5: .*did you mean "Return"/],
    [`${LABEL}steps:\n  - popup: title`, /is a Label, not a popup shell/],
    [`${LABEL}steps:\n  - snapshot: a\n  - snapshot: a`, /^scene.yaml:4:5: the snapshot on line 3 has the same name/],
    [`${LABEL}screen: 30000x30000`, /^scene.yaml:2:9: a screen of 30000x30000 is past the limit/],
    ['run: xcalc -rpn', /run takes a list/],
    ['root: { class: Box, popups: [{ class: Label }] }', /Label is no shell; list it under children/],
    ['root: &a { class: Box, children: [*a] }', /inside its own anchor/],
    [
      `a: &a ${'['.repeat(300)}${']'.repeat(300)}\nb: ${'['.repeat(300)}*a${']'.repeat(300)}`,
      /^scene.yaml:2.*nested too deeply/,
    ],
    [`root: ${'['.repeat(5000)}`, /^scene.yaml:1/],
    [`a0: &a0 x\n${aliasBomb}`, /more than 2,000,000 values/],
  ])('case %#', async (text, message) => {
    const error = await (async () => playYaml(text))().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it('names the line of a JSON fault', () => {
    expect(() => parse('{\n"root": {"class" "Label"}}', 'a.json')).toThrow('a.json:2:18: bad JSON: colon expected');
    expect(() => parse('{\n“root”: {}}', 'a.json')).toThrow(/a.json:2:1: .*curly quotes/);
  });
});

describe('playing', () => {
  it("prefers a step's options to the player's, and those to the scene's", async () => {
    const text = `screen: 100x80\nsnapshot: { area: screen, scale: 4, mask: title }\n${LABEL}steps: [snapshot: a, snapshot: { name: b, scale: 3, maxPixels: 2 }]`;
    const { snapshots } = await playYaml(
      text,
      {},
      { screen: { width: 60, height: 50 }, capture: { scale: 2, area: undefined } },
    );
    expect(snapshots.map(({ image }) => image.width)).toEqual([120, 180]);
    expect(snapshots[1].compare).toMatchObject({ maxPixels: 2, mask: ['title'] });
  });

  it('times frames by the virtual clock, and skips those that repeat', async () => {
    const text = 'root: { class: Command, name: ok }\nsteps: [move: ok, move: ok, wait: 300, press: ok]';
    expect((await playYaml(text, { frames: true })).frames.map(({ time }) => time)).toEqual([0, 0, 300, 300]);
  });

  it("explains a resource of a text's sink", async () => {
    const [scene] = parse('resources: "*textSink.font: 6x10"\nroot: { class: AsciiText }', 's.yaml');
    expect(await new ScenePlayer().explain(scene, 'asciiText', 'font')).toMatch(
      /^xstill.asciiText.textSink.font .*\n {2}won {3}s.yaml:1:/,
    );
  });

  it('explains which line won', async () => {
    const [scene] = parse(
      `resources: |\n  *Label: a\n  *title.label: b\n  *background: red\n  *Label.background: blue\n${LABEL}`,
      's.yaml',
    );
    const player = new ScenePlayer();
    expect(await player.explain(scene, 'title', 'background')).toBe(
      'xstill.title.background (Xstill.Label.Background)\n  won   s.yaml:5: *Label.background: blue\n  lost  s.yaml:4: *background: red',
    );
    expect(await player.explain(scene, 'title', 'label')).toMatch(
      /won {3}s.yaml:6:\d+: label: "Hi", on the widget itself\n.*: b\n.*: a$/,
    );
    expect(await player.explain(scene, 'title', 'internalWidth')).toMatch(/its default: 4$/);
  });
});
