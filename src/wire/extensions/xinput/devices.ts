import { NONE } from '../../../server/constants.js';
import { BUTTON_COUNT } from '../../../server/input/buttons.js';
import { deviceName, KEYBOARD_ID, POINTER_ID } from '../../../server/input/device.js';
import { MOTION_BUFFER_SIZE } from '../../../server/input/input.js';
import { KEYCODES, MAX_KEYCODE, MIN_KEYCODE } from '../../../server/input/keymap.js';
import type { Server } from '../../../server/server.js';
import type { Writer } from '../../writer.js';
import { writeAxes, writeMask } from './events.js';

const InputClass = { Key: 0, Button: 1, Valuator: 2 } as const;
const BUTTON_LABELS = ['Left', 'Middle', 'Right', 'Wheel Up', 'Wheel Down', 'Horiz Wheel Left', 'Horiz Wheel Right'];
const AXIS_LABELS = ['Rel X', 'Rel Y'];
const NO_LIMIT = -1;
const VALUATOR_WORDS = 11;

/** One device of an XIQueryDevice reply. */
export function writeDevice(w: Writer, { atoms, input }: Server, id: number): void {
  const isPointer = id === POINTER_ID;
  const name = deviceName(id);
  const [use, paired, classCount] = isPointer ? [1, KEYBOARD_ID, 1 + AXIS_LABELS.length] : [2, POINTER_ID, 1];
  w.u16s([id, use, paired, classCount, name.length]).u8(true).pad(1).string(name).align();
  if (!isPointer) {
    w.u16s([InputClass.Key, 2 + KEYCODES.length, id, KEYCODES.length]).u32s(KEYCODES);
    return;
  }
  writeMask(w.u16s([InputClass.Button, 3 + BUTTON_COUNT, id, BUTTON_COUNT]), input.buttons.held, 1);
  for (let i = 0; i < BUTTON_COUNT; i++) w.u32(BUTTON_LABELS[i] ? atoms.intern(`Button ${BUTTON_LABELS[i]}`) : NONE);
  [input.pointer.x, input.pointer.y].forEach((value, axis) => {
    w.u16s([InputClass.Valuator, VALUATOR_WORDS, id, axis]).u32(atoms.intern(AXIS_LABELS[axis]));
    writeAxes(w, [NO_LIMIT, NO_LIMIT, value]).pad(8);
  });
}

/** Version 1's ListInputDevices reply from byte 8: both devices, their classes, and their names. */
export function writeDeviceList(w: Writer): void {
  w.u8(2).pad(23);
  w.u32(NONE).bytes([POINTER_ID, 2, 0, 0]).u32(NONE).bytes([KEYBOARD_ID, 1, 1, 0]);
  w.bytes([InputClass.Button, 4]).u16(BUTTON_COUNT);
  w.bytes([InputClass.Valuator, 8 + 12 * AXIS_LABELS.length, AXIS_LABELS.length, 0]).u32(MOTION_BUFFER_SIZE);
  w.u32s(AXIS_LABELS.flatMap(() => [0, NO_LIMIT, NO_LIMIT]));
  w.bytes([InputClass.Key, 8, MIN_KEYCODE, MAX_KEYCODE]).u16(KEYCODES.length).pad(2);
  w.strings([POINTER_ID, KEYBOARD_ID].map(deviceName));
}
