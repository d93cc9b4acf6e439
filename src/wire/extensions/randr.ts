// RANDR 1.3 for a screen that never changes: one output, one CRTC and one mode. There is no state to keep, so the
// answers are written here. A request to set what is already so succeeds, and any other change is refused.

import type { Client } from '../../server/client.js';
import { NONE } from '../../server/constants.js';
import { checkFlag, type ErrorKind, XError } from '../../server/errors.js';
import { Window } from '../../server/windows/window.js';
import type { Reader } from '../reader.js';
import { atLeast, type Extension, exactly, type Handler, type RequestCodec } from '../request.js';

// The ids and the output's name are Xvfb's.
const MODE = 0x3a;
const CRTC = 0x3b;
const OUTPUT = 0x3c;
const OUTPUT_NAME = 'screen';

/** When the configuration was made. */
const SINCE = 1;
const ROTATE_0 = 1;
const Status = { Success: 0, Failed: 3 } as const;
const EVENT_MASKS = 0xff;
const GAMMA_SIZE = 256;
const IDENTITY = [0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x10000];

function expectId(r: Reader, id: number, missing: ErrorKind): Reader {
  const given = r.u32();
  if (given !== id) throw new XError(missing, given);
  return r;
}

const crtc = (r: Reader): Reader => expectId(r, CRTC, 'RANDR:Crtc');
const output = (r: Reader): Reader => expectId(r, OUTPUT, 'RANDR:Output');
const mode = (r: Reader): Reader => expectId(r, MODE, 'RANDR:Mode');

/** The root of the window that the request names. */
function screenOf({ server }: Client, r: Reader): Window {
  return server.resources.get(Window, r.u32()).server.root;
}

function refuse(kind: ErrorKind): never {
  throw new XError(kind, 0, "the screen's configuration is fixed");
}

function linearRamps(): number[] {
  return Array.from({ length: 3 * GAMMA_SIZE }, (_, index) => (index % GAMMA_SIZE) * 0x101);
}

const getScreenResources: Handler = (c, r, w) => {
  const { width, height } = screenOf(c, r);
  const name = `${width}x${height}`;
  w.reply().u32s([SINCE, SINCE]).u16s([1, 1, 1, name.length]).padTo(32).u32s([CRTC, OUTPUT]);
  w.u32(MODE).u16s([width, height]).pad(18).u16(name.length).u32(0).string(name);
};

const SCREEN_REQUESTS: readonly RequestCodec[] = [
  exactly(0, 'QueryVersion', 12, (_, r, w) => {
    const [major, minor] = [r.u32(), r.u32()];
    w.reply().u32s(major < 1 || (major === 1 && minor < 3) ? [major, minor] : [1, 3]);
  }),
  atLeast(2, 'SetScreenConfig', 20, (c, r, w) => {
    const root = screenOf(c, r);
    const [size, rotation] = [r.skip(8).u16(), r.u16()];
    if (size !== 0) throw new XError('Value', size);
    if (rotation !== ROTATE_0) refuse('Match');
    w.reply(Status.Success).u32s([SINCE, SINCE, root.id]);
  }),
  exactly(4, 'SelectInput', 12, (c, r) => {
    screenOf(c, r);
    const mask = r.u16();
    if (mask & ~EVENT_MASKS) throw new XError('Value', mask);
  }),
  exactly(5, 'GetScreenInfo', 8, (c, r, w) => {
    const { id, width, height } = screenOf(c, r);
    w.reply(ROTATE_0).u32s([id, SINCE, SINCE]).u16s([1, 0, ROTATE_0, 0, 2]).padTo(32);
    w.u16s([width, height, c.server.millimetres(width), c.server.millimetres(height), 1, 0]);
  }),
  exactly(6, 'GetScreenSizeRange', 8, (c, r, w) => {
    const { width, height } = screenOf(c, r);
    w.reply().u16s([width, height, width, height]);
  }),
  exactly(7, 'SetScreenSize', 20, (c, r) => {
    const { width, height } = screenOf(c, r);
    if (r.u16() !== width || r.u16() !== height) refuse('Value');
  }),
  exactly(8, 'GetScreenResources', 8, getScreenResources),
  exactly(25, 'GetScreenResourcesCurrent', 8, getScreenResources),
  atLeast(16, 'CreateMode', 40, (c, r) => screenOf(c, r) && refuse('Access')),
  exactly(17, 'DestroyMode', 8, (_, r) => mode(r) && refuse('Match')),
];

