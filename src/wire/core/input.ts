import {
  bell,
  changeKeyboardControl,
  changePointerControl,
  getKeyboardControl,
  getPointerControl,
  type KeyboardControlValues,
} from '../../server/input/controls.js';
import {
  type CursorColor,
  createCursor,
  createGlyphCursor,
  freeCursor,
  recolorCursor,
} from '../../server/input/cursor.js';
import { getInputFocus, setInputFocus } from '../../server/input/focus.js';
import {
  allowEvents,
  changeActivePointerGrab,
  grabButton,
  grabKey,
  grabKeyboard,
  grabPointer,
  ungrabButton,
  ungrabKey,
  ungrabKeyboard,
  ungrabPointer,
} from '../../server/input/grab-requests.js';
import {
  changeKeyboardMapping,
  getKeyboardMapping,
  getModifierMapping,
  queryKeymap,
  setModifierMapping,
} from '../../server/input/mapping-requests.js';
import {
  getMotionEvents,
  getPointerMapping,
  queryPointer,
  setPointerMapping,
  warpPointer,
} from '../../server/input/pointer-requests.js';
import type { Reader, ValueList } from '../reader.js';
import { atLeast, exactly, type RequestCodec } from '../request.js';

const KEYBOARD_CONTROLS: ValueList<KeyboardControlValues> = {
  keyClickPercent: 'i8',
  bellPercent: 'i8',
  bellPitch: 'i16',
  bellDuration: 'i16',
  led: 'u8',
  ledMode: 'u8',
  key: 'u8',
  autoRepeatMode: 'u8',
};

const color = (r: Reader): CursorColor => [r.u16(), r.u16(), r.u16()];

