import { KEYBOARD_ID } from '../../../server/input/device.js';
import { getControls, setControls, type XkbSettings } from '../../../server/xkb/state-requests.js';
import { exactly, type RequestCodec } from '../../request.js';

const TIMINGS = [
  'repeatDelay',
  'repeatInterval',
  'slowKeysDelay',
  'debounceDelay',
  'mouseKeysDelay',
  'mouseKeysInterval',
  'mouseKeysTimeToMax',
  'mouseKeysMaxSpeed',
  'mouseKeysCurve',
] as const;

export const CONTROL_REQUESTS: readonly RequestCodec[] = [
  exactly(6, 'GetControls', 8, (c, r, w) => {
    const got = getControls(c, r.u16());
    w.reply(KEYBOARD_ID).u8(got.mouseKeysButton).u8(got.groupCount).u8(got.groupsWrap).pad(9);
    w.u16s(TIMINGS.map((name) => got[name]));
    w.u16s([got.accessOptions, got.accessTimeout, got.timeoutOptionsMask, got.timeoutOptions]).pad(2);
    w.u32s([got.timeoutControlsMask, got.timeoutControls, got.enabled]).bytes(got.autoRepeats);
  }),
  exactly(7, 'SetControls', 100, (c, r) => {
    const [device, mouseKeysButton, groupsWrap, accessOptions] = [r.u16(), r.skip(12).u8(), r.u8(), r.u16()];
    const [affectEnabled, enabled, change] = [r.skip(2).u32(), r.u32(), r.u32()];
    const settings: XkbSettings = {
      mouseKeysButton,
      groupsWrap,
      accessOptions,
      ...(Object.fromEntries(TIMINGS.map((name) => [name, r.u16()])) as Record<(typeof TIMINGS)[number], number>),
      accessTimeout: r.u16(),
      timeoutControlsMask: r.u32(),
      timeoutControls: r.u32(),
      timeoutOptionsMask: r.u16(),
      timeoutOptions: r.u16(),
    };
    setControls(c, device, change, affectEnabled, enabled, settings, r.bytes());
  }),
];
