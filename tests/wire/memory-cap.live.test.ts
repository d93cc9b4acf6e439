import { expect, onTestFinished, test } from 'vitest';
import { XSTILL } from '../../tools/bench/wall-clock.js';
import { type Request, request, XClient } from '../../tools/support/x-client.js';
import { startDisplay } from '../../tools/support/xvfb.js';

const BAD_ALLOC = 11;

test('under a cap of 600 MB, greedy requests get BadAlloc and the display lives on', async () => {
  const display = await startDisplay([
    'sh',
    '-c',
    'ulimit -d 600000; exec "$@"',
    'sh',
    process.execPath,
    XSTILL,
    'serve',
  ]);
  onTestFinished(display.stop);
  const [greedy, modest] = [await XClient.connect(display.socketPath), await XClient.connect(display.socketPath)];
  const { root, idBase } = greedy.setup;
  const errorsOf = async (...requests: Request[]) => {
    for (const each of requests) greedy.send(each);
    return (await greedy.sync()).filter((packet) => packet[0] === 0).map((packet) => packet[1]);
  };
  const pixmap = (id: number, side: number) => request(53, 24, 'llww', [idBase + id, root, side, side]);
  const image = (id: number, side: number) => request(73, 2, 'lwwwwl', [idBase + id, 0, 0, side, side, -1]);

  expect(await errorsOf(pixmap(1, 32767)), "past a client's limit").toEqual([BAD_ALLOC]);
  expect(await errorsOf(pixmap(1, 15000)), "within it, but past the machine's").toEqual([BAD_ALLOC]);
  expect(await errorsOf(pixmap(1, 9000), image(1, 9000)), 'a reply with no room').toEqual([BAD_ALLOC]);
  expect(await errorsOf(request(54, 0, 'l', [idBase + 1]), pixmap(2, 100), image(2, 100))).toEqual([]);
  expect(await modest.ask(request(73, 2, 'lwwwwl', [root, 0, 0, 10, 10, -1]))).toHaveLength(32 + 400);
});