export const INPUT_REQUESTS: readonly RequestCodec[] = [
  exactly(26, 'GrabPointer', 24, (c, r, w) => {
    w.reply(grabPointer(c, r.data, r.u32(), r.u16(), r.u8(), r.u8(), r.u32(), r.u32(), r.u32()));
  }),
  exactly(27, 'UngrabPointer', 8, (c, r) => ungrabPointer(c, r.u32())),
  exactly(28, 'GrabButton', 24, (c, r) => {
    grabButton(c, r.data, r.u32(), r.u16(), r.u8(), r.u8(), r.u32(), r.u32(), r.u8(), r.skip(1).u16());
  }),
  exactly(29, 'UngrabButton', 12, (c, r) => ungrabButton(c, r.data, r.u32(), r.u16())),
  exactly(30, 'ChangeActivePointerGrab', 16, (c, r) => changeActivePointerGrab(c, r.u32(), r.u32(), r.u16())),
  exactly(31, 'GrabKeyboard', 16, (c, r, w) => w.reply(grabKeyboard(c, r.data, r.u32(), r.u32(), r.u8(), r.u8()))),
  exactly(32, 'UngrabKeyboard', 8, (c, r) => ungrabKeyboard(c, r.u32())),
  exactly(33, 'GrabKey', 16, (c, r) => grabKey(c, r.data, r.u32(), r.u16(), r.u8(), r.u8(), r.u8())),
  exactly(34, 'UngrabKey', 12, (c, r) => ungrabKey(c, r.data, r.u32(), r.u16())),
  exactly(35, 'AllowEvents', 8, (c, r) => allowEvents(c, r.data, r.u32())),
  exactly(38, 'QueryPointer', 8, (c, r, w) => {
    const { sameScreen, root, child, rootX, rootY, x, y, state } = queryPointer(c, r.u32());
    w.reply(Number(sameScreen)).u32s([root, child]).u16s([rootX, rootY, x, y, state]);
  }),
  exactly(39, 'GetMotionEvents', 16, (c, r, w) => {
    const history = getMotionEvents(c, r.u32(), r.u32(), r.u32());
    w.reply().u32(history.length).padTo(32);
    for (const { time, x, y } of history) w.u32(time).u16(x).u16(y);
  }),
  exactly(41, 'WarpPointer', 24, (c, r) => {
    warpPointer(c, r.u32(), r.u32(), r.i16(), r.i16(), r.u16(), r.u16(), r.i16(), r.i16());
  }),
  exactly(42, 'SetInputFocus', 12, (c, r) => setInputFocus(c, r.data, r.u32(), r.u32())),
  exactly(43, 'GetInputFocus', 4, (c, _r, w) => {
    const { revertTo, focus } = getInputFocus(c);
    w.reply(revertTo).u32(focus);
  }),
  exactly(44, 'QueryKeymap', 4, (c, _r, w) => w.reply().bytes(queryKeymap(c))),
  exactly(93, 'CreateCursor', 32, (c, r) => {
    createCursor(c, r.u32(), r.u32(), r.u32(), color(r), color(r), r.u16(), r.u16());
  }),
  exactly(94, 'CreateGlyphCursor', 32, (c, r) => {
    createGlyphCursor(c, r.u32(), r.u32(), r.u32(), r.u16(), r.u16(), color(r), color(r));
  }),
  exactly(95, 'FreeCursor', 8, (c, r) => freeCursor(c, r.u32())),
  exactly(96, 'RecolorCursor', 20, (c, r) => recolorCursor(c, r.u32(), color(r), color(r))),
  atLeast(100, 'ChangeKeyboardMapping', 8, (c, r) => {
    const [first, width] = [r.u8(), r.u8()];
    changeKeyboardMapping(c, r.data, first, width, [
      ...r
        .skip(2)
        .endsAfter(4 * r.data * width)
        .u32s(),
    ]);
  }),
  exactly(101, 'GetKeyboardMapping', 8, (c, r, w) => {
    const { keysymsPerKeycode, keysyms } = getKeyboardMapping(c, r.u8(), r.u8());
    w.reply(keysymsPerKeycode).padTo(32).u32s(keysyms);
  }),
  atLeast(102, 'ChangeKeyboardControl', 8, (c, r) => changeKeyboardControl(c, r.values(r.u32(), KEYBOARD_CONTROLS))),
  exactly(103, 'GetKeyboardControl', 4, (c, _r, w) => {
    const control = getKeyboardControl(c);
    w.reply(Number(control.globalAutoRepeat)).u32(control.ledMask).u8(control.keyClickPercent).u8(control.bellPercent);
    w.u16(control.bellPitch).u16(control.bellDuration).pad(2).bytes(control.autoRepeats);
  }),
  exactly(104, 'Bell', 4, (c, r) => bell(c, (r.data << 24) >> 24)),
  exactly(105, 'ChangePointerControl', 12, (c, r) => {
    changePointerControl(c, r.i16(), r.i16(), r.i16(), r.u8(), r.u8());
  }),
  exactly(106, 'GetPointerControl', 4, (c, _r, w) => {
    const { numerator, denominator, threshold } = getPointerControl(c);
    w.reply().u16s([numerator, denominator, threshold]);
  }),
  atLeast(116, 'SetPointerMapping', 4, (c, r, w) => {
    w.reply(setPointerMapping(c, [...r.endsAfter(r.data).bytes(r.data)]));
  }),
  exactly(117, 'GetPointerMapping', 4, (c, _r, w) => {
    const map = getPointerMapping(c);
    w.reply(map.length).padTo(32).bytes(map);
  }),
  atLeast(118, 'SetModifierMapping', 4, (c, r, w) => {
    w.reply(setModifierMapping(c, r.data, [...r.endsAfter(8 * r.data).bytes()]));
  }),
  exactly(119, 'GetModifierMapping', 4, (c, _r, w) => {
    const { keycodesPerModifier, keycodes } = getModifierMapping(c);
    w.reply(keycodesPerModifier).padTo(32).bytes(keycodes);
  }),
];
