import { EventMask } from '../../../src/server/constants.js';
import type { Random } from '../../support/random.js';
import { type Family, ROOT, type Step } from '../family.js';
import { valueList } from '../sketch.js';
import { ATTRIBUTES, type Attributes, SHAPE, STRUCTURE_EVENTS, WindowSketch } from '../window-parts.js';

const CIRCULATE_NOTIFY = 26;
const CIRCULATE_REQUEST = 27;
const COLORMAP_NOTIFY = 32;
const FREE_COLORMAP = 79;
const DEEP_VISUAL = 0x40;
/** Not WhenMapped as well: after a change between the two, Xvfb never gives the store up. */
const BACKING_STORES = [0, 2, 2];
const SHAPE_NOTIFY = 64;
const REDIRECTIONS = [EventMask.SubstructureRedirect, EventMask.ResizeRedirect, EventMask.ButtonPress];

function treeActions(s: WindowSketch): [number, () => void][] {
  return [
    [2, () => s.create()],
    [4, () => s.mapOrUnmap()],
    [1, () => s.destroy()],
    [4, () => s.configure(0.7, ['x', 'y', 'sibling', 'stackMode'])],
    [3, () => s.configure(1, ['sibling', 'stackMode'])],
    [2, () => s.circulate()],
    [2, () => s.reparent()],
    [2, () => s.restyle()],
    [1, () => s.clear()],
    [1, () => s.draw()],
    [1, () => s.drawOver()],
    [3, () => s.query()],
  ];
}

function resizeActions(s: WindowSketch): [number, () => void][] {
  return [
    [8, () => s.configure(0.6)],
    [4, () => s.configure(0.8, ['width', 'height'])],
    [1, () => s.reborder()],
    [3, () => s.draw()],
    [1, () => s.drawOver()],
    [1, () => s.restyle()],
    [1, () => s.mapOrUnmap()],
    [1, () => s.query()],
  ];
}

function shapes(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  return s.perform([
    ...treeActions(s),
    ...resizeActions(s),
    [30, () => s.reshape()],
    [6, () => s.add(SHAPE, 6, 'lbxxx', [s.anyWindow(), random.pick([1, 1, 1, 0])])],
    [3, () => s.add(SHAPE, random.pick([5, 7]), 'l', [s.anyWindow()])],
    [3, () => s.add(SHAPE, 8, 'lbxxx', [s.anyWindow(), random.int(0, 2)])],
  ]);
}

/** More siblings than the server looks at one by one, and regions of many rectangles. */
function crowds(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  const parent = s.window(ROOT, { x: 5, y: 5, width: 220, height: 170 }, depth, random.bits(), 1).id;
  s.setAttributes(parent, { eventMask: STRUCTURE_EVENTS, bitGravity: random.int(0, 10) });
  for (let count = random.int(34, 70); count > 0; count--) {
    s.create(parent, [
      random.int(-5, 215),
      random.int(-5, 165),
      random.int(2, 30),
      random.int(2, 30),
      random.int(0, 1),
    ]);
  }
  s.windows.push(...Array<number>(15).fill(parent));
  return s.perform([...treeActions(s), ...resizeActions(s), [2, () => s.create(ROOT)]]);
}

/** Most windows have a tiled border that is anchored to their parent. */
class BorderSketch extends WindowSketch {
  override looks(): Attributes {
    const { random } = this;
    return random.chance(0.3) ? super.looks() : { backgroundPixmap: 1, borderPixmap: random.pick(this.tiles) };
  }

  override place(parent: number): number[] {
    const { random } = this;
    const [reach, size] = parent === ROOT ? [110, 70] : [30, 25];
    return [random.int(-2, reach), random.int(-2, reach), random.int(1, size), random.int(1, size), random.int(0, 4)];
  }
}

function borders(random: Random, depth: number): Step[] {
  const s = new BorderSketch(random, depth);
  return s.perform([
    [6, () => s.drawOver()],
    [8, () => s.configure(0.7, ['x', 'y', 'sibling', 'stackMode'])],
    [3, () => s.configure(0.4)],
    [1, () => s.reborder()],
    [1, () => s.reshape()],
    [1, () => s.circulate()],
    [1, () => s.mapOrUnmap()],
    [1, () => s.restyle()],
  ]);
}

