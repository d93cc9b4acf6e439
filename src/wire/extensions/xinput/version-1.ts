import { XError } from '../../../server/errors.js';
import { Window } from '../../../server/windows/window.js';
import { deviceOf } from '../../../server/xinput/input-extension.js';
import { atLeast, exactly, type Handler, type RequestCodec } from '../../request.js';
import { writeDeviceList } from './devices.js';

// Version 1 is about devices other than the core pointer and keyboard, and there are none.

export const XI_VERSION = [2, 2] as const;

/** The requests from opcode 3 on, in order. */
const NAMES = `OpenDevice CloseDevice SetDeviceMode SelectExtensionEvent GetSelectedExtensionEvents
  ChangeDeviceDontPropagateList GetDeviceDontPropagateList GetDeviceMotionEvents ChangeKeyboardDevice ChangePointerDevice
  GrabDevice UngrabDevice GrabDeviceKey UngrabDeviceKey GrabDeviceButton UngrabDeviceButton AllowDeviceEvents
  GetDeviceFocus SetDeviceFocus GetFeedbackControl ChangeFeedbackControl GetDeviceKeyMapping ChangeDeviceKeyMapping
  GetDeviceModifierMapping SetDeviceModifierMapping GetDeviceButtonMapping SetDeviceButtonMapping QueryDeviceState
  SendExtensionEvent DeviceBell SetDeviceValuators GetDeviceControl ChangeDeviceControl ListDeviceProperties
  ChangeDeviceProperty DeleteDeviceProperty GetDeviceProperty`.split(/\s+/);
const FIRST_NAMED = 3;

const selectNothing: Handler = (c, r) => c.server.resources.get(Window, r.u32());

const listNothing: Handler = (c, r, w) => {
  c.server.resources.get(Window, r.u32());
  w.reply(r.data);
};

const noSuchDevice: Handler = () => {
  throw new XError('XInputExtension:Device');
};

const HANDLERS: Readonly<Record<string, Handler>> = {
  SelectExtensionEvent: selectNothing,
  ChangeDeviceDontPropagateList: selectNothing,
  GetSelectedExtensionEvents: listNothing,
  GetDeviceDontPropagateList: listNothing,
  ListDeviceProperties: (c, r, w) => {
    deviceOf(c.server, r.u8());
    w.reply(r.data);
  },
};

export const VERSION_1_REQUESTS: readonly RequestCodec[] = [
  atLeast(1, 'GetExtensionVersion', 8, (_c, r, w) => w.reply(r.data).u16s(XI_VERSION).u8(true)),
  exactly(2, 'ListInputDevices', 4, (_c, r, w) => writeDeviceList(w.reply(r.data))),
  ...NAMES.map((name, index) => atLeast(FIRST_NAMED + index, name, 8, HANDLERS[name] ?? noSuchDevice)),
];
