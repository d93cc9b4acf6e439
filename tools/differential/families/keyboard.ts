import { type Family, ROOT, type Step } from '../family.js';
import {
  CLIENTS,
  Fake,
  InputSketch,
  ignoreDeviceSwitch,
  type Move,
  NO_SUCH_ID,
  PLAIN_KEYS,
  XKB,
  XTEST,
} from '../input-sketch.js';

/** The plain keys, then Caps_Lock, Num_Lock, Alt_L, Shift_R, ISO_Level3_Shift, Mode_switch, 1, KP_7, less and an empty key. */
const KEYS = [...PLAIN_KEYS, 66, 77, 64, 62, 92, 203, 10, 79, 94, 93];
/** Letters of both cases and of several scripts, signs, keypad keys, modifiers and nothing. */
const KEYSYMS = [
  ...[0, 0, 0, 0x61, 0x41, 0x62, 0x31, 0x21, 0xe9, 0xc9, 0xdf, 0xff, 0x1b3, 0x6c1, 0x7e1, 0x20ac, 0x1000101, 0x1004e2d],
  ...[0xff0d, 0xffb7, 0xff95, 0xffe1, 0xffe3, 0xffe5, 0xffe9, 0xff7f, 0xff7e],
];
const CORE_KEYBOARD = 0x100;
const XKB_EVENT = 85;
const KEYBOARD_ID = 3;
const MAP = 1;
const STATE = 2;
const INDICATOR_STATE = 4;
/** Where the padding starts, which Xvfb does not clear, in IndicatorStateNotify and BellNotify. */
const EVENT_ENDS: Record<number, number> = { [INDICATOR_STATE]: 20, 8: 25 };

function changeKeysyms(s: InputSketch): void {
  const { random } = s;
  const [count, width] = [random.int(1, 2), s.or(random.pick([1, 1, 2, 2, 3, 4, 6, 8]), 0)];
  const first = s.or(random.pick(KEYS), 0, 7, 255);
  s.add(
    100,
    count,
    'bbxx',
    [first, width, ...random.list(count * width, count * width, () => random.pick(KEYSYMS))],
    'l',
  );
  s.add(101, 0, 'bb', [first, count]);
}

function changeModifiers(s: InputSketch): void {
  const { random } = s;
  const width = random.int(0, 2);
  const unused = [...KEYS];
  const next = (): number => (random.chance(0.5) ? (unused.splice(random.int(0, unused.length - 1), 1)[0] ?? 0) : 0);
  const keycodes = random.list(8 * width, 8 * width, next);
  if (width > 0) keycodes[0] = s.or(keycodes[0], 7, 38);
  s.add(118, width, '', keycodes);
  s.add(119, 0);
}

function changeButtons(s: InputSketch): void {
  const map = Array.from({ length: s.or(10, 0, 3, 11) }, (_, index) => index + 1);
  const [a, b] = [s.random.int(0, 2), s.random.int(0, 5)];
  if (map.length > 5) [map[a], map[b]] = [map[b], s.random.pick([map[a], map[a], 0, 20, s.or(map[a], 9)])];
  s.add(116, map.length, '', map);
  s.add(117, 0);
}

function changeControls(s: InputSketch): void {
  const { random } = s;
  const percent = (): number => s.or(random.pick([-1, 0, 30, 100]), -2, 101);
  const amount = (): number => s.or(random.pick([-1, 0, 1, 700]), -2, -300);
  const values = [percent(), percent(), amount(), amount(), s.or(random.int(1, 32), 0, 33), s.or(random.int(0, 1), 2)];
  values.push(s.or(random.pick(KEYS), 7), s.or(random.int(0, 2), 3));
  const mask = random.pick([random.int(0, 15), 0x20, 0x30, 0x30, 0xc0, 0x80, random.int(0, 255)]);
  s.add(102, 0, 'l', [mask, ...values.filter((_, bit) => mask & (1 << bit))], 'l');
  s.add(103, 0);
  s.add(105, 0, 'wwwbb', [amount(), amount(), amount(), s.or(random.int(0, 1), 2), s.or(random.int(0, 1), 3)]);
  s.add(106, 0);
  s.add(104, s.or(random.int(-100, 100), 101, -101) & 0xff);
}

function cursorMoves(s: InputSketch): Move[] {
  const { random } = s;
  const font = s.font('cursor');
  const bitmaps = [s.pixmap(8, 8, 1), s.pixmap(8, 8, 1), s.pixmap(9, 8, 1), s.pixmap(8, 8, 24)].map(({ id }) => id);
  const colors = [0, 0, 0, 9, 9, 9];
  const newCursor = (): number => {
    s.cursors.push(s.newId());
    return s.or(s.cursors.at(-1) ?? 0, 0, font);
  };
  const bitmap = (): number => s.or(bitmaps[random.int(0, 1)], 0, NO_SUCH_ID, ROOT, ...bitmaps);
  const glyph = (): number => s.or(random.int(0, 153), 154, 256, 65535);
  const anyFont = (): number => s.or(font, 0, NO_SUCH_ID, bitmaps[0]);
  return [
    [2, () => s.add(93, 0, 'lllwwwwwwww', [newCursor(), bitmap(), bitmap(), ...colors, s.or(7, 8, 9), s.or(0, 8, 9)])],
    [2, () => s.add(94, 0, 'lllwwwwwwww', [newCursor(), anyFont(), anyFont(), glyph(), glyph(), ...colors])],
    [1, () => s.add(95, 0, 'l', [s.cursor()])],
    [1, () => s.add(96, 0, 'lwwwwww', [s.cursor(), ...colors])],
    [4, () => s.add(2, 0, 'lll', [random.pick(s.windows), 0x4000, s.cursor()])],
    [8, () => s.add(XTEST, 1, 'll', [s.anyWindow(), random.pick([1, 1, s.cursor()])])],
    [3, () => s.motion()],
    [1, () => s.grabPointer()],
    [1, () => s.ungrab()],
  ];
}

