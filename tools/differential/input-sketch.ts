// Random input, grabs, focus changes and window changes, from several clients.
import { EventMask, StateMask } from '../../src/server/constants.js';
import { BUTTON_COUNT } from '../../src/server/input/buttons.js';
import type { Random } from '../support/random.js';
import { ROOT, SCREEN, type Step } from './family.js';
import { Sketch } from './sketch.js';

export const CLIENTS = 3;
export const XTEST = 132;
export const XKB = 135;
export const Fake = { KeyPress: 2, KeyRelease: 3, ButtonPress: 4, ButtonRelease: 5, Motion: 6 } as const;
/** a, s, Shift_L and Control_L. */
export const PLAIN_KEYS = [38, 39, 50, 37];

const BUTTONS = [1, 1, 1, 2, 3, 6];
const MAPPING_NOTIFY = 34;
const POINTER_MASKS = 0x7ffc;
const PROPAGATED_MASKS = 0x3f4f;
const SELECTABLE = POINTER_MASKS | 0x3 | EventMask.FocusChange | EventMask.OwnerGrabButton;
const FAKE_LAYOUT = 'bbxxllxxxxxxxxwwxxxxxxxx';
export const NO_SUCH_ID = 0x1fffff;

/** Xvfb announces new maps when XTEST's devices first take over from its own. */
export function ignoreDeviceSwitch(packet: Buffer, cause: Step | undefined): boolean {
  return packet[0] !== MAPPING_NOTIFY || !(cause?.keep || packet.readUInt16LE(2) === 0);
}

export type Move = readonly [weight: number, add: () => void];

export class InputSketch extends Sketch {
  readonly windows: number[] = [];
  readonly cursors: number[] = [];
  private readonly usedButtons = new Set<number>();
  private readonly held = { keys: new Set<number>(), buttons: new Set<number>() };

  /** `faults` is the chance that a field is invalid. */
  constructor(
    readonly random: Random,
    private readonly faults = 0,
    private readonly keys = PLAIN_KEYS,
  ) {
    super();
    const fake = (type: number, detail: number): void =>
      this.keep(XTEST, 2, FAKE_LAYOUT, [type, detail, 0, 0, SCREEN.width - 1, SCREEN.height - 1]);
    // Undo what earlier cases left, and stop Xvfb from repeating keys.
    this.keep(102, 0, 'll', [0x80, 0]);
    this.keep(42, 0, 'll', [1, 0]);
    fake(Fake.Motion, 0);
    for (const type of [Fake.KeyPress, Fake.KeyRelease]) for (const key of PLAIN_KEYS) fake(type, key);
    for (let button = 1; button <= BUTTON_COUNT; button++) {
      for (const type of [Fake.ButtonPress, Fake.ButtonRelease]) fake(type, button);
    }
    // A crossing makes Xvfb forget which window the last one led to.
    this.keep(4, 0, 'l', [this.window(ROOT, { x: 0, y: 0, ...SCREEN }, 24).id]);
    // As Xlib does. Xvfb gives other clients the modifiers of the moment in place of an event's own.
    for (this.client = CLIENTS - 1; this.client > 0; this.client--) this.keep(XKB, 0, 'ww', [1, 0]);
    this.keep(XKB, 0, 'ww', [1, 0]);
  }

  /** `good`, or now and then one of the `bad` values. */
  or(good: number, ...bad: number[]): number {
    return this.random.chance(this.faults) ? this.random.pick(bad) : good;
  }

  /** Adds `count` moves, each from a random client. */
  play(count: number, moves: readonly Move[]): Step[] {
    const bag = moves.flatMap(([weight, add]) => Array<() => void>(weight).fill(add));
    for (let i = 0; i < count; i++) {
      if (this.random.chance(0.25)) this.client = this.random.int(0, CLIENTS - 1);
      this.random.pick(bag)();
    }
    // Xvfb can activate the passive grab of a client as it closes, and the grab would last into the next case.
    for (this.client = 0; this.client < CLIENTS; this.client++) {
      for (const opcode of [29, 34]) this.keep(opcode, 0, 'lw', [ROOT, StateMask.AnyModifier]);
    }
    return this.steps;
  }

  anyWindow(): number {
    return this.or(this.random.chance(0.1) ? ROOT : this.ownWindow(), 0, NO_SUCH_ID);
  }