/** Small and central, since xstill keeps no pixels beyond the screen's edges. */
class LayerSketch extends WindowSketch {
  /** Xvfb spoils pixels when it resizes a window that holds a layer, so a case either nests layers or resizes. */
  readonly nests = this.random.chance(0.5);

  override place(parent: number): number[] {
    const { random } = this;
    const [low, high, size] = parent === ROOT ? [60, 80, 50] : [-4, 12, 30];
    return [
      random.int(low, high),
      random.int(low, high),
      random.int(size - 15, size),
      random.int(size - 15, size),
      random.int(0, 2),
    ];
  }

  // Xvfb hands a layer's pixels on, and paints its border again, whenever it is next idle. So that the moment does
  // not show, every window is opaque and nothing is drawn over borders.
  override looks(): Attributes {
    const { random } = this;
    const others = {
      ...(this.nests && { backingStore: random.pick(BACKING_STORES) }),
      bitGravity: random.int(0, 10),
      winGravity: random.int(0, 10),
    };
    return { backgroundPixel: random.bits(), borderPixel: random.bits(), ...this.some(0.5, others) };
  }

  /** Where it lands is not known here, so it could leave the screen. */
  override reparent(): void {}

  override drawOver(): void {}

  /** A window of depth 32, which may have a child of the screen's depth. */
  createDeep(): void {
    const [colormap, deep, child] = [this.newId(), this.newId(), this.newId()];
    this.add(78, 0, 'lll', [colormap, ROOT, DEEP_VISUAL]);
    for (const [id, within, depth, visual, map] of [
      [deep, ROOT, 32, DEEP_VISUAL, colormap],
      [child, deep, 24, 0x21, 0x20],
    ]) {
      if (id === child && !this.nests) break;
      const attributes = valueList(ATTRIBUTES, { ...this.looks(), eventMask: this.events, colormap: map });
      this.add(1, depth, 'llwwwwwwll', [id, within, ...this.place(within), 1, visual, ...attributes], 'l');
      this.add(8, 0, 'l', [id]);
      this.windows.push(id);
      this.parents.set(id, within);
    }
    const gc = this.gc({ id: deep, width: 1, height: 1, depth: 32 }, { foreground: this.random.bits() });
    this.add(70, 0, 'llwwww', [deep, gc, 3, 3, 20, 20]);
  }
}

function layers(random: Random, depth: number): Step[] {
  const s = new LayerSketch(random, depth);
  if (depth === 24 && random.chance(0.5)) s.createDeep();
  const thenIdle = (action: () => void) => (): void => {
    action();
    s.rest();
  };
  const retain = (): void => {
    const tops = s.windows.filter((window) => s.parents.get(window) === ROOT);
    s.setAttributes(random.pick(tops), { backingStore: random.pick(BACKING_STORES) });
  };
  const resize = (): void => s.configure(0.6, ['x', 'y', 'width', 'height', 'sibling', 'stackMode']);
  const actions: [number, () => void][] = [...treeActions(s), [6, retain], [s.nests ? 0 : 10, resize]];
  return s.perform(
    actions.map(([weight, action]) => [weight, thenIdle(action)]),
    random.int(2, 5),
  );
}

function underPointer(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  s.events |= EventMask.EnterWindow | EventMask.LeaveWindow | EventMask.FocusChange;
  return s.perform([
    ...treeActions(s),
    [4, () => s.configure(0.6)],
    [3, () => s.reshape()],
    [5, () => s.add(42, random.int(0, 2), 'll', [s.anyWindow(), 0])],
    [3, () => s.add(41, 0, 'llwwwwww', [0, s.anyWindow(), 0, 0, 0, 0, 2, 2])],
  ]);
}

