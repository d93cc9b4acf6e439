import { checkEnum, XError } from '../../server/errors.js';
import { checkFakeType, compareCursor, fakeInput } from '../../server/input/xtest.js';
import { atLeast, type Extension, exactly } from '../request.js';

const EVENT_BYTES = 32;

export const XTEST: Extension = {
  name: 'XTEST',
  opcode: 132,
  requests: [
    exactly(0, 'GetVersion', 8, (_c, _r, w) => w.reply(2).u16(2)),
    exactly(1, 'CompareCursor', 12, (c, r, w) => w.reply(Number(compareCursor(c, r.u32(), r.u32())))),
    atLeast(2, 'FakeInput', 4, (c, r, _w, session) => {
      if (r.count(EVENT_BYTES) !== 1) throw new XError('Length');
      const [type, detail, delay] = [checkFakeType(r.u8()), r.u8(), r.skip(2).u32()];
      const [root, x, y] = [r.u32(), r.skip(8).i16(), r.i16()];
      const act = (): void => fakeInput(c, type, detail, root, x, y);
      if (delay === 0) act();
      else session.sleep(delay, act);
    }),
    exactly(3, 'GrabControl', 8, (_c, r, _w, session) => {
      session.impervious = checkEnum(r.u8(), 1) === 1;
    }),
  ],
};