  /** A tree of mapped windows, on which the clients select events. */
  growTree(): void {
    const { random } = this;
    const sizes = new Map<number, number>([[ROOT, 200]]);
    for (let count = random.int(3, 7); count > 0; count--) {
      const parent = random.chance(0.3) ? ROOT : random.pick([...sizes.keys()].slice(-3));
      const room = sizes.get(parent) ?? 0;
      const size = Math.ceil(room * (0.5 + random.float() * 0.4));
      const inputOnly = count === 1 && random.chance(0.3);
      const [id, x, y] = [this.newId(), random.int(-5, room / 3) | 0, random.int(-5, room / 3) | 0];
      const border = inputOnly ? 0 : random.pick([0, 0, 1, 8]);
      this.add(1, 0, 'llwwwwwwll', [id, parent, x, y, size, size, border, inputOnly ? 2 : 1, 0, 0]);
      this.add(8, 0, 'l', [id]);
      sizes.set(id, size);
      this.windows.push(id);
    }
    for (const client of [2, 1, 0]) {
      this.client = client;
      for (const window of sizes.keys()) if (client === window % CLIENTS || random.chance(0.3)) this.select(window);
    }
  }

  select(window = this.anyWindow()): void {
    // When two clients select KeyPress on one window, Xvfb sends the second a KeyRelease that never happened.
    const presses = window % CLIENTS === this.client ? SELECTABLE : SELECTABLE & ~EventMask.KeyPress;
    this.add(2, 0, 'lll', [window, 0x800, this.mask(presses)]);
    if (this.random.chance(0.15)) this.add(2, 0, 'lll', [window, 0x1000, this.random.bits() & PROPAGATED_MASKS]);
  }

  fake(type: number, detail: number, x = 0, y = 0): void {
    this.add(XTEST, 2, FAKE_LAYOUT, [
      this.or(type, 0, 1, 7, 34),
      detail,
      0,
      this.or(0, NO_SUCH_ID, this.ownWindow()),
      x,
      y,
    ]);
  }

  motion(): void {
    const { random } = this;
    if (!this.confines && random.chance(0.2))
      this.fake(Fake.Motion, this.or(1, 2), random.int(-9, 9), random.int(-9, 9));
    else this.fake(Fake.Motion, 0, random.int(-5, 200), random.int(-5, 200));
  }

  button(): void {
    if (this.confines) this.motion();
    // Xvfb loses a release, and the press of the same button after it, when both wait on a frozen pointer.
    const fresh = (button: number): boolean => this.freezes === 0 || !this.usedButtons.has(button);
    const button = [this.random.pick(BUTTONS), 4, 5, 7, 8, 9, 10].find(fresh);
    if (button === undefined) return;
    this.usedButtons.add(button);
    this.toggle(this.held.buttons, this.or(button, 0, 11, 255), Fake.ButtonPress);
  }

  key(): void {
    this.toggle(this.held.keys, this.or(this.random.pick(this.keys), 0, 7), Fake.KeyPress);
  }

  warp(): void {
    const { random } = this;
    const optional = (chance: number): number => (random.chance(chance) ? this.anyWindow() : 0);
    const box = [random.int(-20, 30), random.int(-20, 30), ...[0, 0].map(() => random.pick([0, random.int(1, 150)]))];
    this.add(41, 0, 'llwwwwww', [optional(0.4), optional(0.7), ...box, random.int(-20, 60), random.int(-20, 60)]);
  }

  query(): void {
    const opcode = this.random.pick([38, 38, 43, 44]);
    if (opcode === 38) this.add(opcode, 0, 'l', [this.anyWindow()]);
    else this.add(opcode, 0);
  }

  focus(): void {
    const target = this.random.chance(0.25) ? this.random.int(0, 1) : this.anyWindow();
    this.add(42, this.or(this.random.int(0, 2), 3, 255), 'll', [target, this.time()]);
  }

  changeWindow(): void {
    const { random } = this;
    const window = this.ownWindow();
    random.pick([
      () => this.add(8, 0, 'l', [window]),
      () => this.add(8, 0, 'l', [window]),
      () => this.add(10, 0, 'l', [window]),
      () => this.add(random.pick([9, 11]), 0, 'l', [this.anyWindow()]),
      () => this.add(12, 0, 'lwxxll', [window, 0x3, random.int(-60, 120), random.int(-60, 120)]),
      () => this.add(12, 0, 'lwxxll', [window, 0xc, random.int(1, 150), random.int(1, 150)]),
      () => this.add(12, 0, 'lwxxl', [window, 0x40, random.int(0, 1)]),
      () => this.add(7, 0, 'llww', [window, this.anyWindow(), random.int(0, 40), random.int(0, 40)]),
      () => this.add(random.pick([4, 5, 8, 8]), 0, 'l', [window]),
    ])();
  }