/** Client 0 looks on and stays, while the others manage each other's windows and leave. */
function managers(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  const present = [0, 1, 2, 3];
  const anchors = present.slice(1).map((client) => {
    s.client = client;
    return s.pixmap(1, 1, 1).id;
  });
  const asAnyone = (action: () => void) => (): void => {
    s.client = random.pick(present);
    action();
  };
  const kill = (client: number, hangsUpFirst = false): void => {
    // Xvfb may drop events that it has not yet sent to a client that is killed, so fetch them first.
    s.client = client;
    s.rest();
    if (hangsUpFirst) s.disconnect();
    s.client = 0;
    s.keep(113, 0, 'l', [anchors[client - 1]]);
  };
  const leave = (): void => {
    if (present.length === 1) return;
    const [client] = present.splice(random.int(1, present.length - 1), 1);
    s.client = client;
    if (random.chance(0.4)) s.add(112, random.int(0, 2));
    kill(client, random.chance(0.5));
  };
  const select = (): void => {
    const eventMask = STRUCTURE_EVENTS | random.pick(REDIRECTIONS) | random.pick([0, ...REDIRECTIONS]);
    s.setAttributes(s.anyWindow(0.3), { eventMask: random.chance(0.8) ? eventMask : 0 });
  };
  s.client = 0;
  s.setAttributes(ROOT, { eventMask: STRUCTURE_EVENTS });
  for (let count = random.int(3, 8); count > 0; count--) asAnyone(() => s.create())();
  const actions: [number, () => void][] = [
    ...treeActions(s),
    [6, () => s.configure(0.5)],
    [8, select],
    [14, () => s.add(6, random.pick([0, 0, 0, 0, 1]), 'l', [s.anyWindow(0)])],
    [4, leave],
    [1, () => s.add(113, 0, 'l', [0])],
  ];
  s.perform(
    actions.map(([weight, action]) => [weight, asAnyone(action)]),
    0,
  );
  for (const client of present.slice(1)) kill(client);
  // Nothing may be retained for the next case.
  for (const anchor of anchors) s.keep(113, 0, 'l', [anchor]);
  s.picture();
  return s.steps;
}

function errors(random: Random, depth: number): Step[] {
  const s = new WindowSketch(random, depth);
  s.events |= EventMask.ColormapChange;
  const bitmap = s.pixmap(4, 4, 1).id;
  const colormaps = [0x21, 0x22].map((visual) => {
    const id = s.newId();
    s.keep(78, 0, 'lll', [id, ROOT, visual]);
    return id;
  });
  const anyId = (): number => random.pick([0, 1, 0x20, 0x1234567, bitmap, ...s.tiles, ...colormaps]);
  const window = (): number => (random.chance(0.15) ? anyId() : s.anyWindow(0));
  const upTo = (last: number): number => (random.chance(0.8) ? random.int(0, last) : random.pick([last + 1, 255, 256]));
  const mask = (valid: number): number => random.bits() & (random.chance(0.8) ? valid : -1);
  const attributes = (): number[] => {
    const pixmap = (): number => (random.chance(0.3) ? anyId() : random.pick([0, ...s.tiles]));
    const all = {
      ...{
        backgroundPixmap: pixmap(),
        backgroundPixel: random.bits(),
        borderPixmap: pixmap(),
        borderPixel: random.bits(),
      },
      ...{ bitGravity: upTo(10), winGravity: upTo(10), backingStore: random.pick([0, 0, 3]) },
      ...{ backingPlanes: random.bits(), backingPixel: random.bits(), overrideRedirect: upTo(1), saveUnder: upTo(1) },
      ...{ eventMask: mask(0x1ff8000) & ~EventMask.FocusChange, doNotPropagateMask: mask(0x3f4f) },
      ...{ colormap: random.chance(0.3) ? anyId() : random.pick([0, ...colormaps]), cursor: random.pick([0, anyId()]) },
    };
    return valueList(ATTRIBUTES, s.some(random.pick([0.1, 0.3]), all));
  };
  const create = (): void => {
    const id = random.chance(0.1) ? window() : s.newId();
    const size = [random.pick([0, 20, 30, 40, 50, 60, 70]), random.int(0, 30), random.pick([0, 0, 3])];
    const visual = random.pick([0, 0, 0, 0x21, 0x22, 0x77777]);
    const parent = random.chance(0.3) ? ROOT : window();
    const fields = [id, parent, 5, 5, ...size, upTo(2), visual, ...attributes()];
    s.add(1, random.pick([0, 0, 0, depth, depth, 1, 7]), 'llwwwwwwll', fields, 'l');
    s.windows.push(id);
    for (const opcode of [8, 3]) s.add(opcode, 0, 'l', [id]);
  };
  const change = (): void => {
    const id = window();
    s.add(2, 0, 'll', [id, ...attributes()], 'l');
    s.add(3, 0, 'l', [id]);
  };
  const configure = (): void => {
    const changes = {
      x: 7,
      width: upTo(3),
      height: upTo(3),
      borderWidth: upTo(1),
      sibling: window(),
      stackMode: upTo(4),
    };
    s.configureWith(window(), s.some(0.4, changes));
  };
  const reshape = (): void => {
    const [operation, kind] = [upTo(4), upTo(2)];
    const rectangles = random.list(0, 3, () => s.rectangle({ width: 9, height: 9 })).flat();
    random.pick([
      () => s.add(SHAPE, 1, 'bbbxlww', [operation, kind, upTo(3), window(), 0, 0, ...rectangles], 'wwww'),
      () => s.add(SHAPE, 2, 'bbxxlwwl', [operation, kind, window(), 0, 0, anyId()]),
      () => s.add(SHAPE, 3, 'bbbxlwwl', [operation, kind, upTo(2), window(), 0, 0, window()]),
      () => s.add(SHAPE, 4, 'bxxxlww', [kind, window(), 1, 1]),
      () => s.add(SHAPE, random.pick([6, 8]), 'lbxxx', [window(), upTo(1)]),
    ])();
  };
  return s.perform([
    [8, create],
    [8, change],
    [5, configure],
    [5, reshape],
    [3, () => s.add(random.pick([3, 4, 5, 8, 9, 10, 11, 14, 15]), 0, 'l', [window()])],
    [2, () => s.add(random.pick([6, 13]), upTo(1), 'l', [window()])],
    [3, () => s.add(random.pick([7, 40]), 0, 'llww', [window(), window(), 3, 3])],
    [1, () => s.add(61, upTo(1), 'lwwww', [window(), 0, 0, 0, 0])],
    [1, () => s.add(random.pick([1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 40]), 0, 'll', [window(), 0])],
    [1, () => s.add(FREE_COLORMAP, 0, 'l', [random.pick(colormaps)])],
  ]);
}

