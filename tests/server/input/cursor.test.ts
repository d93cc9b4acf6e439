import { expect, test } from 'vitest';
import { Pixmap } from '../../../src/server/drawing/pixmap.js';
import { createPixmap } from '../../../src/server/drawing/pixmap-requests.js';
import { createCursor, freeCursor, recolorCursor } from '../../../src/server/input/cursor.js';
import { User } from './user.js';

const [RED, BLUE] = [
  [0xffff, 0, 0],
  [0, 0, 0xffff],
] as const;

function bitmap(user, width, height, pixels = []) {
  const id = user.newId();
  createPixmap(user.client, id, user.server.root.id, 1, width, height);
  user.server.resources.get(Pixmap, id).surface.pixels.set(pixels);
  return id;
}

test("the server's own cursor is a black X with a white rim", () => {
  const { width, height, hotX, hotY, rgba } = new User().input.cursor;
  expect([width, height, hotX, hotY]).toEqual([16, 16, 7, 7]);
  const pixel = (x, y) => [...rgba.subarray(4 * (y * width + x)).subarray(0, 4)];
  expect([pixel(7, 7), pixel(0, 0), pixel(7, 0)]).toEqual([
    [0, 0, 0, 255],
    [255, 255, 255, 255],
    [0, 0, 0, 0],
  ]);
});

test("a window's cursor shows over its children, follows recolouring and outlives its id", () => {
  const user = new User();
  const cursor = user.newId();
  createCursor(user.client, cursor, bitmap(user, 3, 1, [1, 0, 1]), bitmap(user, 3, 1, [1, 1, 0]), RED, BLUE, 2, 0);
  user.window(0, 0, 9, {}, user.window(0, 0, 50, { cursor }));
  user.input.movePointer(1, 1);
  expect([...user.input.cursor.rgba]).toEqual([255, 0, 0, 255, 0, 0, 255, 255, 0, 0, 0, 0]);
  recolorCursor(user.client, cursor, BLUE, RED);
  freeCursor(user.client, cursor);
  expect(user.input.cursor).toMatchObject({ width: 3, hotX: 2 });
  expect([...user.input.cursor.rgba.subarray(0, 4)]).toEqual([0, 0, 255, 255]);
});

test('a cursor of more than 1,048,576 pixels is refused', () => {
  const user = new User();
  expect(() => createCursor(user.client, user.newId(), bitmap(user, 1025, 1024), 0, RED, BLUE, 0, 0)).toThrow(
    'BadAlloc',
  );
});
