import { ColorNames } from '../../../src/server/color/color-names.js';
import { ScreenFormat, type Visual } from '../../../src/server/color/screen-format.js';
import { EventMask, VisualClass } from '../../../src/server/constants.js';
import type { Random } from '../../support/random.js';
import { latin1 } from '../../support/x-client.js';
import { type Family, ROOT, type Step } from '../family.js';
import { Sketch } from '../sketch.js';

const DEFAULT_COLORMAP = 0x20;
const RESERVED_CELLS = 73;
const LIST_INSTALLED = 83;
const NAMES = new ColorNames().list();
const ODD_NAMES = ['', 'no such colour', 'r ed', ' red', 'red ', '#ff0000', 'gray101', 'DebianRed'];

interface KnownMap {
  readonly id: number;
  readonly visual: Visual;
}

/** In these maps, the cells from AllocColorPlanes share their reds, greens and blues. */
function sharesPrimaries(visual: Visual): boolean {
  return visual.class === VisualClass.PseudoColor || visual.class === VisualClass.GrayScale;
}

/** Two clients that make, share, fill and free colormaps. */
class ColorSketch extends Sketch {
  private readonly visuals: readonly Visual[];
  private readonly maps: KnownMap[];
  private readonly windows: number[] = [];
  private readonly palette: number[][];
  private hasFreedCells = false;

  constructor(
    private readonly random: Random,
    depth: number,
  ) {
    super();
    this.visuals = new ScreenFormat(depth).visuals;
    this.maps = [{ id: DEFAULT_COLORMAP, visual: this.visuals[0] }];
    this.palette = random.list(2, 6, () => this.anyColor());
    if (depth === 8) this.clearDefaultMap();
  }

  build(): Step[] {
    const { random } = this;
    this.createColormap();
    for (let count = random.int(5, 40); count > 0; count--) {
      if (random.chance(0.15)) this.client = 1 - this.client;
      if (random.chance(0.2)) this.changeMaps();
      else this.changeCells(this.anyMap());
    }
    if (sharesPrimaries(this.visuals[0])) this.usePlanes();
    if (this.client === 1) this.disconnect();
    this.client = 0;
    for (const map of this.maps) {
      this.add(91, 0, 'l', [map.id, ...Array.from({ length: 40 }, (_, cell) => this.diagonal(map.visual, cell))], 'l');
      this.add(86, 0, 'lww', [map.id, 3, 0]);
    }
    return this.steps;
  }

  /** Free cells keep the colours that earlier cases gave them. */
  private clearDefaultMap(): void {
    const pixels = Array.from({ length: 256 - RESERVED_CELLS }, (_, i) => RESERVED_CELLS + i);
    this.keep(86, 0, 'lww', [DEFAULT_COLORMAP, pixels.length, 0]);
    this.keep(89, 0, 'l', [DEFAULT_COLORMAP, ...pixels.flatMap((pixel) => [pixel, 0, 0, 0, 7])], 'lwwwbx');
    this.keep(88, 0, 'll', [DEFAULT_COLORMAP, 0, ...pixels], 'l');
  }

  /** Xvfb leaves the colours of such cells undefined until they are stored, and again once they are freed. */
  private usePlanes(): void {
    const { random } = this;
    const id = this.newId();
    const all = Array.from({ length: 256 }, (_, pixel) => pixel);
    const pixel = (): number => random.int(0, 40);
    // Xvfb can crash after a request that gives a primary no plane.
    const planes = (): number[] => [random.int(1, 3), random.int(1, 2), random.int(1, 2), 1];
    this.keep(78, 0, 'lll', [id, ROOT, random.pick(this.visuals.filter(sharesPrimaries)).id]);
    this.add(86, 0, 'lww', [id, random.int(1, 256), 0]);
    this.add(88, 0, 'll', [id, random.int(0, 255), ...random.list(0, 30, pixel)], 'l');
    this.add(87, random.int(0, 1), 'lwwww', [id, ...planes()]);
    this.keep(89, 0, 'l', [id, ...all.flatMap((each) => [each, 0, 0, 0, 7])], 'lwwwbx');
    this.add(
      89,
      0,
      'l',
      [id, ...random.list(1, 9, () => [pixel(), ...this.color(), random.int(1, 7)]).flat()],
      'lwwwbx',
    );
    this.add(91, 0, 'l', [id, ...all], 'l');
    this.add(88, 0, 'll', [id, random.int(0, 7), pixel()], 'l');
    this.add(87, random.int(0, 1), 'lwwww', [id, ...planes()]);
  }

  private createColormap(): void {
    const { random } = this;
    const map = { id: this.newId(), visual: random.pick(this.visuals) };
    const alloc = this.rarely(2, random.chance(0.15) ? 1 : 0);
    this.add(78, alloc, 'lll', [this.rarely(5, map.id), this.rarely(5, ROOT), this.rarely(5, map.visual.id)]);
    this.maps.push(map);
  }

  private changeMaps(): void {
    const { random } = this;
    const { id, visual } = this.anyMap();
    random.pick([
      () => this.createColormap(),
      () => this.add(79, 0, 'l', [id]),
      () => {
        const copy = this.newId();
        this.add(80, 0, 'll', [this.rarely(5, copy), id]);
        this.maps.push({ id: copy, visual });
        this.hasFreedCells = true;
      },
      () => this.add(81, 0, 'l', [id]),
      () => this.add(81, 0, 'l', [id]),
      () => this.add(82, 0, 'l', [id]),
      () => this.add(LIST_INSTALLED, 0, 'l', [this.rarely(5, ROOT)]),
      () => this.watch(id, visual),
      () => this.watch(id, visual),
      () => this.windows.length > 0 && this.add(2, 0, 'lll', [random.pick(this.windows), 1 << 13, id]),
    ])();
  }

