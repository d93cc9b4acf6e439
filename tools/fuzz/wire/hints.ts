import type { Cell } from './draft.js';

/** Ids that name nothing, so that the fuzzer mends them. */
const [A, B, C] = [[0x1f000001], [0x1f000002], [0x1f000003]];
const RED = [0x72, 0x65, 0x64, 0];

/** A second byte and cells, for requests whose fields must agree in ways that chance seldom finds. */
export const HINTS: Readonly<Record<string, readonly [data: number, ...cells: Cell[]]>> = {
  CreateWindow: [0, A, B, [4, 4], [40, 30], [1, 1], [0], [0x802], [0x1234], [0x1ffffff]],
  ChangeProperty: [0, A, [39], [31], [8, 0, 0, 0], [3], RED],
  CreateGlyphCursor: [0, A, B, [0], [68, 0], [0], [0], [0]],
  ChangeKeyboardMapping: [1, [38, 2, 0, 0], [0x61], [0x41]],
  SetPointerMapping: [10, [3, 2, 1, 4], [5, 6, 7, 8], [9, 10, 0, 0]],
  SendEvent: [0, A, [0], [33, 32, 0, 0], C, [1], [1], [2], [3], [4], [5]],
  AllocNamedColor: [0, A, [3, 0], RED],
  AllocColorCells: [0, A, [2, 1]],
  AllocColorPlanes: [0, A, [1, 1], [1, 1]],
  StoreNamedColor: [7, A, [2], [3, 0], RED],
  'XTEST:FakeInput': [2, [4, 1, 0, 0], [0], [0], [0], [0], [20, 20], [0], [0]],
};
