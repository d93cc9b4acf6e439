import type { Keyboard } from './keyboard.js';
import { type Indicator, realModifiers } from './keymap.js';

export const IndicatorFlag = { NoExplicit: 0x80, NoAutomatic: 0x40 } as const;

/** Combines the parts of the state that the bits of `which` name: base, latched, locked, effective, compatible. */
function combine(which: number, parts: readonly number[]): number {
  return parts.reduce((mask, part, index) => (which & (1 << index) ? mask | part : mask), 0);
}

function followsState({ map, state }: Keyboard, indicator: Indicator): boolean {
  const { baseModifiers, latchedModifiers, lockedModifiers, modifiers } = state;
  const held = combine(indicator.whichModifiers, [
    baseModifiers,
    latchedModifiers,
    lockedModifiers,
    modifiers,
    modifiers,
  ]);
  const groups = [state.baseGroup, state.latchedGroup, state.lockedGroup, state.group].map((group) => 1 << group);
  return (
    (held & realModifiers(map, indicator.modifiers)) !== 0 ||
    (combine(indicator.whichGroups, groups) & indicator.groups) !== 0
  );
}

/** The mask of the lights that are on, through the keyboard's state or because a client has `requested` it. */
export function litIndicators(keyboard: Keyboard, requested: number): number {
  let lit = 0;
  keyboard.map.indicators.forEach((indicator, index) => {
    if (!(indicator.flags & IndicatorFlag.NoExplicit)) lit |= requested & (1 << index);
    if (!(indicator.flags & IndicatorFlag.NoAutomatic) && followsState(keyboard, indicator)) lit |= 1 << index;
  });
  return lit >>> 0;
}
