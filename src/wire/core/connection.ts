import { atLeast, exactly, type RequestCodec } from '../request.js';

export const CONNECTION_REQUESTS: readonly RequestCodec[] = [
  atLeast(98, 'QueryExtension', 8, (_, r, w, { protocol }) => {
    const length = r.u16();
    const extension = protocol.extension(r.skip(2).lastString(length));
    const { opcode = 0, firstEvent = 0, firstError = 0 } = extension ?? {};
    w.reply().bytes([extension ? 1 : 0, opcode, firstEvent, firstError]);
  }),
  exactly(99, 'ListExtensions', 4, (_, _r, w, { protocol }) => {
    const names = protocol.extensions.map(({ name }) => name);
    w.reply(names.length).padTo(32).strings(names);
  }),
  atLeast(127, 'NoOperation', 4, () => {}),
];
