import type { WaitTarget } from '../../screen/program/options.js';
import { didYouMean, InputError, type Place } from '../../support/input-error.js';
import type { SceneNode } from '../document/node.js';
import {
  asMap,
  converted,
  described,
  integer,
  number,
  record,
  shortOrLong,
  text,
  type Value,
  type ValueOf,
} from '../document/values.js';
import { drawStep } from './draw.js';
import { coordinate, dimension, SNAPSHOT_OPTIONS } from './snapshot-options.js';
import { type ResourceValue, readResources } from './widget.js';

const target = shortOrLong(
  text,
  record({
    widget: text,
    text,
    window: text,
    x: coordinate,
    y: coordinate,
    button: integer(1, 255),
    count: integer(1, 100),
  }),
);

const change: Value<{ widget: string; resources: ReadonlyMap<string, ResourceValue> }> = {
  schema: { type: 'object', required: ['widget'], properties: { widget: text.schema } },
  read(node, what) {
    const map = asMap(node, what);
    const widget = map.entries.get('widget');
    if (!widget) throw new InputError(`${what} needs "widget"`, node.place);
    return { widget: text.read(widget.value, 'widget'), resources: readResources(map, ['widget']) };
  },
};

const awaited = converted(shortOrLong(text, record({ window: text, text })), (value, place): WaitTarget => {
  if (typeof value === 'string') return { text: value };
  if (Object.keys(value).length !== 1) throw new InputError('waitFor takes one of window and text', place);
  return value as WaitTarget;
});

const namedSnapshot = record({ name: text, ...SNAPSHOT_OPTIONS });
const snapshot = converted(
  shortOrLong(text, namedSnapshot),
  (value): ValueOf<typeof namedSnapshot> => (typeof value === 'string' ? { name: value } : value),
);

const STEPS = {
  move: described('Move the pointer.', target),
  click: described('Move the pointer, then press and release a button.', target),
  press: described('Move the pointer, then press a button.', target),
  release: described('Move the pointer, then release a button.', target),
  type: described('Type this text.', text),
  key: described('Press and release keys by keysym name, as in ctrl+e.', text),
  wait: described('Move the clock by this many milliseconds.', number(0, 2 ** 31)),
  waitFor: described('Wait until a program shows this window title or text.', awaited),
  set: described("Change a widget's resources.", change),
  resize: described(
    'Resize the top-level window.',
    record({ width: dimension, height: dimension, window: text }, ['width', 'height']),
  ),
  maximize: described('Maximize a window through the built-in window manager.', record({ window: text })),
  closeWindow: described('Ask a window to close, through the built-in window manager.', record({ window: text })),
  popup: described('Pop up a shell, without a grab.', text),
  popdown: described('Pop down a shell.', text),
  draw: described('Make libsx drawing calls on a DrawArea.', drawStep),
  snapshot: described('Capture the screen under this name.', snapshot),
};

type Verb = keyof typeof STEPS;

export type Step = {
  [V in Verb]: { readonly verb: V; readonly value: ValueOf<(typeof STEPS)[V]>; readonly place: Place };
}[Verb];

export const step: Value<Step> = {
  schema: { ...record(STEPS).schema, minProperties: 1, maxProperties: 1 },
  read: readStep,
};

function readStep(node: SceneNode): Step {
  if (node.kind === 'text') {
    const [word] = node.text.split(/[\s:]/);
    checkVerb(word, node.place);
    throw new InputError(`a step needs a colon, a space and a value, as in "${word}: …"`, node.place);
  }
  const [first, second] = asMap(node, 'a step').entries;
  if (!first) throw new InputError('this step is empty', node.place);
  const [verb, { keyPlace, value }] = first;
  checkVerb(verb, keyPlace);
  if (second) {
    const cause = `a step does one thing; start "${second[0]}" with a dash, or put it inside "${verb}"`;
    throw new InputError(cause, second[1].keyPlace);
  }
  return { verb, value: STEPS[verb].read(value, verb), place: keyPlace } as Step;
}

function checkVerb(word: string, place: Place): asserts word is Verb {
  if (Object.hasOwn(STEPS, word)) return;
  const verbs = Object.keys(STEPS);
  throw new InputError(
    `unknown step "${word}"${didYouMean(word, verbs) || `; the steps are ${verbs.join(', ')}`}`,
    place,
  );
}
