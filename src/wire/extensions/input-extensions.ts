import { type Extension, exactly } from '../request.js';
import { XINPUT } from './xinput/index.js';
import { XKEYBOARD } from './xkb/index.js';
import { XTEST } from './xtest.js';

/** It only says that events longer than 32 bytes exist. The input extension's are such. */
const GENERIC_EVENTS: Extension = {
  name: 'Generic Event Extension',
  opcode: 128,
  requests: [exactly(0, 'QueryVersion', 8, (_c, r, w) => w.reply(r.data).u16(1).u16(0))],
};

export const INPUT_EXTENSIONS: readonly Extension[] = [GENERIC_EVENTS, XINPUT, XTEST, XKEYBOARD];
