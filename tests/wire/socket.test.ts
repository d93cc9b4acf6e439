import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import net, { connect } from 'node:net';
import { Duplex } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DEFAULT_SERVER_OPTIONS, Server } from '../../src/server/server.js';
import { attach } from '../../src/wire/socket/attach.js';
import { accessByFile, decodeCookies, encodeAuthority, freshCookie } from '../../src/wire/socket/authority.js';
import { type ListenOptions, listen } from '../../src/wire/socket/listen.js';
import { Switchboard } from '../../src/wire/switchboard.js';
import { Writer } from '../../src/wire/writer.js';
import { encodeRequest, request, XClient } from '../../tools/support/x-client.js';
import { Project } from '../support/project.js';

async function open(project: Project, options: ListenOptions = {}) {
  const server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 256, height: 256 });
  const display = await listen(server, { folder: project.root, ...options });
  onTestFinished(display.close);
  return display;
}

function greeting(name = '', cookie: Uint8Array = new Uint8Array()) {
  return new Writer(true)
    .u16s([0x6c, 11, 0, name.length, cookie.length, 0])
    .string(name)
    .align()
    .bytes(cookie)
    .align()
    .take();
}

async function greet(socketPath: string, name?: string, cookie?: Uint8Array) {
  const socket = connect(socketPath).end(greeting(name, cookie));
  const [answer] = await once(socket, 'data');
  socket.destroy();
  return answer[0] === 1 ? 'accepted' : answer.toString('latin1', 8);
}

test('parallel starts take different numbers, pass over traces of other servers, and clean up', async () => {
  const project = new Project({ '.X500-lock': '         1\n', '.X11-unix/X502': '' });
  const displays = await Promise.all([open(project), open(project), open(project)]);
  expect(displays.map(({ name }) => name)).toEqual([':501', ':503', ':504']);
  expect(project.text('.X501-lock')).toBe(`${String(process.pid).padStart(10)}\n`);
  expect(statSync(displays[0].socketPath).mode & 0o077).toBe(0);
  for (const display of displays) display.close();
  expect([project.list('.'), project.list('.X11-unix')]).toEqual([['.X11-unix', '.X500-lock'], ['X502']]);
});

test.for([
  ['a dead process', `${spawnSync('true').pid}\n`],
  ['nothing', ''],
  ['our own id, as after the restart of a container', `${process.pid}\n`],
])('a stale socket and a lock that names %s do not block', async ([, lock]) => {
  const { socketPath } = await open(new Project({ '.X7-lock': lock, '.X11-unix/X7': '' }), { display: 7 });
  expect(await greet(socketPath)).toBe('accepted');
});

test('a number in use is refused, and its server is left alone', async () => {
  const project = new Project({ '.X8-lock': `${process.ppid}\n` });
  await expect(open(project, { display: 8 })).rejects.toThrow(`display :8 is in use by process ${process.ppid}`);
  const { socketPath } = await open(project, { display: 9 });
  await expect(open(project, { display: 9 })).rejects.toThrow('display :9 is in use');
  expect(await greet(socketPath)).toBe('accepted');
});

test('a socket folder that cannot be made is named', async () => {
  await expect(open(new Project({ '.X11-unix': '' }))).rejects.toThrow(
    /\.X11-unix: cannot make the folder for X sockets/,
  );
});

test('only a cookie from the authority file gets in, even one added later', async () => {
  const [first, later] = [freshCookie(), freshCookie()];
  const project = new Project({ auth: encodeAuthority(1, first) });
  const { socketPath } = await open(project, { access: accessByFile(project.path('auth')) });
  const show = (cookie: Uint8Array) => greet(socketPath, 'MIT-MAGIC-COOKIE-1', cookie);
  expect(await greet(socketPath)).toMatch('Authorization required');
  expect(await show(later)).toMatch('Invalid MIT-MAGIC-COOKIE-1 key');
  expect(await show(first.subarray(0, 0))).toMatch('Invalid');
  expect(await show(first)).toBe('accepted');
  project.write('auth', encodeAuthority(1, later));
  expect(await show(later)).toBe('accepted');
});

