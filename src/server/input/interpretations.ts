import {
  Explicit,
  type Interpretation,
  type Key,
  type KeyAction,
  type Keymap,
  NO_SYMBOL,
  realModifiers,
} from './keymap.js';

export const ActionType = {
  None: 0,
  SetModifiers: 1,
  LatchModifiers: 2,
  LockModifiers: 3,
  SetGroup: 4,
  LatchGroup: 5,
  LockGroup: 6,
} as const;

const NO_ACTION: KeyAction = [0, 0, 0, 0, 0, 0, 0, 0];

const LEVEL_ONE_ONLY = 0x80;
const USE_MODIFIER_MAP = 0x04;
const NO_VIRTUAL_MODIFIER = 255;
const Match = { NoneOf: 0, AnyOfOrNone: 1, AnyOf: 2, AllOf: 3 } as const;

/** The key's modifiers, as a rule sees them at one level. */
function seenModifiers(rule: Interpretation, key: Key, level: number): number {
  return level === 0 || !(rule.match & LEVEL_ONE_ONLY) ? key.modifiers : 0;
}

function matches(rule: Interpretation, modifiers: number): boolean {
  const shared = rule.modifiers & modifiers;
  switch (rule.match & ~LEVEL_ONE_ONLY) {
    case Match.NoneOf:
      return shared === 0;
    case Match.AnyOfOrNone:
      return modifiers === 0 || shared !== 0;
    case Match.AnyOf:
      return shared !== 0;
    case Match.AllOf:
      return shared === rule.modifiers;
    default:
      return modifiers === rule.modifiers;
  }
}

function ruleFor(map: Keymap, key: Key, group: number, level: number): Interpretation | undefined {
  const keysym = key.groups[group]?.keysyms[level] ?? NO_SYMBOL;
  if (keysym === NO_SYMBOL) return undefined;
  const find = (wanted: number): Interpretation | undefined =>
    map.interpretations.find((rule) => rule.keysym === wanted && matches(rule, seenModifiers(rule, key, level)));
  return find(keysym) ?? find(NO_SYMBOL);
}

/** What pressing the key does. In an action on modifiers, byte 2 is the mask that takes effect. */
export function actionFor(map: Keymap, key: Key, group: number, level: number): KeyAction {
  const isExplicit = key.explicit & Explicit.Interpret;
  const rule = isExplicit ? undefined : ruleFor(map, key, group, level);
  const action = (isExplicit ? key.actions?.[group]?.[level] : rule?.action) ?? NO_ACTION;
  const [type, flags, , ownModifiers, virtualHigh, virtualLow, ...rest] = action;
  if (type < ActionType.SetModifiers || type > ActionType.LockModifiers) return action;
  const fromMap = rule ? seenModifiers(rule, key, level) : key.modifiers;
  const real = flags & USE_MODIFIER_MAP ? fromMap : ownModifiers;
  const mask = realModifiers(map, [real, (virtualHigh << 8) | virtualLow]);
  return [type, flags, mask, real, virtualHigh, virtualLow, ...rest];
}

/** The virtual modifiers that the key's keysyms stand for. */
export function virtualModifiersOf(map: Keymap, key: Key): number {
  if (key.explicit & (Explicit.Interpret | Explicit.VirtualModifiers)) return key.virtualModifiers ?? 0;
  let mask = 0;
  key.groups.forEach(({ keysyms }, group) => {
    for (let level = 0; level < keysyms.length; level++) {
      const rule = ruleFor(map, key, group, level);
      if (!rule || rule.virtualModifier === NO_VIRTUAL_MODIFIER) continue;
      if (group + level === 0 || !(rule.match & LEVEL_ONE_ONLY)) mask |= 1 << rule.virtualModifier;
    }
  });
  return mask;
}

/**
 * Binds each virtual modifier to the real modifiers of its keys, and returns the mask of those that changed.
 * One that no key stands for keeps its binding.
 */
export function bindVirtualModifiers(map: Keymap): number {
  const keys = map.keys.map((key) => ({ virtual: virtualModifiersOf(map, key), real: key.modifiers }));
  let changed = 0;
  map.virtualModifiers.forEach((before, index) => {
    const own = keys.filter(({ virtual }) => virtual & (1 << index));
    const bound = own.length === 0 ? before : own.reduce((mask, { real }) => mask | real, 0);
    if (bound !== before) changed |= 1 << index;
    map.virtualModifiers[index] = bound;
  });
  return changed;
}
