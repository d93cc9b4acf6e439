import { ASCII, type Charset, designated, LATIN_1, sharedEncoding } from './charsets.js';
import {
  XctAcceptC0Extensions,
  XctAcceptC1Extensions,
  XctC0Segment,
  XctC1Segment,
  type XctData,
  XctEndOfText,
  XctError,
  XctExtendedSegment,
  XctExtension,
  XctFreeString,
  XctGLSegment,
  XctGRSegment,
  XctHideDirection,
  XctHorizontal,
  XctProvideExtensions,
  XctSegment,
  XctShiftMultiGRToGL,
  XctSingleSetSegments,
  XctUnspecified,
  XctVersion,
} from './data.js';

const [STX, TAB, NEWLINE, ESC, CSI] = [0x02, 0x09, 0x0a, 0x1b, 0x9b];

/** Starts on some Compound Text. A JavaScript string stands for its Latin-1 bytes. */
export function XctCreate(string: Uint8Array | string, length = string.length, flags = 0): XctData {
  const bytes = typeof string === 'string' ? Buffer.from(string, 'latin1') : string;
  return new Parser(Uint8Array.from(bytes.subarray(0, Math.max(0, length))), flags);
}

/** Moves to the next item, and returns its kind. */
export function XctNextItem(data: XctData): number {
  return (data as Parser).next();
}

export function XctReset(data: XctData): void {
  (data as Parser).reset();
}

/** No items follow. Memory itself is the garbage collector's business. */
export function XctFree(data: XctData): void {
  (data as Parser).free();
}

class Parser implements XctData {
  version = XctVersion;
  can_ignore_exts = false;
  item: Uint8Array = new Uint8Array();
  char_size = 1;
  encoding: string | null = null;
  GLGR_encoding: string | null = null;
  private at = 0;
  private sets = { GL: ASCII, GR: LATIN_1 };
  private directions: number[] = [];
  /** Text that has directions must have all its graphic characters inside them. */
  private usesDirections = false;
  private hasBareGraphics = false;

  constructor(
    public total_string: Uint8Array,
    readonly flags: number,
  ) {
    this.reset();
  }

  get total_length(): number {
    return this.total_string.length;
  }
  get item_length(): number {
    return this.item.length;
  }
  get horizontal(): number {
    return this.directions.at(-1) ?? XctUnspecified;
  }
  get horz_depth(): number {
    return this.directions.length;
  }
  get GL(): string {
    return this.sets.GL.final;
  }
  get GL_encoding(): string {
    return this.sets.GL.encoding;
  }
  get GL_set_size(): number {
    return this.sets.GL.setSize;
  }
  get GL_char_size(): number {
    return this.sets.GL.charSize;
  }
  get GR(): string {
    return this.sets.GR.final;
  }
  get GR_encoding(): string {
    return this.isShifted ? this.sets.GR.encoding.replace(/1$/, '0') : this.sets.GR.encoding;
  }
  get GR_set_size(): number {
    return this.sets.GR.setSize;
  }
  get GR_char_size(): number {
    return this.sets.GR.charSize;
  }

  private get isShifted(): boolean {
    return this.has(XctShiftMultiGRToGL) && this.GR_char_size > 1;
  }

  reset(): void {
    const [lead, hash, version, mode] = this.total_string;
    const isVersioned = lead === ESC && hash === 0x23 && isWithin(version, 0x20, 0x2f) && isWithin(mode, 0x30, 0x31);
    this.at = isVersioned ? 4 : 0;
    this.version = isVersioned ? version - 0x20 + 1 : XctVersion;
    this.can_ignore_exts = isVersioned && mode === 0x30;
    this.item = new Uint8Array();
    this.char_size = 1;
    this.encoding = null;
    this.sets = { GL: ASCII, GR: LATIN_1 };
    this.GLGR_encoding = LATIN_1.encoding;
    this.directions = [];
    this.usesDirections = false;
    this.hasBareGraphics = false;
  }

  free(): void {
    this.at = this.total_length;
    this.item = new Uint8Array();
    if (this.has(XctFreeString)) this.total_string = this.item;
  }

  next(): number {
    while (this.at < this.total_length) {
      const start = this.at;
      const byte = this.total_string[start];
      let result: number | undefined;
      if (byte === ESC) result = this.escapeSequence(start);
      else if (byte === CSI) result = this.controlSequence(start);
      else if (this.kindOf(byte) === undefined) result = this.extension(start, start + 1);
      else result = this.segment(start);
      if (result !== undefined) return result;
    }
    return XctEndOfText;
  }

  private has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  /** The kind of segment that a byte belongs in, if any. */
  private kindOf(byte: number): number | undefined {
    if (byte === TAB || byte === NEWLINE) return XctC0Segment;
    if ((byte & 0x7f) >= 0x20) return byte < 0x80 ? XctGLSegment : XctGRSegment;
    if (byte === ESC || byte === CSI || this.version <= XctVersion) return undefined;
    if (byte < 0x80) return this.has(XctAcceptC0Extensions) ? XctC0Segment : undefined;
    return this.has(XctAcceptC1Extensions) ? XctC1Segment : undefined;
  }

