import { NotifyDetail } from '../../../src/server/constants.js';
import { type Family, ROOT, type Step } from '../family.js';
import { CLIENTS, Fake, InputSketch, ignoreDeviceSwitch, PLAIN_KEYS } from '../input-sketch.js';

const XI = 131;
const ENTER_NOTIFY = 7;
const GENERIC_EVENT = 35;
const [ALL_MASTERS, POINTER, KEYBOARD] = [1, 2, 3];
const Code = { ButtonPress: 4, Motion: 6, FocusIn: 9, FocusOut: 10 } as const;
/** Keys, buttons, motion, crossings and focus. */
const DEVICE_EVENTS = 0x7fc;
const RAW_EVENTS = 0x1f << 13;
/** On the windows between the two ends of a change, Xvfb's focus events differ from its own core ones, and ours do not. */
const END_DETAILS: number[] = [NotifyDetail.Ancestor, NotifyDetail.Inferior, NotifyDetail.Nonlinear];
const ANY_MODIFIER = 2 ** 31;

/** Blanks the time and the source, which on Xvfb is one of the slave devices that xstill does without. */
function normalize(packet: Buffer, cause: Step | undefined): boolean {
  // Xvfb leaves the effective modifiers out of XIQueryPointer's reply, and out of crossing events.
  if (packet[0] === 1 && cause?.opcode === XI && cause.data === 40) packet.writeUInt32LE(0, 48);
  // Xvfb adds a core EnterNotify that nobody selected to an implicit grab of the extension's.
  if (packet[0] === ENTER_NOTIFY) return false;
  if (packet[0] !== GENERIC_EVENT) return ignoreDeviceSwitch(packet, cause);
  const code = packet.readUInt16LE(8);
  packet.writeUInt32LE(0, 12);
  packet.writeUInt16LE(0, code <= Code.Motion ? 52 : code <= Code.FocusOut ? 16 : 20);
  if (code > Code.Motion && code <= Code.FocusOut) packet.writeUInt32LE(0, 64);
  return code < Code.FocusIn || code > Code.FocusOut || END_DETAILS.includes(packet[19]);
}

function select(s: InputSketch, window: number): void {
  // One client a window, and no presses on the root: Xvfb gives an implicit grab the selections of all clients.
  s.client = window % CLIENTS;
  const mask = (s.random.bits() | s.random.bits()) & DEVICE_EVENTS & ~(window === ROOT ? 1 << Code.ButtonPress : 0);
  s.add(XI, 46, 'lwxxwwl', [window, 1, ALL_MASTERS, 1, mask]);
}

export const families: Family[] = [
  {
    name: 'input-xi2',
    about: "The input extension's device, crossing and raw events and its grabs, beside the core protocol's",
    depths: [24],
    slice: 25,
    normalize,
    generate(random) {
      const s = new InputSketch(random);
      s.growTree();
      // Raw events go to a client of their own, since Xvfb sends them twice to one that holds a grab.
      s.client = CLIENTS;
      s.keep(XI, 47, 'ww', [2, 2]);
      s.add(XI, 46, 'lwxxwwl', [ROOT, 1, ALL_MASTERS, 1, RAW_EVENTS]);
      for (const client of [2, 1, 0]) {
        s.client = client;
        s.keep(XI, 47, 'ww', [2, 2]);
      }
      for (const window of [ROOT, ...s.windows]) if (random.chance(0.6)) select(s, window);
      const device = (): number => random.pick([POINTER, KEYBOARD]);
      const mask = (): number => (random.bits() | random.bits()) & DEVICE_EVENTS;
      const grabPassively = (): void => {
        const [id, type, detail] = random.pick([
          [POINTER, 0, 1],
          [KEYBOARD, 1, PLAIN_KEYS[0]],
        ]);
        const modes = [type, 1, 1, random.int(0, 1)];
        s.add(XI, 54, 'llllwwwbbbbxxll', [0, s.anyWindow(), 0, detail, id, 1, 1, ...modes, mask(), ANY_MODIFIER]);
      };
      return s.play(70, [
        [7, () => s.fake(Fake.Motion, 0, random.int(0, 200), random.int(0, 190))],
        [1, () => s.fake(Fake.Motion, 1, random.int(1, 9), random.int(-9, -1))],
        [6, () => s.button()],
        [6, () => s.key()],
        [1, () => select(s, s.anyWindow())],
        [1, () => s.add(XI, 60, 'l', [s.anyWindow()])],
        [1, () => s.add(XI, 40, 'lw', [s.anyWindow(), POINTER])],
        [1, () => s.add(XI, 49, 'llw', [s.anyWindow(), 0, KEYBOARD])],
        [2, () => s.add(XI, 51, 'lllwbbbxwl', [s.anyWindow(), 0, 0, device(), 1, 1, random.int(0, 1), 1, mask()])],
        [3, () => s.add(XI, 52, 'lw', [0, device()])],
        [1, grabPassively],
        [1, () => s.grabPointer()],
        [2, () => s.ungrab()],
        [2, () => s.changeWindow()],
      ]);
    },
  },
];
