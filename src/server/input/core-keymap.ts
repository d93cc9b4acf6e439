import { isKeypadKeysym, keysymCases } from '../../formats/keysyms.js';
import { CanonicalType, groupCount, type Key, type KeyGroup, type Keymap, NO_SYMBOL } from './keymap.js';

// A row of the core protocol's table holds levels 1 and 2 of group 1, the same of group 2, the further levels of
// group 1, those of group 2, and then groups 3 and 4 whole.

const GROUPS = [0, 1, 2, 3];

function padded(keysyms: readonly number[], length: number): number[] {
  return Array.from({ length }, (_, index) => keysyms[index] ?? NO_SYMBOL);
}

/** How many keysyms each row of the table has. */
export function coreWidth(map: Keymap): number {
  let width = 0;
  let widestFirstGroup = 0;
  for (const { groups } of map.keys) {
    const [first = 0, second = 0, third = 0, fourth = 0] = groups.map(({ keysyms }) => keysyms.length);
    const leading = first > 2 ? first + 2 + Math.max(0, second - 2) : 2 + (second && Math.max(2, second));
    width = Math.max(width, leading + third + fourth);
    widestFirstGroup = Math.max(widestFirstGroup, first);
  }
  return Math.max(width, widestFirstGroup * groupCount(map));
}

export function coreKeysyms(key: Key, width: number, keyboardGroups: number): number[] {
  let groups = key.groups.map(({ keysyms }) => keysyms);
  // A key with one group has it in every group of the keyboard.
  if (groups.length === 1) groups = Array(Math.max(2, keyboardGroups)).fill(groups[0]);
  const [first = [], second = [], ...others] = groups;
  return padded(
    [...padded(first, 2), ...padded(second, 2), ...first.slice(2), ...second.slice(2), ...others.flat()],
    width,
  );
}

/** The server knows the cases of the oldest keysyms only: Latin 1 to 4, Cyrillic and Greek. */
function casesOf(keysym: number): { lower: number; upper: number } {
  const cases = keysymCases(keysym);
  return cases.lower >> 8 === cases.upper >> 8 && keysym < 0x800 ? cases : { lower: keysym, upper: keysym };
}

/** A letter alone stands for both its cases. */
function withBothCases(keysyms: number[]): number[] {
  const { lower, upper } = casesOf(keysyms[0]);
  return keysyms[1] === NO_SYMBOL && lower !== upper ? [lower, upper, ...keysyms.slice(2)] : keysyms;
}

function canonicalGroup([first, second]: readonly number[]): KeyGroup {
  if (second === NO_SYMBOL && first !== NO_SYMBOL) return { type: CanonicalType.OneLevel, keysyms: [first] };
  const { lower, upper } = casesOf(first);
  const keysyms = [first, second];
  if (keysyms.some(isKeypadKeysym)) return { type: CanonicalType.Keypad, keysyms };
  return { type: first === lower && second === upper ? CanonicalType.Alphabetic : CanonicalType.TwoLevel, keysyms };
}

/** The groups that a row of the table gives a key. */
export function groupsFromCore(map: Keymap, key: Key, row: readonly number[]): KeyGroup[] {
  const isExplicit = (group: number): boolean => (key.explicit & (1 << group)) !== 0 && group < key.groups.length;
  const widths = GROUPS.map((group) => (isExplicit(group) ? map.types[key.groups[group].type].levelNames.length : 2));
  let next = 4;
  const groups = widths.map((width, group): KeyGroup => {
    const leading = group < 2 ? padded(row.slice(2 * group), 2) : [];
    const further = Math.max(0, width - leading.length);
    const keysyms = withBothCases(padded([...leading, ...row.slice(next, next + further)], width));
    next += further;
    return isExplicit(group) ? { type: key.groups[group].type, keysyms } : canonicalGroup(keysyms);
  });
  const isEmpty = ({ keysyms }: KeyGroup): boolean => keysyms.every((keysym) => keysym === NO_SYMBOL);
  groups.length = groups.findLastIndex((group, index) => !isEmpty(group) || isExplicit(index)) + 1;
  if (groups.length > 2 && isEmpty(groups[1]) && !isExplicit(0) && !isExplicit(1)) groups[1] = groups[0];
  const isLikeFirst = ({ keysyms }: KeyGroup): boolean => keysyms.join() === groups[0].keysyms.join();
  return groups.every(isLikeFirst) ? groups.slice(0, 1) : groups;
}