test('an authority file that is cut off, or missing, lets no stranger in', () => {
  const file = encodeAuthority(1, freshCookie());
  for (let length = 0; length < file.length; length++) {
    for (const cookie of decodeCookies(file.subarray(0, length))) expect(cookie).toHaveLength(16);
  }
  expect(accessByFile('/no/such/file')).toBe('owner');
});

test('clients that stall, flood or stop halfway harm no other, and a stalled one loses nothing', async () => {
  const { socketPath } = await open(new Project());
  const client = await XClient.connect(socketPath);
  const getImage = encodeRequest(request(73, 2, 'lwwwwl', [client.setup.root, 0, 0, 256, 256, -1]));
  const start = (...parts: Uint8Array[]) => {
    const socket = connect(socketPath).on('error', () => {});
    socket.write(Buffer.concat(parts));
    onTestFinished(() => void socket.destroy());
    return socket;
  };
  start(greeting().subarray(0, 5));
  start(greeting(), getImage.subarray(0, 9));
  start(greeting(), Buffer.alloc(2 ** 20, Uint8Array.of(127, 0, 1, 0)));
  const stalled = start(greeting(), ...Array(100).fill(getImage));
  for (let i = 0; i < 20; i++) expect(await client.sync()).toEqual([]);
  let received = 0;
  for await (const bytes of stalled.end()) received += bytes.length;
  expect(Math.floor(received / (32 + 4 * 256 * 256))).toBe(100);
});

describe('on a Node without the undocumented parts that we use', () => {
  test('lock files alone keep display numbers apart', async () => {
    const hidden = net as { _createServerHandle?: unknown };
    const original = hidden._createServerHandle;
    hidden._createServerHandle = undefined;
    onTestFinished(() => {
      hidden._createServerHandle = original;
    });
    const project = new Project({ '.X7-lock': '', '.X11-unix/X7': '' });
    const displays = await Promise.all([open(project), open(project), open(project, { display: 7 })]);
    expect(displays.map(({ name }) => name)).toEqual([':500', ':501', ':7']);
    if (process.platform === 'linux')
      expect(readFileSync('/proc/net/unix', 'latin1')).not.toContain(`@${project.root}`);
    await expect(open(project, { display: 7 })).rejects.toThrow('display :7 is in use');
    for (const { socketPath } of displays) expect(await greet(socketPath)).toBe('accepted');
    for (const display of displays) display.close();
    expect([project.list('.'), project.list('.X11-unix')]).toEqual([['.X11-unix'], []]);
  });

  test('a socket whose handle is hidden carries requests of any size, and its client is closed with it', async () => {
    const path = new Project().path('socket');
    const server = new Server({ ...DEFAULT_SERVER_OPTIONS, width: 512, height: 512 });
    const switchboard = server.part(Switchboard);
    const listener = net.createServer({ allowHalfOpen: true, pauseOnConnect: true }, (accepted) => {
      const plain = Object.assign(Duplex.from({ readable: accepted, writable: accepted }), {
        destroySoon: () => accepted.destroySoon(),
      }) as net.Socket;
      expect(attach(switchboard, plain, 'owner')).toBe(plain);
    });
    onTestFinished(() => void listener.close());
    await once(listener.listen(path), 'listening');

    const client = await XClient.connect(path);
    const { root, idBase: gc } = client.setup;
    const socket = connect(path);
    const pixels = Uint32Array.from({ length: 512 * 512 }, (_, index) => index);
    const strips = Array.from({ length: 8 }, (_, strip) => {
      const header = new Writer(true)
        .u8(72)
        .u8(2)
        .u16(6 + 512 * 64)
        .u32(root)
        .u32(gc);
      const bytes = new Uint8Array(pixels.buffer, strip * 512 * 64 * 4, 512 * 64 * 4);
      return header
        .u16s([512, 64, 0, strip * 64, 24 << 8, 0])
        .bytes(bytes)
        .take();
    });
    client.send(request(55, 0, 'lll', [gc, root, 0]));
    expect(await client.sync()).toEqual([]);
    await once(socket.end(Buffer.concat([greeting(), ...strips])).resume(), 'close');
    expect(Buffer.compare(Buffer.from(server.framebuffer.pixels.buffer), Buffer.from(pixels.buffer))).toBe(0);
    expect(switchboard.sessions.size).toBe(1);
    client.close();
  });
});
