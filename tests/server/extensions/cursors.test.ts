import { expect, test } from 'vitest';
import { getCursorImage, selectCursorInput, setCursorName } from '../../../src/server/extensions/xfixes/cursors.js';
import { Cursor } from '../../../src/server/input/cursor.js';
import { Desk } from '../windows/desk.js';

test('XFIXES reports the cursor under the pointer, once for each change', () => {
  const desk = new Desk();
  const { client, server } = desk;
  const image = { width: 2, height: 1, hotX: 1, hotY: 0, rgba: Uint8Array.of(255, 0, 0, 255, 0, 0, 200, 51) };
  const { id } = server.resources.add(new Cursor(desk.newId(), image));
  setCursorName(client, id, 'pair');
  desk.show(server.root, [0, 0, 20, 20], { cursor: id });
  selectCursorInput(client, server.root.id, 1);
  for (const x of [50, 5, 6]) {
    server.input.movePointer(x, 5);
    server.betweenRequests.emit();
  }
  const shown = getCursorImage(client);
  expect(shown).toMatchObject({ x: 6, y: 5, hotX: 1, argb: Uint32Array.of(0xffff0000, 0x33000028) });
  expect(desk.events).toMatchObject([{ name: 'CursorNotify', serial: shown.serial, atom: server.atoms.find('pair') }]);
});
