import { Drawable } from '../../server/drawable.js';
import {
  allocateBackBufferName,
  deallocateBackBufferName,
  getBackBufferAttributes,
  swapBuffers,
} from '../../server/extensions/double-buffer.js';
import { atLeast, type Extension, exactly } from '../request.js';

export const DOUBLE_BUFFER: Extension = {
  name: 'DOUBLE-BUFFER',
  opcode: 145,
  firstError: 153,
  errors: ['Buffer'],
  requests: [
    exactly(0, 'GetVersion', 8, (_c, _r, w) => w.reply().u8(1).u8(0)),
    exactly(1, 'AllocateBackBufferName', 16, (c, r) => allocateBackBufferName(c, r.u32(), r.u32(), r.u8())),
    exactly(2, 'DeallocateBackBufferName', 8, (c, r) => deallocateBackBufferName(c, r.u32())),
    atLeast(3, 'SwapBuffers', 8, (c, r) => {
      const swaps = r.endsAfter(8 * r.u32()).list(8, () => {
        const swap = { window: r.u32(), action: r.u8() };
        r.align();
        return swap;
      });
      swapBuffers(c, swaps);
    }),
    // An idiom is only a hint that some requests belong together.
    exactly(4, 'BeginIdiom', 4, () => {}),
    exactly(5, 'EndIdiom', 4, () => {}),
    atLeast(6, 'GetVisualInfo', 8, ({ server }, r, w) => {
      const drawables = r.endsAfter(4 * r.u32()).u32s();
      for (const id of drawables) server.resources.get(Drawable, id);
      const { visuals } = server.format;
      const screens = drawables.length || 1;
      w.reply().u32(screens).padTo(32);
      for (let screen = 0; screen < screens; screen++) {
        w.u32(visuals.length);
        for (const { id, depth } of visuals) w.u32(id).u8(depth).pad(3);
      }
    }),
    exactly(7, 'GetBackBufferAttributes', 8, (c, r, w) => w.reply().u32(getBackBufferAttributes(c, r.u32()))),
  ],
};
