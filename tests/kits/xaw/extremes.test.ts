import { expect, test } from 'vitest';
import { KITS } from '../../../src/screen/kits.js';
import { InputError } from '../../../src/support/input-error.js';
import { Random } from '../../../tools/support/random.js';
import { mounted } from '../../support/widgets.js';

const CASES = Number(process.env.CASES ?? 150);
const NUMBERS = [0, 1, 2, 3, 40, 300, -1, -300, 32767, 65535, -32768, 2 ** 31 - 1];
const LEAVES = [
  'Label',
  'Command',
  'Toggle',
  'Repeater',
  'MenuButton',
  'List',
  'Scrollbar',
  'Panner',
  'StripChart',
  'Grip',
];
const CONTAINERS = ['Box', 'Form', 'Paned', 'Viewport', 'Porthole', 'Tree', 'Dialog'];

/** Values that each resource's type allows, however unlikely. */
function extremes(random, ...tables) {
  const values = {};
  for (const [name, { type, access }] of tables.flatMap((table) => [...table])) {
    if (access || type.form === 'code' || !random.chance(0.12)) continue;
    if (type.range) values[name] = random.pick(NUMBERS.filter((n) => n >= type.range[0] && n <= type.range[1]));
    else if (type.form === 'number') values[name] = random.pick(NUMBERS) / 2;
    else if (type.form === 'boolean') values[name] = random.chance(0.5);
    else if (type.form === 'list') values[name] = random.pick([[], [''], ['a', 'b', 'c']]);
    else if (type.values) values[name] = random.pick(type.values);
  }
  return values;
}

function play(kit, seed) {
  const random = new Random(seed);
  const widgets = [];
  const make = (className, constraints, inner = []) => {
    const { info } = KITS[kit][className];
    const name = `w${widgets.length}`;
    widgets.push({ name, tables: [info.resources, constraints] });
    const children = inner.map((child) =>
      make(child, info.constraints, CONTAINERS.includes(child) ? [random.pick(LEAVES)] : []),
    );
    const popups =
      className === 'MenuButton' ? [{ ...make('SimpleMenu', new Map(), ['SmeBSB', 'SmeLine']), name: 'menu' }] : [];
    return { class: className, name, ...extremes(random, info.resources, constraints), children, popups };
  };
  const inner = random.list(0, 3, () => random.pick([...LEAVES, ...CONTAINERS]));
  const resources = `*allowShellResize: ${random.chance(0.5)}`;
  const { screen } = mounted(make(random.pick(CONTAINERS), new Map(), inner), {
    kit,
    resources,
    width: 80,
    height: 60,
  });
  const spot = () => ({ x: random.int(0, 40), y: random.int(0, 30), button: random.int(1, 3) });
  for (const { name, tables } of widgets) {
    screen.press(spot());
    screen.move(spot());
    screen.app.findWidget(name)?.setValues(extremes(random, ...tables));
    screen.release(spot());
  }
  screen.resize({ width: random.int(1, 80), height: random.int(1, 60) });
  screen.capture({ area: 'screen' });
}

test.each(['xaw', 'xaw3d'])('extreme values give %s widgets a picture or an input error', (kit) => {
  const faults = [];
  let pictures = 0;
  for (let seed = 0; seed < CASES; seed++) {
    try {
      play(kit, seed);
      pictures++;
    } catch (error) {
      if (!(error instanceof InputError)) faults.push(`${seed}: ${error.stack.split('\n').slice(0, 5).join(' ')}`);
    }
  }
  expect(faults).toEqual([]);
  expect(pictures).toBeGreaterThan(CASES / 4);
});