function extensionMoves(s: InputSketch): Move[] {
  const { random } = s;
  const ask = (minor: number, layout: string, values: number[] = []): void =>
    s.add(XKB, minor, `w${layout}`, [CORE_KEYBOARD, ...values]);
  const range = (): number[] => [random.pick(KEYS), random.int(1, 3)];
  const part = (): number[] => {
    const affect = random.int(0, 255);
    return [affect, affect & random.bits()];
  };
  return [
    [3, () => ask(4, 'xx')],
    [2, () => ask(5, 'bbbbbbxbw', [...part(), random.int(0, 1), random.int(0, 3), 0, 0, 0, 0])],
    [1, () => ask(6, 'xx')],
    [
      1,
      () =>
        ask(8, 'wwbbbbbbbbwbbbbbbxx', [
          0,
          random.int(0, 255),
          random.int(0, 20),
          4,
          ...range(),
          ...range(),
          ...range(),
          random.int(0, 65535),
          ...range(),
          ...range(),
          ...range(),
        ]),
    ],
    [1, () => ask(10, 'bbww', [random.int(0, 15), 0, random.int(0, 100), random.int(0, 9)])],
    [1, () => ask(12, 'xx')],
    [1, () => ask(13, 'xxl', [random.bits()])],
    [1, () => ask(3, 'wwbbbxwwxxll', [0x300, 0x400, random.int(-100, 100), 0, random.int(0, 1), 0, 0, 1, ROOT])],
    [1, () => s.add(104, random.int(0, 100))],
  ];
}

/** Keeps the extension's events for the core keyboard, without their time. */
function normalize(packet: Buffer, cause: Step | undefined): boolean {
  // For a keycode listed twice, Xvfb's error carries the value of the error before it.
  if (packet[0] === 0 && cause?.opcode === 118 && packet.readUInt32LE(4) !== 7) packet.writeUInt32LE(0, 4);
  if (packet[0] !== XKB_EVENT) return ignoreDeviceSwitch(packet, cause);
  packet.writeUInt32LE(0, 4);
  if (packet[1] === MAP) {
    // Only the keysyms and the modifier map are compared: which other parts a change touches is the server's choice.
    packet[10] &= 0x6;
    packet.fill(0, 14, 16).fill(0, 18, 24).fill(0, 26);
  }
  packet.fill(0, EVENT_ENDS[packet[1]] ?? 32);
  if (packet[1] === INDICATOR_STATE) packet.fill(0, 9, 12);
  // Xvfb reports each button twice.
  return packet[8] === KEYBOARD_ID && !(packet[1] === STATE && packet[29] >= Fake.ButtonPress);
}

function keyboardFamily(name: string, about: string, faults: number, moves: (s: InputSketch) => Move[]): Family {
  return {
    name,
    about,
    depths: [24],
    slice: 5,
    resets: true,
    normalize,
    generate(random) {
      const s = new InputSketch(random, faults, KEYS);
      s.growTree();
      return s.play(80, moves(s));
    },
  };
}

export const families: Family[] = [
  keyboardFamily('input-maps', 'Keyboard, modifier and pointer maps, and input through them', 0.08, (s) => {
    // A client of the extension gets MappingNotify only if it selects the extension's event too.
    s.keep(XKB, 1, 'wwwwww', [CORE_KEYBOARD, 0x2, 0, 0, 0xff, 0x7]);
    s.client = CLIENTS;
    s.add(44, 0);
    s.client = 0;
    return [
      [3, () => changeKeysyms(s)],
      [1, () => changeModifiers(s)],
      [1, () => changeButtons(s)],
      [1, () => s.add(101, 0, 'bb', [s.or(s.random.int(8, 255), 0, 7), s.random.int(0, 30)])],
      [12, () => s.key()],
      [3, () => s.button()],
      [3, () => s.add(38, 0, 'l', [ROOT])],
    ];
  }),
  keyboardFamily('input-controls', 'Keyboard and pointer controls, lights and the bell', 0.08, (s) => [
    [3, () => changeControls(s)],
    [
      1,
      () => {
        const key = s.random.pick([66, 77]);
        for (const type of [Fake.KeyPress, Fake.KeyRelease]) s.fake(type, key);
      },
    ],
  ]),
  {
    ...keyboardFamily('input-cursors', "Cursors, and XTEST's view of them", 0.15, cursorMoves),
    resets: false,
    slice: 20,
  },
  keyboardFamily('input-xkb', "The keyboard extension's state, map, lights and events", 0, (s) => {
    // StateNotify, IndicatorStateNotify and BellNotify.
    s.keep(XKB, 1, 'wwwwww', [CORE_KEYBOARD, 0x114, 0, 0x114, 0, 0]);
    return [...extensionMoves(s), [14, () => s.key()], [3, () => s.button()]];
  }),
];
