import { KIT_NAMES } from '../../screen/kit-names.js';
import { InputError } from '../../support/input-error.js';
import {
  converted,
  described,
  dictionary,
  flag,
  integer,
  list,
  oneOf,
  oneOrMore,
  placed,
  record,
  scalar,
  shortOrLong,
  text,
  type Value,
  type ValueOf,
} from '../document/values.js';
import { dimension, SNAPSHOT_OPTIONS } from './snapshot-options.js';
import { step } from './steps.js';
import { widget } from './widget.js';

const kit = oneOf(KIT_NAMES);
const depth = converted(integer(1, 24), (value, place) => {
  if (![1, 8, 24].includes(value)) throw new InputError(`the depth must be 24, 8 or 1, not ${value}`, place);
  return value;
});

interface Measures {
  readonly width?: number;
  readonly height?: number;
  readonly depth?: number;
  readonly dpi?: number;
}

/** `320x240`, or `320x240x8` where a depth may follow. */
function measures(pattern: RegExp, example: string): Value<Measures> {
  return scalar({ type: 'string', pattern: pattern.source }, `a size such as ${example}`, (node) => {
    const [, width, height, bits] = pattern.exec(node.text) ?? [];
    if (width === undefined) return undefined;
    return {
      width: dimension.read({ ...node, text: width }, 'the width'),
      height: dimension.read({ ...node, text: height }, 'the height'),
      ...(bits && { depth: depth.read({ ...node, text: bits }, 'the depth') }),
    };
  });
}

const screen: Value<Measures> = shortOrLong(
  measures(/^(\d+)[xX×](\d+)(?:[xX×](\d+))?$/, '320x240 or 320x240x8'),
  record({ width: dimension, height: dimension, depth, dpi: integer(10, 2000) }),
);

const size = shortOrLong(
  measures(/^(\d+)[xX×](\d+)$/, '320x240'),
  record({ width: dimension, height: dimension }, ['width', 'height']),
);

const resources = placed(text);

const matrix = record({
  kit: list(kit),
  resources: described('Named sets of resource lines, loaded after the others.', dictionary(resources)),
  size: described('Sizes for the top-level window.', list(size)),
  screen: list(screen),
  depth: list(depth),
});

const argumentList = list(text);
const command: Value<string[]> = {
  schema: { ...argumentList.schema, minItems: 1 },
  read(node, what) {
    if (node.kind === 'list' && node.items.length > 0) return argumentList.read(node, what);
    throw new InputError(`${what} takes a list, as in [xcalc, -rpn], since it never goes through a shell`, node.place);
  },
};

/** The keys of a scene file. */
export const sceneFile = record({
  $schema: text,
  name: described("Names the scene's images, in place of the file's name.", text),
  kit: described('The widget set.', kit),
  screen: described("The screen's size and depth.", placed(screen)),
  application: described('The name and class that resource lines start with.', record({ name: text, class: text })),
  resourceFiles: described('Files of resource lines.', oneOrMore(placed(text))),
  resources: described('Resource lines, loaded after the files.', resources),
  modules: described('JavaScript modules that export widget classes.', oneOrMore(placed(text))),
  root: described('The widget to mount.', widget),
  run: described('A real program and its arguments, in place of root.', placed(command)),
  env: described("Variables to add to the program's environment.", dictionary(text)),
  timeout: described('How many milliseconds the program may take to settle.', integer(1, 2 ** 31 - 1)),
  patience: described(
    "The longest of the program's timers that is waited for, in milliseconds.",
    integer(0, 2 ** 31 - 1),
  ),
  fontDir: described("The only font folder that the program's fontconfig sees.", text),
  wm: described('Start the built-in window manager.', flag),
  snapshot: described('Options for every snapshot of the scene.', record(SNAPSHOT_OPTIONS)),
  matrix: described('Play the scene once for each combination.', placed(matrix)),
  steps: described('What happens, in order.', list(step)),
});

export type SceneFile = ValueOf<typeof sceneFile>;