function withActions(actions: (s: WindowSketch) => [number, () => void][]): Family['generate'] {
  return (random, depth) => {
    const s = new WindowSketch(random, depth);
    return s.perform(actions(s));
  };
}

/** An empty region has no place, but X.Org reports whatever its last one was. */
function blankEmptyExtents(packet: Buffer, at: number): void {
  if (packet.readUInt32LE(at + 4) === 0) packet.writeUInt32LE(0, at);
}

function normalize(packet: Buffer, cause: Step | undefined): boolean {
  if (packet[0] === SHAPE_NOTIFY) {
    packet.writeUInt32LE(0, 16);
    blankEmptyExtents(packet, 8);
  }
  if (packet[0] === 1 && cause?.opcode === SHAPE && cause.data === 5)
    for (const at of [12, 20]) blankEmptyExtents(packet, at);
  // X.Org puts the parent in a field that the protocol leaves unused.
  if (packet[0] === CIRCULATE_NOTIFY || packet[0] === CIRCULATE_REQUEST) packet.writeUInt32LE(0, 12);
  // When a colormap is freed, X.Org forgets to tell some windows that share it with their parent.
  return packet[0] !== COLORMAP_NOTIFY || cause?.opcode !== FREE_COLORMAP;
}

export const families: Family[] = [
  {
    name: 'window-tree',
    about: 'Mapping, moving, stacking, reparenting and tiles',
    generate: withActions(treeActions),
  },
  { name: 'window-gravity', about: 'Resizing with bit and window gravity', generate: withActions(resizeActions) },
  { name: 'window-shapes', about: 'SHAPE, and all of the above on shaped windows', generate: shapes },
  { name: 'window-crowds', about: 'Dozens of overlapping siblings', generate: crowds, slice: 15 },
  { name: 'window-borders', about: 'When tiled, ParentRelative borders are painted again', generate: borders },
  { name: 'window-layers', about: 'Backing store and windows of depth 32', generate: layers },
  { name: 'window-pointer', about: 'Crossing and focus events among structure events', generate: underPointer },
  { name: 'window-managers', about: 'Redirection, save-sets, close-down modes and KillClient', generate: managers },
  { name: 'window-errors', about: 'Bad ids, values and matches in window requests', generate: errors },
].map((family) => ({ slice: 25, normalize, ...family }));
