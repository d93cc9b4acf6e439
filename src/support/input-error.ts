import { closest, distance } from 'fastest-levenshtein';

/** A spot in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A fault in what the user gave us. Commands print its message without a stack trace and exit with status 2. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    /** The cause alone, without the place. */
    readonly reason: string,
    public place: Place = {},
  ) {
    super(describe(reason, place));
  }

  /** Moves this error, whatever its subclass, to another place. @internal */
  at(place: Place): this {
    this.place = place;
    this.message = describe(this.reason, place);
    return this;
  }
}

function describe(reason: string, place: Place): string {
  const where = formatPlace(place);
  return where ? `${where}: ${reason}` : reason;
}

export function formatPlace({ file, line, column }: Place): string {
  if (line === undefined) return file ?? '';
  if (file === undefined) return `line ${line}`;
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

/** Runs `action`, and gives `place` to any input error from it that does not yet name a file. */
export function atPlace<T>(place: Place | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withPlace(error, place);
  }
}

export function withPlace(error: unknown, place: Place | undefined): unknown {
  if (!place || !(error instanceof InputError) || error.place.file !== undefined) return error;
  return error.at(place.line === undefined ? { ...error.place, ...place } : place);
}

/** The end of a message about an unknown word: `; did you mean "Label"?`, or nothing when no candidate is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const spellings = new Map([...candidates].reverse().map((name) => [name.toLowerCase(), name]));
  if (spellings.size === 0) return '';
  const typed = word.toLowerCase().slice(0, 256);
  const nearest = closest(typed, [...spellings.keys()].reverse());
  const isNear = distance(typed, nearest) <= Math.max(2, Math.ceil(typed.length / 2));
  return isNear ? `; did you mean "${spellings.get(nearest)}"?` : '';
}
