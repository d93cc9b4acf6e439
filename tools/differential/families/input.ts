import type { Family } from '../family.js';
import { InputSketch, ignoreDeviceSwitch, type Move } from '../input-sketch.js';

interface Mix {
  readonly faults?: number;
  readonly freezes?: number;
  readonly confines?: boolean;
}

function inputFamily(name: string, about: string, mix: Mix, moves: (s: InputSketch) => Move[]): Family {
  return {
    name,
    about,
    depths: [24],
    slice: 25,
    normalize: ignoreDeviceSwitch,
    generate(random) {
      const s = new InputSketch(random, mix.faults);
      s.freezes = mix.freezes ?? 0;
      s.confines = mix.confines ?? false;
      s.growTree();
      return s.play(70, [
        [8, () => s.motion()],
        [6, () => s.button()],
        [6, () => s.key()],
        [2, () => s.query()],
        [1, () => s.select()],
        [1, () => s.warp()],
        [2, () => s.focus()],
        // Xvfb skips the crossing events of an unmap that sets waiting key events free.
        [s.freezes > 0 ? 0 : 2, () => s.changeWindow()],
        ...moves(s),
      ]);
    },
  };
}

const grabs = (s: InputSketch): Move[] => [
  [2, () => s.grabPointer()],
  [2, () => s.grabKeyboard()],
  [3, () => s.grabButton()],
  [3, () => s.grabKey()],
  [4, () => s.ungrab()],
  [1, () => s.ungrabPassive()],
  [1, () => s.changeGrab()],
];

export const families: Family[] = [
  inputFamily('input-events', 'Keys, buttons, motion, hints, crossings and warps among changing windows', {}, (s) => [
    [3, () => s.warp()],
    [3, () => s.changeWindow()],
  ]),
  inputFamily('input-focus', 'Focus changes and reverts, with keyboard grabs', {}, (s) => [
    [14, () => s.focus()],
    [3, () => s.changeWindow()],
    [2, () => s.grabKeyboard()],
    [3, () => s.ungrab()],
  ]),
  inputFamily('input-grabs', 'Active and passive grabs of three clients', {}, (s) => [
    ...grabs(s),
    [1, () => s.leave()],
  ]),
  inputFamily('input-confine', 'Grabs that confine the pointer', { confines: true }, grabs),
  inputFamily('input-freeze', 'Synchronous grabs and AllowEvents in every mode', { freezes: 0.5 }, (s) => [
    ...grabs(s),
    [18, () => s.allow()],
  ]),
  inputFamily('input-errors', 'The same requests with invalid fields', { faults: 0.3 }, (s) => [
    ...grabs(s),
    ...grabs(s),
    [3, () => s.allow()],
  ]),
];
