// Programs that draw.
import type { Author, Ref } from './author.js';

const SANE_XOR = 0x7f;
const SMALLEST_SIDE = 40;

/** One call on the current area, which has about this size. */
export function drawSomething(author: Author, size: number): void {
  const { random } = author;
  const point = (): number[] => [random.int(-15, size + 15), random.int(-15, size + 15)];
  const box = (): number[] => [...point(), random.int(-60, 60), random.int(-60, 60)];
  const polygon = (name: string): Ref => {
    const points = random.list(1, 7, point);
    return author.call(name, { points: points.flat() }, points.length);
  };
  author.any(
    () => author.call('SetColor', author.color()),
    () => author.call('SetColor', author.color()),
    () => author.call('SetLineWidth', random.pick([0, 1, 2, 3, 8, -1])),
    () => author.call('SetLineStyle', random.pick([0, 0, 1, 2])),
    () => author.call('SetDrawMode', random.pick([3, 3, SANE_XOR, random.int(0, 15)])),
    () => author.call('DrawPixel', ...point()),
    () => author.call('DrawLine', ...point(), ...point()),
    () => polygon('DrawPolyline'),
    () => polygon('DrawFilledPolygon'),
    () => author.call('DrawBox', ...box()),
    () => author.call('DrawFilledBox', ...box()),
    () => author.call('DrawArc', ...box(), random.int(-400, 400), random.int(-400, 400)),
    () => author.call('DrawFilledArc', ...box(), random.int(-400, 400), random.int(-400, 400)),
    () => author.call('DrawText', author.word(), ...point()),
    () => {
      const [bits, width, height] = author.bitmap();
      author.call('DrawBitmap', bits, ...point(), width, height);
    },
  );
}

function makeAreas(author: Author): Ref[] {
  const { random } = author;
  const areas = random.list(1, 3, () => {
    const redraw = random.chance(0.4) ? author.routine(() => author.repeat(1, 6, () => drawSomething(author, 90))) : 0;
    return author.call(
      'MakeDrawArea',
      random.int(SMALLEST_SIDE, 120),
      random.int(SMALLEST_SIDE, 200),
      { callback: 'redisplay' },
      redraw,
    );
  });
  for (const [index, area] of areas.entries())
    if (index > 0) author.call('SetWidgetPos', area, 1, areas[index - 1], 0, null);
  return areas;
}

/** The real library draws and reads images only at depth 8, in rows of whole words. */
function useImages(author: Author): void {
  const { random } = author;
  const box = [random.int(0, 20), random.int(0, 20), 4 * random.int(1, 4), random.int(1, 8)];
  if (random.chance(0.5)) author.call('GetImage', ...box);
  else author.call('DrawImage', { bytes: [...random.bytes(box[2] * box[3])] }, ...box);
}

export function drawing(author: Author): void {
  const { random } = author;
  author.open();
  const areas = makeAreas(author);
  author.show();
  author.repeat(15, 50, () => {
    const area = random.pick(areas);
    // A shift larger than the box makes the real library send a request that can crash Xvfb.
    const [left, top] = [random.int(-10, 60), random.int(-10, 60)];
    const ends = [
      [left, top],
      [left + random.int(26, 100), top + random.int(26, 100)],
    ];
    const corners = (random.chance(0.8) ? ends : ends.reverse()).flat();
    const shift = (): number => random.pick([0, random.int(-25, 25), random.int(-25, 25)]);
    if (random.chance(0.7)) return drawSomething(author, 120);
    if (author.screen.depth === 8 && random.chance(0.3)) return useImages(author);
    author.any(
      () => author.call('SetDrawArea', area),
      () => author.call('ScrollDrawArea', shift(), shift(), ...corners),
      () => author.call('ScrollDrawArea', shift(), shift(), ...corners),
      () => author.call(random.pick(['SetFgColor', 'SetBgColor', 'SetBorderColor']), area, author.color()),
      () => author.call(random.pick(['GetFgColor', 'GetBgColor']), area),
      () => author.call('SetWidgetFont', area, author.font()),
      () => author.call(random.pick(['ClearDrawArea', 'GetDrawAreaSize', 'snapshot'])),
    );
  });
}

export function areaInput(author: Author): void {
  const { random } = author;
  const window = { x: 0, y: 0, width: 260, height: 200 };
  author.open();
  const areas = makeAreas(author);
  const kinds = {
    SetButtonDownCB: 'mouse',
    SetButtonUpCB: 'mouse',
    SetKeypressCB: 'key',
    SetMouseMotionCB: 'pointer',
    SetEnterCB: 'pointer',
    SetLeaveCB: 'pointer',
  } as const;
  for (const area of areas) {
    for (const [name, callback] of Object.entries(kinds)) if (random.chance(0.7)) author.call(name, area, { callback });
  }
  author.show();
  author.repeat(8, 25, () =>
    author.any(
      () => author.moveInto(window),
      () => author.moveInto({ ...window, width: 60, height: 60 }),
      () => author.click(random.int(1, 5)),
      () => [author.call('press', 1), author.moveInto(window), author.call('release', 1)],
      () => author.typeSomething(),
      () => author.call('resize', random.int(60, 380), random.int(60, 280)),
      () => author.call(random.pick(Object.keys(kinds)), random.pick(areas), null),
      () =>
        author.call(
          'AddTimeOut',
          random.int(1, 30),
          { callback: 'timeout' },
          author.routine(() => drawSomething(author, 90)),
        ),
      () => author.call('wait', random.int(0, 20)),
      () => drawSomething(author, 90),
    ),
  );
}

export function colormaps(author: Author): void {
  const { random } = author;
  author.open();
  author.call('MakeDrawArea', 128, 60, null, 0);
  author.show();
  const cell = author.call('GetPrivateColor');
  author.call('SetPrivateColor', cell, ...random.bytes(3));
  author.call('SetColor', cell);
  author.call('DrawFilledBox', 0, 40, 50, 20);
  author.repeat(3, 8, () => drawSomething(author, 60));
  author.call('SetPrivateColor', cell, ...random.bytes(3));
  author.call('snapshot');
  if (random.chance(0.5)) author.call('GetAllColors');
  author.call('DrawImage', { bytes: Array.from({ length: 1024 }, (_, index) => index & 0xff) }, 0, 0, 128, 8);
  author.call('SetColorMap', random.int(0, 3));
  author.call('snapshot');
  const count = random.int(1, 200);
  author.call('SetMyColorMap', count, ...random.list(3, 3, () => ({ bytes: [...random.bytes(count)] })));
  author.call('GetNamedColor', 'red');
}
