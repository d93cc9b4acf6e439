// A libsx program as data, so that the real library and xstill can both run it.

export type CallbackKind =
  'button' | 'string' | 'scroll' | 'list' | 'redisplay' | 'timeout' | 'mouse' | 'key' | 'pointer' | 'file' | 'color';

export type Argument =
  | number
  | string
  | null
  | readonly string[]
  /** What the statement with this index returned. */
  | { readonly result: number }
  /** One of libsx's colour variables. */
  | { readonly color: string }
  /** A callback that logs its arguments. Its data is 0, or the index of a `routine` statement to run as well. */
  | { readonly callback: CallbackKind }
  | { readonly points: readonly number[] }
  | { readonly bytes: readonly number[] };

/** A libsx call, a user's action (in small letters), or `routine`: the count of the statements that are its body. */
export type Statement = readonly [name: string, ...args: Argument[]];

export interface SxProgram {
  readonly screen: { readonly width: number; readonly height: number; readonly depth: number };
  readonly statements: readonly Statement[];
}

/** What a run shows: a line for each result and callback, and the screen at each snapshot. */
export interface Outcome<Picture> {
  readonly log: string[];
  readonly snapshots: Picture[];
}

/** A letter for the kind of statement: `u`ser, or a call that gives a `w`idget, `s`tring, `i`nteger or `o`ther. */
export function kindOf(name: string): string {
  if (/^(move|press|release|key|wait|resize|snapshot)$/.test(name)) return 'u';
  if (/^(Make.*|GetForm|GetTopWidget)$/.test(name)) return 'w';
  if (
    /^(Get(String|LongString|Text|File|StringEntry|TextWidgetText)|SelectColor|GrabPixel|LibVersion|Author)$/.test(name)
  )
    return 's';
  return /^(Get(?!Font|WidgetFont|StandardColors).*|FontHeight|TextWidth|TurnOnBackingStore|OpenDisplay)$/.test(name)
    ? 'i'
    : 'o';
}
