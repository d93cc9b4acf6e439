import { type DeviceEvent, type Display, StateMask, type XEvent } from '../../client/index.js';
import type { Core } from '../core.js';
import { buttonsOf, type EventPattern, type Production, type TranslationTable } from './table.js';

/** A production whose first `matched` events have come. */
interface Progress {
  readonly production: Production;
  readonly matched: number;
}

/** Follows one widget's events through its translations. */
export class TranslationMatcher {
  private begun: readonly Progress[] = [];
  private lastTime = 0;

  constructor(
    private readonly widget: Core,
    readonly table: TranslationTable,
  ) {}

  /** The production that `event` completes. A sequence under way has the first claim on it. */
  next(event: XEvent): Production | undefined {
    let advanced = this.begun.length > 0 ? this.continueWith(event) : [];
    if (advanced.length === 0) {
      if (this.begun.length > 0 && this.isIgnoredInSequence(event)) return undefined;
      advanced = this.table.productions
        .filter((production) => this.matches(production.events[0], event))
        .map((production) => ({ production, matched: 1 }));
    }
    if ('time' in event) this.lastTime = event.time;
    this.begun = advanced.filter(canContinue);
    return advanced.find(isComplete)?.production;
  }

  private continueWith(event: XEvent): Progress[] {
    return this.begun.flatMap((progress) => {
      const { production, matched } = progress;
      const { events, loop = [] } = production;
      const next = events[matched] ?? loop[matched - events.length];
      const endsLoop = loop.length > 0 && matched + 1 === events.length + loop.length;
      if (next && this.matches(next, event)) return [{ production, matched: endsLoop ? events.length : matched + 1 }];
      // One motion event in a sequence stands for any number of them.
      const last = events[matched - 1];
      return last?.type === 'MotionNotify' && this.matches(last, event) ? [progress] : [];
    });
  }

  private isIgnoredInSequence(event: XEvent): boolean {
    if (event.type === 'KeyPress' || event.type === 'KeyRelease')
      return this.widget.app.display.isModifierKey(event.detail);
    return event.type === 'MotionNotify';
  }

  private matchesVirtualKey(
    pattern: EventPattern,
    wanted: ModifierState,
    { detail, state }: DeviceEvent<string>,
  ): boolean {
    const { widget } = this;
    if (!widget.virtualKeysym || (state ^ wanted.state) & wanted.mask) return false;
    const keysym = widget.virtualKeysym(widget.display.keys.lookup(detail, state).keysym, state);
    return keysym !== undefined && keysym === pattern.detail;
  }

  private matches(pattern: EventPattern, event: XEvent): boolean {
    if (pattern.type !== event.type) return false;
    const { display, multiClickTime } = this.widget.app;
    if (!('rootX' in event)) return pattern.detail === undefined || pattern.detail === detailOf(event, display);
    if (pattern.timed && event.time - this.lastTime > multiClickTime) return false;
    if (pattern.anyButton && !buttonsOf(event.state)) return false;
    const wanted = resolveModifiers(pattern, display);
    if (!wanted) return false;
    if (event.type === 'KeyPress' || event.type === 'KeyRelease') {
      return matchesKey(pattern, wanted, event, display) || this.matchesVirtualKey(pattern, wanted, event);
    }
    // The release of a button that the pattern does not name has that button in its state.
    const own = event.type === 'ButtonRelease' ? buttonsOf(StateMask.Button1 << (event.detail - 1)) : 0;
    if ((event.state ^ wanted.state) & wanted.mask & ~own) return false;
    return pattern.detail === undefined || pattern.detail === ('mode' in event ? event.mode : event.detail);
  }
}

function isComplete({ production, matched }: Progress): boolean {
  return matched === production.events.length;
}

function canContinue({ production: { events, loop }, matched }: Progress): boolean {
  const endsInMotion = events.length > 1 && events.at(-1)?.type === 'MotionNotify';
  return matched < events.length || loop !== undefined || endsInMotion;
}

function detailOf(event: XEvent, display: Display): number | string | undefined {
  if ('mode' in event) return event.mode;
  if ('request' in event) return event.request;
  if ('atom' in event) return display.atomName(event.atom);
  if ('selection' in event) return display.atomName(event.selection);
  return 'messageType' in event ? display.atomName(event.messageType) : undefined;
}

export interface ModifierState {
  readonly mask: number;
  readonly state: number;
}

/** The state that a pattern wants on this keyboard, or nothing if it needs a modifier that no key gives. */
export function resolveModifiers(pattern: EventPattern, display: Display): ModifierState | undefined {
  let { mask, state } = pattern;
  for (const { keysyms, down } of pattern.keyModifiers) {
    const bits = keysyms.reduce((all, name) => all | display.keys.maskOf(name), 0);
    if (down && !bits) return undefined;
    mask |= bits;
    if (down) state |= bits;
  }
  return { mask, state };
}

function matchesKey(
  pattern: EventPattern,
  wanted: ModifierState,
  event: DeviceEvent<string>,
  display: Display,
): boolean {
  const differing = (event.state ^ wanted.state) & wanted.mask;
  if (!pattern.translated && differing) return false;
  if (!pattern.translated && pattern.detail === undefined) return true;
  const keysymWith = (state: number): number => display.keys.lookup(event.detail, state).keysym;
  const choosers = [StateMask.Shift, StateMask.Lock, display.keys.numLockMask];
  if (pattern.translated) {
    const keysym = keysymWith(event.state);
    if (pattern.detail !== undefined && pattern.detail !== keysym) return false;
    // The modifiers that choose the key's symbol are used up by it.
    const used = choosers.reduce((bits, bit) => (keysymWith(event.state ^ bit) === keysym ? bits : bits | bit), 0);
    return (differing & ~used) === 0;
  }
  // Any symbol of the key will do that the modifiers left open could choose.
  return [0, ...choosers].some((bit) => !(bit & wanted.mask) && keysymWith(bit) === pattern.detail);
}
