import type { Cell } from './draft.js';

/** Ids that name nothing, so that the fuzzer mends them. */
const [A, B, C] = [[0x1f000001], [0x1f000002], [0x1f000003]];
const RED = [0x72, 0x65, 0x64, 0];

const ONES = [0x01020304];
const FIXED_ONE = [0x10000];
const fixed = (...values: number[]): Cell[] => values.map((value) => [value * 0x10000]);
const COMPOSITE_HEAD = [[3, 0, 0, 0], A, B, [0]];

/** A name, a second byte and cells, for requests whose fields must agree in ways that chance seldom finds. */
export const HINTS: readonly (readonly [name: string, data: number, ...cells: Cell[]])[] = [
  ['CreateWindow', 0, A, B, [4, 4], [40, 30], [1, 1], [0], [0x802], [0x1234], [0x1ffffff]],
  ...[1, 8, 24, 32].map((depth) => ['CreatePixmap', depth, A, B, [33, 20]] as [string, number, ...Cell[]]),
  ['ChangeProperty', 0, A, [39], [31], [8, 0, 0, 0], [3], RED],
  ['ChangeGC', 0, A, [0xf0], [5], [2], [2], [1]],
  ['PutImage', 0, A, B, [9, 2], [3, 3], [5, 1, 0, 0], ONES, ONES],
  ['PutImage', 1, A, B, [9, 2], [3, 3], [0, 1, 0, 0], ONES, ONES],
  ['PutImage', 2, A, B, [2, 1], [3, 3], [0, 24, 0, 0], ONES, ONES],
  ['CreateGlyphCursor', 0, A, B, [0], [68, 0], [0], [0], [0]],
  ['ChangeKeyboardMapping', 1, [38, 2, 0, 0], [0x61], [0x41]],
  ['SetPointerMapping', 10, [3, 2, 1, 4], [5, 6, 7, 8], [9, 10, 0, 0]],
  ['SendEvent', 0, A, [0], [33, 32, 0, 0], C, [1], [1], [2], [3], [4], [5]],
  ['ChangeHosts', 0, [0, 0, 4, 0], [127, 0, 0, 1]],
  ['AllocNamedColor', 0, A, [3, 0], RED],
  ['LookupColor', 0, A, [3, 0], RED],
  ['AllocColorCells', 0, A, [2, 1]],
  ['AllocColorPlanes', 0, A, [1, 1], [1, 1]],
  ['StoreNamedColor', 7, A, [2], [3, 0], RED],
  ['XTEST:FakeInput', 2, [4, 1, 0, 0], [0], [0], [0], [0], [20, 20], [0], [0]],
  ['SYNC:Await', 7, A, [0], [0], [5], [2], [0], [0]],
  ['RENDER:Trapezoids', 10, ...COMPOSITE_HEAD, [0], ...fixed(2, 20, 3, 2, 1, 20, 9, 2, 30, 20)],
  ['RENDER:Triangles', 11, ...COMPOSITE_HEAD, [0], ...fixed(2, 2, 30, 5, 9, 20)],
  ['RENDER:AddGlyphs', 20, A, [1], [1], [1, 2], [0, 0], [3, 0], ONES, ONES],
  ['RENDER:CompositeGlyphs8', 23, ...COMPOSITE_HEAD, C, [0], [2, 0, 0, 0], [5, 5], [1, 1, 0, 0]],
  ['RENDER:SetPictureTransform', 28, A, ...fixed(0.5, 1, 0, -1, 2, 3, 0, 0, 1)],
  ['RENDER:CreateLinearGradient', 34, A, ...fixed(0, 0, 20, 9), [2], [0], FIXED_ONE, ONES, ONES, [0], [-1]],
  ['RENDER:CreateRadialGradient', 35, A, ...fixed(5, 5, 9, 9, 1, 20), [2], [0], FIXED_ONE, ONES, ONES, [0], [-1]],
  ['RENDER:CreateConicalGradient', 36, A, ...fixed(5, 5, 30), [2], [0], FIXED_ONE, ONES, ONES, [0], [-1]],
];
