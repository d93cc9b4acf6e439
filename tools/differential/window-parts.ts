// Random requests on a tree of windows, which the window families mix in their own proportions.
import { EventMask } from '../../src/server/constants.js';
import { WINDOW_CHANGES } from '../../src/server/windows/configure.js';
import type { Random } from '../support/random.js';
import { RandomSketch } from './drawing-parts.js';
import { ROOT, SCREEN, type Step } from './family.js';
import { valueList } from './sketch.js';

export const ATTRIBUTES = [
  'backgroundPixmap',
  'backgroundPixel',
  'borderPixmap',
  'borderPixel',
  'bitGravity',
  'winGravity',
  'backingStore',
  'backingPlanes',
  'backingPixel',
  'overrideRedirect',
  'saveUnder',
  'eventMask',
  'doNotPropagateMask',
  'colormap',
  'cursor',
] as const;

export type Attributes = { [Name in (typeof ATTRIBUTES)[number]]?: number };
export type Changes = { [Name in (typeof WINDOW_CHANGES)[number]]?: number };

export const SHAPE = 129;
export const STRUCTURE_EVENTS =
  EventMask.Exposure | EventMask.VisibilityChange | EventMask.StructureNotify | EventMask.SubstructureNotify;

export class WindowSketch extends RandomSketch {
  /** Destroyed windows stay, so that some requests name them. */
  readonly windows: number[] = [];
  readonly parents = new Map<number, number>();
  readonly tiles: number[];
  /** What new windows select. */
  events: number = STRUCTURE_EVENTS;
  private readonly pen: number;

  constructor(random: Random, depth: number) {
    super(random, depth);
    // Undo what earlier cases have left on Xvfb: the root's pixels, the pointer's place and the focus.
    this.keep(2, 0, 'lll', [ROOT, ...valueList(ATTRIBUTES, { backgroundPixel: 0 })]);
    this.keep(61, 0, 'lwwww', [ROOT, 0, 0, 0, 0]);
    this.keep(41, 0, 'llwwwwww', [0, ROOT, 0, 0, 0, 0, 60, 50]);
    this.keep(42, 0, 'll', [1, 0]);
    this.tiles = [this.noise(5, 3, depth).id, this.noise(8, 7, depth).id];
    this.pen = this.gc({ id: ROOT, depth, ...SCREEN }, { fillStyle: 1, tile: this.noise(13, 11, depth).id });
  }

  anyWindow(rootChance = 0.03): number {
    return this.windows.length === 0 || this.random.chance(rootChance) ? ROOT : this.random.pick(this.windows);
  }

  /** Each of the values, with the given chance. */
  some<T extends object>(chance: number, values: T): Partial<T> {
    return Object.fromEntries(Object.entries(values).filter(() => this.random.chance(chance))) as Partial<T>;
  }

  looks(): Attributes {
    const { random } = this;
    return {
      ...(random.chance(0.5)
        ? { backgroundPixel: random.bits() }
        : { backgroundPixmap: random.pick([0, 1, ...this.tiles]) }),
      ...(random.chance(0.6) ? { borderPixel: random.bits() } : { borderPixmap: random.pick([0, ...this.tiles]) }),
      ...this.some(0.7, { bitGravity: random.int(0, 10), winGravity: random.int(0, 10) }),
      ...this.some(0.15, { overrideRedirect: 1 }),
    };
  }

  /** x, y, width, height and border width, for a child of this parent. */
  place(parent: number): number[] {
    const { random } = this;
    const [reach, size] = parent === ROOT ? [random.pick([60, 60, 200]), 130] : [50, 60];
    const border = random.pick([0, 0, 1, 2, 5]);
    return [random.int(-20, reach), random.int(-20, reach), random.int(1, size), random.int(1, size), border];
  }

  create(parent = this.anyWindow(0.3), place = this.place(parent)): number {
    const id = this.newId();
    const isInputOnly = this.random.chance(0.08);
    const attributes = {
      ...(isInputOnly ? { winGravity: this.random.int(0, 10) } : this.looks()),
      eventMask: this.events,
    };
    const kind = isInputOnly ? [0, 2] : [place[4], 0];
    this.add(
      1,
      0,
      'llwwwwwwll',
      [id, parent, ...place.slice(0, 4), ...kind, 0, ...valueList(ATTRIBUTES, attributes)],
      'l',
    );
    this.windows.push(id);
    this.parents.set(id, parent);
    if (this.random.chance(0.85)) this.add(8, 0, 'l', [id]);
    this.draw(id);
    return id;
  }

  /** Gives a window contents that show where they have been moved. */
  draw(window = this.anyWindow()): void {
    this.add(70, 0, 'llwwww', [window, this.pen, 0, 0, 200, 200]);
  }

  /** Draws over children and their borders too, to show which are painted again. */
  drawOver(): void {
    this.changeGc(this.pen, { subwindowMode: 1 });
    this.draw(this.anyWindow(0.3));
    this.changeGc(this.pen, { subwindowMode: 0 });
  }