  grabPointer(): void {
    this.add(26, this.flag(), 'lwbblll', [...this.pointerGrab(), this.time()]);
  }

  grabButton(): void {
    this.add(28, this.flag(), 'lwbbllbxw', [...this.pointerGrab(), this.grabbedButton(), this.modifiers()]);
  }

  grabKeyboard(): void {
    this.add(31, this.flag(), 'llbb', [this.anyWindow(), this.time(), this.mode(), this.mode()]);
  }

  grabKey(): void {
    this.add(33, this.flag(), 'lwbbb', [
      this.anyWindow(),
      this.modifiers(),
      this.grabbedKey(),
      this.mode(),
      this.mode(),
    ]);
  }

  ungrab(): void {
    this.add(this.random.pick([27, 32]), 0, 'l', [this.time()]);
  }

  ungrabPassive(): void {
    const [opcode, detail] = this.random.chance(0.5) ? [29, this.grabbedButton()] : [34, this.grabbedKey()];
    this.add(opcode, detail, 'lw', [this.anyWindow(), this.modifiers()]);
  }

  changeGrab(): void {
    this.add(30, 0, 'llw', [this.cursor(), this.time(), this.pointerMask()]);
  }

  /** Now and then closes a client that owns no windows. It stops listening first, as it may or may not hear its own end. */
  leave(): void {
    if (this.client === 0 || !this.random.chance(0.3)) return;
    for (const window of [ROOT, ...this.windows]) this.keep(2, 0, 'lll', [window, 0x800, 0]);
    this.disconnect();
  }

  allow(): void {
    this.add(35, this.or(this.random.int(0, 7), 8, 255), 'l', [this.time()]);
  }

  /** The share of grab modes that are synchronous. */
  freezes = 0;
  /**
   * Whether pointer grabs confine. Two faults of Xvfb's are kept out of these cases: even a refused grab without a
   * confine-to window lifts the confinement, and a pointer that was pulled in jumps back unless it is next placed anew.
   */
  confines = false;

  cursor(): number {
    return this.or(this.cursors.length > 0 && this.random.chance(0.7) ? this.random.pick(this.cursors) : 0, NO_SUCH_ID);
  }

  private ownWindow(): number {
    return this.windows.length > 0 ? this.random.pick(this.windows) : ROOT;
  }

  private toggle(held: Set<number>, wanted: number, press: number): void {
    const detail = held.size > 0 && this.random.chance(0.5) ? this.random.pick([...held]) : wanted;
    const releases = held.delete(detail);
    if (!releases) held.add(detail);
    this.fake(releases === (this.freezes > 0 || this.random.chance(0.95)) ? press + 1 : press, detail);
  }

  private mask(legal: number): number {
    const { random } = this;
    const bits = random.chance(0.6) ? random.bits() | random.bits() : random.bits() & random.bits();
    return bits & legal & (random.chance(0.6) ? ~EventMask.PointerMotionHint : ~0);
  }

  private pointerMask(): number {
    return this.or(this.mask(POINTER_MASKS), 0x1, 0x8004);
  }

  private pointerGrab(): number[] {
    const confineTo = this.confines ? this.anyWindow() : 0;
    return [this.anyWindow(), this.pointerMask(), this.mode(), this.mode(), confineTo, this.cursor()];
  }

  private flag(): number {
    return this.or(this.random.int(0, 1), 2, 255);
  }

  private mode(): number {
    return this.or(this.random.chance(this.freezes) ? 0 : 1, 3, 254);
  }

  /** Now, or a moment that is long past on both servers. */
  private time(): number {
    return this.random.chance(0.05) ? 1 : 0;
  }

  private modifiers(): number {
    const { AnyModifier, Shift, Control } = StateMask;
    return this.or(this.random.pick([AnyModifier, AnyModifier, 0, 0, Shift, Control]), 0x100, 0x8001);
  }

  private grabbedButton(): number {
    return this.random.pick([0, 0, ...BUTTONS]);
  }

  private grabbedKey(): number {
    return this.or(this.random.pick([0, 0, ...this.keys]), 1, 7);
  }
}