  /** These windows are not nested: Xvfb forgets to tell a child that shares its parent's colormap when that is freed. */
  private watch(colormap: number, visual: Visual): void {
    const id = this.newId();
    const borderMaskAndMap = (1 << 3) | (1 << 11) | (1 << 13);
    const values = [id, ROOT, 0, 0, 9, 9, 0, 1, visual.id, borderMaskAndMap, 0, EventMask.ColormapChange, colormap];
    this.add(1, visual.depth, 'llwwwwwwlllll', values);
    this.windows.push(id);
  }

  private changeCells({ id, visual }: KnownMap): void {
    const { random } = this;
    const pixel = (): number => this.anyPixel({ id, visual });
    const count = (): number => this.rarely(random.pick([0, 100, 250, 300, 0xffff]), random.int(1, 4), 0.1);
    // Where a DirectColor map has gaps, Xvfb looks for planes beyond its end, and hands out or overwrites what it finds.
    const overruns = visual.class === VisualClass.DirectColor && this.hasFreedCells;
    const planes = (most: number): number =>
      overruns ? 0 : this.rarely(random.pick([5, 7, 8, 9, 33]), random.int(0, most), 0.05);
    const free = (mask: number, pixels: number[]): void => {
      this.add(88, 0, 'll', [id, mask, ...pixels], 'l');
      this.hasFreedCells ||= visual.class === VisualClass.DirectColor;
    };
    const contiguous = (): number => this.rarely(2, random.int(0, 1));
    const flags = (): number => (random.chance(0.5) ? 7 : random.int(0, 15));
    const planeMask = (): number => (random.chance(0.7) ? 0 : pixel() & 0x81030307);
    const allocColor = (): void => this.add(84, 0, 'lwwwxx', [id, ...this.color()]);
    const allocCells = (): void => this.add(86, contiguous(), 'lww', [id, count(), planes(3)]);
    random.pick([
      allocColor,
      allocColor,
      allocCells,
      allocCells,
      () => this.add(85, 0, 'lwxx', [id, ...this.name()]),
      () =>
        sharesPrimaries(visual) || this.add(87, contiguous(), 'lwwww', [id, count(), planes(2), planes(1), planes(1)]),
      () => free(planeMask(), random.list(0, 3, pixel)),
      () => free(0, [pixel()]),
      () =>
        this.add(89, 0, 'l', [id, ...random.list(0, 4, () => [pixel(), ...this.color(), flags()]).flat()], 'lwwwbx'),
      () => this.add(90, flags(), 'llwxx', [id, pixel(), ...this.name()]),
      () => this.add(91, 0, 'l', [id, ...random.list(0, 5, pixel)], 'l'),
      () => this.add(92, 0, 'lwxx', [id, ...this.name()]),
    ])();
  }

  private anyMap(): KnownMap {
    const map = this.random.chance(0.5) ? this.maps[this.maps.length - 1] : this.random.pick(this.maps);
    return { ...map, id: this.rarely(7, map.id) };
  }

  /** Mostly pixels that are likely to have been allocated. */
  private anyPixel({ id, visual }: KnownMap): number {
    const { random } = this;
    if (id === DEFAULT_COLORMAP && visual.depth === 8 && random.chance(0.8)) return RESERVED_CELLS + random.int(0, 8);
    if (random.chance(0.1)) return random.bits() >>> random.pick([0, 8, 23, 24]);
    if (visual.class !== VisualClass.TrueColor || visual.depth === 8)
      return this.diagonal(visual, random.int(0, random.pick([3, 15])));
    const [red, green, blue] = random.pick(this.palette).map((intensity) => intensity >> 8);
    return (red << 16) | (green << 8) | blue;
  }

  /** The pixel that has this cell in each of the visual's tables. */
  private diagonal({ class: kind, redMask, greenMask, blueMask }: Visual, cell: number): number {
    if (kind < VisualClass.TrueColor) return cell;
    return [redMask, greenMask, blueMask].reduce((pixel, mask) => pixel | ((cell * (mask & -mask)) & mask), 0);
  }

  private color(): number[] {
    return this.random.chance(0.6) ? this.random.pick(this.palette) : this.anyColor();
  }

  private anyColor(): number[] {
    const { random } = this;
    return random.list(3, 3, () =>
      random.chance(0.3) ? random.pick([0, 0x7fff, 0x8000, 0xffff]) : random.int(0, 0xffff),
    );
  }

  private name(): number[] {
    const name = this.random.pick(this.random.chance(0.1) ? ODD_NAMES : NAMES);
    return [name.length, ...latin1(this.random.chance(0.3) ? name.toUpperCase() : name)];
  }

  private rarely(odd: number, usual: number, probability = 0.02): number {
    return this.random.chance(probability) ? odd : usual;
  }
}

export const families: Family[] = [
  {
    name: 'colormaps',
    about: 'Every colormap request on every visual, from two clients, with errors and ColormapNotify',
    generate: (random, depth) => new ColorSketch(random, depth).build(),
    normalize(packet, cause) {
      // Xvfb does not clear the unused bytes of this reply.
      if (packet[0] === 1 && cause?.opcode === LIST_INSTALLED) packet.fill(0, 1, 2).fill(0, 10, 32);
      return true;
    },
  },
];
