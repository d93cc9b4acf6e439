import { ActionType } from './interpretations.js';
import type { KeyAction } from './keymap.js';

/** Where the group lies in an event's state. */
export const GROUP_SHIFT = 13;

const CLEAR_LOCKS = 1;
const LATCH_TO_LOCK = 2;
const GROUP_ABSOLUTE = 4;

/** A key that is down and whose release will undo or finish its action. */
interface HeldAction {
  readonly action: KeyAction;
  /** What the press found: the modifiers that were locked already, or the step that it gave the group. */
  readonly found: number;
  /** No other key has been pressed since. */
  alone: boolean;
}

/** The modifiers and the group, each made of a base that held keys give, a latch for the next key, and a lock. */
export class KeyboardState {
  baseModifiers = 0;
  latchedModifiers = 0;
  lockedModifiers = 0;
  baseGroup = 0;
  latchedGroup = 0;
  lockedGroup = 0;
  /** The effective one. */
  group = 0;
  /** How many groups the keymap has. */
  groupCount = 1;
  private readonly held = new Map<number, HeldAction>();

  get modifiers(): number {
    return this.baseModifiers | this.latchedModifiers | this.lockedModifiers;
  }

  /** Call after a change of state. A change of keymap alone leaves the effective group as it is. */
  settleGroup(): void {
    this.group = this.wrap(this.baseGroup + this.latchedGroup + this.lockedGroup);
  }

  /** The keyboard's bits of an event's state. */
  get coreState(): number {
    return this.modifiers | (this.group << GROUP_SHIFT);
  }

  lockGroup(group: number): void {
    this.lockedGroup = this.wrap(group);
  }

  press(keycode: number, action: KeyAction): void {
    const [type, flags, operand] = action;
    for (const other of this.held.values()) other.alone = false;
    if (type === ActionType.None || type > ActionType.LockGroup) {
      this.latchedModifiers = 0;
      this.latchedGroup = 0;
    } else if (type <= ActionType.LockModifiers) {
      this.held.set(keycode, { action, found: this.lockedModifiers & operand, alone: true });
      this.baseModifiers |= operand;
      if (type === ActionType.LockModifiers) this.lockedModifiers |= operand;
    } else {
      const group = (operand << 24) >> 24;
      const isAbsolute = (flags & GROUP_ABSOLUTE) !== 0;
      if (type === ActionType.LockGroup) {
        this.lockGroup(isAbsolute ? group : this.lockedGroup + group);
        return;
      }
      const step = isAbsolute ? group - this.baseGroup : group;
      this.held.set(keycode, { action, found: step, alone: true });
      this.baseGroup += step;
    }
  }

  release(keycode: number): void {
    const held = this.held.get(keycode);
    for (const other of this.held.values()) if (other !== held) other.alone = false;
    if (!held) return;
    this.held.delete(keycode);
    if (held.action[0] <= ActionType.LockModifiers) this.releaseModifiers(held);
    else this.releaseGroup(held);
  }

  private releaseModifiers({ action: [type, flags, mask], found, alone }: HeldAction): void {
    this.baseModifiers = 0;
    for (const { action } of this.held.values())
      if (action[0] <= ActionType.LockModifiers) this.baseModifiers |= action[2];
    if (type === ActionType.LockModifiers) this.lockedModifiers &= ~found;
    if (type === ActionType.LockModifiers || !alone) return;
    const unlocked = flags & CLEAR_LOCKS ? this.lockedModifiers & mask : 0;
    this.lockedModifiers &= ~unlocked;
    if (type !== ActionType.LatchModifiers) return;
    const promoted = flags & LATCH_TO_LOCK ? this.latchedModifiers & mask & ~unlocked : 0;
    this.lockedModifiers |= promoted;
    this.latchedModifiers = (this.latchedModifiers | (mask & ~unlocked)) & ~promoted;
  }

  private releaseGroup({ action: [type, flags], found, alone }: HeldAction): void {
    this.baseGroup -= found;
    if (!alone) return;
    if (flags & CLEAR_LOCKS && this.lockedGroup !== 0) this.lockedGroup = 0;
    else if (type === ActionType.LatchGroup) this.latchedGroup += found;
  }

  private wrap(group: number): number {
    return ((group % this.groupCount) + this.groupCount) % this.groupCount;
  }
}