const OUTPUT_REQUESTS: readonly RequestCodec[] = [
  exactly(9, 'GetOutputInfo', 12, (_, r, w) => {
    output(r);
    // It is connected, and like Xvfb's it has no physical size.
    w.reply(Status.Success).u32s([SINCE, CRTC, 0, 0]).pad(2).u16s([1, 1, 0, 0, OUTPUT_NAME.length]);
    w.u32s([CRTC, MODE]).string(OUTPUT_NAME);
  }),
  exactly(10, 'ListOutputProperties', 8, (_, r, w) => output(r) && w.reply()),
  exactly(11, 'QueryOutputProperty', 12, (_, r) => {
    throw new XError('Name', output(r).u32());
  }),
  atLeast(12, 'ConfigureOutputProperty', 16, (_, r) => output(r) && refuse('Access')),
  atLeast(13, 'ChangeOutputProperty', 24, (_, r) => output(r) && refuse('Access')),
  exactly(14, 'DeleteOutputProperty', 12, (c, r) => {
    throw new XError('Name', c.server.atoms.check(output(r).u32()));
  }),
  exactly(15, 'GetOutputProperty', 28, ({ server }, r, w) => {
    server.atoms.check(output(r).u32());
    const type = r.u32();
    checkFlag(r.skip(8).u8());
    if (type !== NONE) server.atoms.check(type);
    w.reply();
  }),
  exactly(18, 'AddOutputMode', 12, (_, r) => mode(output(r))),
  exactly(19, 'DeleteOutputMode', 12, (_, r) => mode(output(r)) && refuse('Access')),
  exactly(30, 'SetOutputPrimary', 12, (c, r) => {
    screenOf(c, r);
    const id = r.u32();
    if (id === OUTPUT) refuse('Access');
    if (id !== NONE) throw new XError('RANDR:Output', id);
  }),
  exactly(31, 'GetOutputPrimary', 8, (c, r, w) => screenOf(c, r) && w.reply().u32(NONE)),
];

const CRTC_REQUESTS: readonly RequestCodec[] = [
  exactly(20, 'GetCrtcInfo', 12, ({ server: { root } }, r, w) => {
    crtc(r);
    w.reply(Status.Success).u32(SINCE).u16s([0, 0, root.width, root.height]).u32(MODE);
    w.u16s([ROTATE_0, ROTATE_0, 1, 1]).u32s([OUTPUT, OUTPUT]);
  }),
  atLeast(21, 'SetCrtcConfig', 28, (_, r, w) => {
    const asked = [crtc(r).skip(8).u32(), r.u32(), r.u16(), ...r.skip(2).u32s()];
    const isSame = asked.join() === [0, MODE, ROTATE_0, OUTPUT].join();
    w.reply(isSame ? Status.Success : Status.Failed).u32(SINCE);
  }),
  exactly(22, 'GetCrtcGammaSize', 8, (_, r, w) => crtc(r) && w.reply().u16(GAMMA_SIZE)),
  exactly(23, 'GetCrtcGamma', 8, (_, r, w) => crtc(r) && w.reply().u16(GAMMA_SIZE).padTo(32).u16s(linearRamps())),
  atLeast(24, 'SetCrtcGamma', 12, (_, r) => {
    const size = crtc(r).u16();
    const ramps = r.skip(2).u16s(3 * size);
    if (ramps.join() !== linearRamps().join()) refuse('Match');
  }),
  atLeast(26, 'SetCrtcTransform', 48, (_, r) => {
    if (crtc(r).u32s(IDENTITY.length).join() !== IDENTITY.join()) refuse('Value');
  }),
  exactly(27, 'GetCrtcTransform', 8, (_, r, w) => crtc(r) && w.reply().u32s(IDENTITY).pad(4).u32s(IDENTITY).pad(12)),
  exactly(28, 'GetPanning', 8, (_, r, w) => crtc(r) && w.reply(Status.Success).u32(SINCE).pad(24)),
  exactly(29, 'SetPanning', 36, (_, r, w) => {
    const fields = crtc(r).skip(4).u16s();
    w.reply(fields.some(Boolean) ? Status.Failed : Status.Success).u32(SINCE);
  }),
];

export const RANDR: Extension = {
  name: 'RANDR',
  opcode: 140,
  firstEvent: 89,
  firstError: 147,
  errors: ['Output', 'Crtc', 'Mode'],
  requests: [...SCREEN_REQUESTS, ...OUTPUT_REQUESTS, ...CRTC_REQUESTS],
};
