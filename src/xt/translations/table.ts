import { EventMask, StateMask } from '../../client/index.js';
import type { XtObject } from '../object.js';

/** A modifier that is known by its keys, such as Meta. Its bit depends on the keyboard. */
export interface KeyModifier {
  /** Their names. */
  readonly keysyms: readonly string[];
  readonly down: boolean;
}

/** One event of a sequence. */
export interface EventPattern {
  readonly type: string;
  /** The state bits that matter, and what they must be. */
  readonly mask: number;
  readonly state: number;
  readonly keyModifiers: readonly KeyModifier[];
  /** A button, a keysym, a mode or an atom's name. */
  readonly detail?: number | string;
  /** The key is translated with its modifiers first, as after a colon. */
  readonly translated?: boolean;
  /** It was written with `Any`, so a grab for it holds whatever modifiers are down. */
  readonly anyModifier?: boolean;
  /** Some button must be down. */
  readonly anyButton?: boolean;
  /** It must follow the event before it within the multi-click time. */
  readonly timed?: boolean;
}

export interface ActionCall {
  readonly name: string;
  readonly params: readonly string[];
}

export interface Production {
  /** As written, for the reference and for messages. */
  readonly text: string;
  readonly events: readonly EventPattern[];
  /** Events that complete it once more each time that they follow, for a count such as `(2+)`. */
  readonly loop?: readonly EventPattern[];
  readonly actions: readonly ActionCall[];
  /** For an accelerator, the widget whose actions run. */
  readonly source?: XtObject;
}

const BUTTONS = StateMask.Button1 | StateMask.Button2 | StateMask.Button3 | StateMask.Button4 | StateMask.Button5;

/** The mask that selects each type of event. The types that cannot be masked are absent. */
export const MASK_OF_TYPE: Readonly<Record<string, number | undefined>> = {
  KeyPress: EventMask.KeyPress,
  KeyRelease: EventMask.KeyRelease,
  ButtonPress: EventMask.ButtonPress,
  ButtonRelease: EventMask.ButtonRelease,
  MotionNotify: EventMask.PointerMotion,
  EnterNotify: EventMask.EnterWindow,
  LeaveNotify: EventMask.LeaveWindow,
  FocusIn: EventMask.FocusChange,
  FocusOut: EventMask.FocusChange,
  KeymapNotify: EventMask.KeymapState,
  Expose: EventMask.Exposure,
  VisibilityNotify: EventMask.VisibilityChange,
  CreateNotify: EventMask.SubstructureNotify,
  DestroyNotify: EventMask.StructureNotify,
  UnmapNotify: EventMask.StructureNotify,
  MapNotify: EventMask.StructureNotify,
  MapRequest: EventMask.SubstructureRedirect,
  ReparentNotify: EventMask.StructureNotify,
  ConfigureNotify: EventMask.StructureNotify,
  ConfigureRequest: EventMask.SubstructureRedirect,
  GravityNotify: EventMask.StructureNotify,
  ResizeRequest: EventMask.ResizeRedirect,
  CirculateNotify: EventMask.StructureNotify,
  CirculateRequest: EventMask.SubstructureRedirect,
  PropertyNotify: EventMask.PropertyChange,
  ColormapNotify: EventMask.ColormapChange,
};

/** The buttons that are down in a state. Their bits are also the masks for motion with those buttons. */
export function buttonsOf(state: number): number {
  return state & BUTTONS;
}

function selectingMask({ type, state, anyButton }: EventPattern): number {
  if (type !== 'MotionNotify') return MASK_OF_TYPE[type] ?? 0;
  return anyButton ? EventMask.ButtonMotion : buttonsOf(state) || EventMask.PointerMotion;
}

/** Event sequences and the actions that they call. The first production that matches wins. A table never changes. */
export class TranslationTable {
  readonly eventMask: number = 0;

  constructor(
    readonly productions: readonly Production[],
    /** What it does to a table that it is merged into. */
    readonly mode: 'replace' | 'override' | 'augment' = 'replace',
  ) {
    for (const { events, loop = [] } of productions) {
      for (const pattern of [...events, ...loop]) this.eventMask |= selectingMask(pattern);
    }
  }

  merge(other: TranslationTable, mode = other.mode): TranslationTable {
    if (mode === 'replace') return other;
    const [first, second] = mode === 'override' ? [other, this] : [this, other];
    const known = new Set(first.productions.map(sequenceKey));
    const rest = second.productions.filter((production) => !known.has(sequenceKey(production)));
    return new TranslationTable([...first.productions, ...rest]);
  }

  /** The same table as accelerators, which call the actions of `source`. */
  boundTo(source: XtObject): TranslationTable {
    return new TranslationTable(
      this.productions.map((production) => ({ ...production, source })),
      this.mode,
    );
  }

  toString(): string {
    return this.productions.map(({ text }) => text).join('\n');
  }
}

/** Equal for two productions with the same left side, however it is spelled. */
export function sequenceKey({ events, loop }: Production): string {
  let key = loop ? '+' : '';
  for (const { type, mask, state, keyModifiers, detail, translated, anyButton, timed } of events) {
    key += `,${type} ${mask} ${state} ${detail} ${!translated} ${!anyButton} ${!timed}`;
    for (const { keysyms, down } of keyModifiers) key += ` ${keysyms[0]}${down}`;
  }
  return key;
}