  private segment(start: number): number {
    const bytes = this.total_string;
    const first = this.kindOf(bytes[start]) as number;
    const isSingle = this.has(XctSingleSetSegments);
    // In mixed segments the real library shifts every GR set, and not only those of two bytes.
    const shifts = isSingle ? this.isShifted : this.has(XctShiftMultiGRToGL);
    const kinds = new Set<number>();
    while (this.at < bytes.length) {
      const kind = this.kindOf(bytes[this.at]);
      if (kind === undefined) break;
      const set = this.setOf(kind);
      const standsApart = shifts && set && kinds.has(kind === XctGLSegment ? XctGRSegment : XctGLSegment);
      if (kinds.size > 0 && (standsApart || (isSingle && (kind !== first || !set)))) break;
      const end = this.at + (set?.charSize ?? 1);
      if (set && !(this.kindOf(bytes[end - 1] ?? 0) === kind && this.admitsGraphic())) return XctError;
      kinds.add(kind);
      this.at = end;
    }
    const sets = [...kinds].map((kind) => this.setOf(kind));
    const sizes = new Set(sets.map((set) => set?.charSize ?? 1));
    this.item = bytes.subarray(start, this.at);
    this.char_size = sizes.size === 1 ? [...sizes][0] : 0;
    if (sets.includes(undefined)) this.encoding = null;
    else if (kinds.size > 1 || (!isSingle && this.GLGR_encoding)) this.encoding = this.GLGR_encoding;
    else this.encoding = first === XctGLSegment ? this.GL_encoding : this.GR_encoding;
    const isShifted = shifts && kinds.has(XctGRSegment);
    if (isShifted) this.item = this.item.map((byte) => (byte >= 0xa0 ? byte & 0x7f : byte));
    return !isSingle ? XctSegment : isShifted ? XctGLSegment : first;
  }

  private setOf(kind: number): Charset | undefined {
    return kind === XctGLSegment ? this.sets.GL : kind === XctGRSegment ? this.sets.GR : undefined;
  }

  private admitsGraphic(): boolean {
    if (this.directions.length > 0) return true;
    this.hasBareGraphics = true;
    return !this.usesDirections;
  }

  /** Here and below, nothing is returned where there is no item to report. */
  private escapeSequence(start: number): number | undefined {
    const last = this.skip(start + 1, 0x20, 0x2f);
    if (!isWithin(this.total_string[last], 0x30, 0x7e)) return XctError;
    const [intermediates, final] = [this.text(start + 1, last), this.text(last, last + 1)];
    if (intermediates === '%/' && final <= '?') return this.extendedSegment(start, last);
    const set = designated(intermediates, final);
    if (!set) return this.extension(start, last + 1);
    this.sets[set.half] = set;
    this.GLGR_encoding = sharedEncoding(this.sets.GL, this.sets.GR, set);
    this.at = last + 1;
    return undefined;
  }

  /** Two bytes of length, the encoding's name, STX, and the text. */
  private extendedSegment(start: number, last: number): number | undefined {
    const bytes = this.total_string;
    const [high, low, body] = [bytes[last + 1], bytes[last + 2], last + 3];
    const end = body + (high - 0x80) * 0x80 + (low - 0x80);
    if (!(high >= 0x80 && low >= 0x80 && end <= bytes.length)) return XctError;
    const size = bytes[last] - 0x30;
    if (size > 4) return this.extension(start, end);
    const divide = body + bytes.subarray(body, end).indexOf(STX);
    const isNamed = divide >= body && bytes.subarray(body, divide).every((byte) => (byte & 0x7f) >= 0x20);
    if (!isNamed || !this.admitsGraphic()) return XctError;
    this.encoding = this.text(body, divide);
    this.char_size = size;
    this.item = bytes.subarray(divide + 1, end);
    this.at = end;
    return XctExtendedSegment;
  }

  private controlSequence(start: number): number | undefined {
    const last = this.skip(this.skip(start + 1, 0x30, 0x3f), 0x20, 0x2f);
    if (!isWithin(this.total_string[last], 0x40, 0x7e)) return XctError;
    const direction = [']', '1]', '2]'].indexOf(this.text(start + 1, last + 1));
    if (direction < 0) return this.extension(start, last + 1);
    if (direction === 0 ? this.directions.length === 0 : this.hasBareGraphics) return XctError;
    if (direction === 0) this.directions.pop();
    else this.directions.push(direction);
    this.usesDirections = true;
    this.at = last + 1;
    return this.has(XctHideDirection) ? undefined : XctHorizontal;
  }

  /** A control that this version does not know. */
  private extension(start: number, end: number): number | undefined {
    if (this.version <= XctVersion || !(this.has(XctProvideExtensions) || this.can_ignore_exts)) return XctError;
    this.at = end;
    if (!this.has(XctProvideExtensions)) return undefined;
    this.item = this.total_string.subarray(start, end);
    return XctExtension;
  }

  private skip(from: number, low: number, high: number): number {
    let at = from;
    while (isWithin(this.total_string[at], low, high)) at++;
    return at;
  }

  private text(start: number, end: number): string {
    return Buffer.from(this.total_string.subarray(start, end)).toString('latin1');
  }
}

function isWithin(byte: number | undefined, low: number, high: number): boolean {
  return byte !== undefined && byte >= low && byte <= high;
}