  setAttributes(window: number, attributes: Attributes): void {
    this.add(2, 0, 'll', [window, ...valueList(ATTRIBUTES, attributes)], 'l');
  }

  restyle(): void {
    this.setAttributes(this.anyWindow(0), this.some(0.5, this.looks()));
  }

  mapOrUnmap(): void {
    const opcode = this.random.pick([8, 8, 8, 9, 10, 10, 11]);
    this.add(opcode, 0, 'l', [this.anyWindow(opcode & 1 ? 0.3 : 0.03)]);
  }

  destroy(): void {
    this.add(this.random.pick([4, 4, 5]), 0, 'l', [this.anyWindow()]);
  }

  configureWith(window: number, changes: Changes): void {
    this.add(12, 0, 'lwxx', [window, ...valueList(WINDOW_CHANGES, changes)], 'l');
  }

  /** Changes each of the named fields with the given chance. */
  configure(chance: number, names: readonly (keyof Changes)[] = WINDOW_CHANGES): void {
    const { random } = this;
    const window = this.anyWindow();
    const parent = this.parents.get(window) ?? ROOT;
    const [x, y, width, height, borderWidth] = this.place(parent);
    const siblings = this.windows.filter((other) => other !== window && this.parents.get(other) === parent);
    const all = { x, y, width, height, borderWidth, sibling: random.pick(siblings), stackMode: random.int(0, 4) };
    const changes: Changes = this.some(chance, Object.fromEntries(names.map((name) => [name, all[name]])));
    if (changes.stackMode === undefined || random.chance(0.4)) changes.sibling = undefined;
    this.configureWith(window, changes);
  }

  /** Changes the border and keeps the origin where it is. */
  reborder(): void {
    const { random } = this;
    const window = this.anyWindow();
    for (const borderWidth of [random.int(0, 5), random.int(0, 5)]) {
      const stacking = this.some(0.3, { stackMode: random.int(0, 4) });
      this.configureWith(window, { x: 20 - borderWidth, y: 15 - borderWidth, borderWidth, ...stacking });
    }
  }

  circulate(): void {
    this.add(13, this.random.int(0, 1), 'l', [this.anyWindow(0.5)]);
  }

  reparent(): void {
    const [window, parent] = [this.anyWindow(), this.anyWindow(0.25)];
    this.add(7, 0, 'llww', [window, parent, ...this.place(parent).slice(0, 2)]);
    this.parents.set(window, parent);
    // Xvfb paints the window's borders again whenever it is next idle.
    this.rest();
  }

  clear(): void {
    this.add(61, this.random.int(0, 1), 'lwwww', [this.anyWindow(), ...this.rectangle({ width: 40, height: 40 })]);
  }

  query(): void {
    const opcode = this.random.pick([3, 14, 15, 40]);
    if (opcode === 40)
      this.add(40, 0, 'llww', [this.anyWindow(), this.anyWindow(0.3), ...this.point({ width: 50, height: 50 })]);
    else this.add(opcode, 0, 'l', [this.anyWindow(0.1)]);
  }

  reshape(): void {
    const { random } = this;
    const [operation, kind, window] = [random.pick([0, 0, 0, 1, 2, 3, 4]), random.pick([0, 0, 1, 2]), this.anyWindow()];
    const offset = [random.int(-8, 12), random.int(-8, 12)];
    const rectangles = random.list(0, 7, () => this.rectangle({ width: 60, height: 60 })).flat();
    const mask = (): number => (random.chance(0.4) ? 0 : this.noise(random.int(1, 20), random.int(1, 12), 1).id);
    random.pick([
      () => this.add(SHAPE, 1, 'bbbxlww', [operation, kind, 0, window, ...offset, ...rectangles], 'wwww'),
      () => this.add(SHAPE, 1, 'bbbxlww', [0, kind, 0, window, ...offset, ...rectangles], 'wwww'),
      () => this.add(SHAPE, 2, 'bbxxlwwl', [operation, kind, window, ...offset, mask()]),
      () => this.add(SHAPE, 3, 'bbbxlwwl', [operation, kind, random.int(0, 2), window, ...offset, this.anyWindow()]),
      () => this.add(SHAPE, 4, 'bxxxlww', [kind, window, ...offset]),
    ])();
  }

  /** Builds a tree, then does actions picked by weight, with pictures along the way. */
  perform(
    actions: readonly (readonly [weight: number, action: () => void])[],
    windows = this.random.int(2, 10),
  ): Step[] {
    const choices = actions.flatMap(([weight, action]) => Array<() => void>(weight).fill(action));
    while (this.windows.length < windows) this.create();
    for (let round = 0; round < 2; round++) {
      for (let count = this.random.int(4, 14); count > 0; count--) this.random.pick(choices)();
      this.client = 0;
      this.picture();
    }
    return this.steps;
  }
}
