/** A character set that an escape sequence puts in one half of the code table. */
export interface Charset {
  readonly half: 'GL' | 'GR';
  /** The final byte of the sequence. */
  readonly final: string;
  /** As in a font's name. */
  readonly encoding: string;
  readonly setSize: 94 | 96;
  readonly charSize: 1 | 2;
}

const ISO_8859_PARTS: Readonly<Record<string, number>> = { A: 1, B: 2, C: 3, D: 4, F: 7, G: 6, H: 8, L: 5, M: 9 };
const DOUBLE_BYTE_SETS: Readonly<Record<string, string>> = { A: 'GB2312.1980', B: 'JISX0208.1983', C: 'KSC5601.1987' };
const SMALL_SETS: Readonly<Record<string, string>> = {
  '(B': 'ISO8859-1',
  '(J': 'JISX0201.1976-0',
  ')I': 'JISX0201.1976-0',
};

export const ASCII: Charset = { half: 'GL', final: 'B', encoding: 'ISO8859-1', setSize: 94, charSize: 1 };
export const LATIN_1: Charset = { half: 'GR', final: 'A', encoding: 'ISO8859-1', setSize: 96, charSize: 1 };

/** The set that an escape sequence's intermediate bytes and final byte designate, if it is an approved one. */
export function designated(intermediates: string, final: string): Charset | undefined {
  const isDouble = intermediates[0] === '$';
  const kind = intermediates[Number(isDouble)];
  const half = kind === '(' ? 'GL' : 'GR';
  if (kind === '-' && !isDouble && ISO_8859_PARTS[final]) {
    return { half, final, encoding: `ISO8859-${ISO_8859_PARTS[final]}`, setSize: 96, charSize: 1 };
  }
  if (kind !== '(' && kind !== ')') return undefined;
  const family = DOUBLE_BYTE_SETS[final];
  const encoding = isDouble ? family && `${family}-${Number(half === 'GR')}` : SMALL_SETS[kind + final];
  return encoding ? { half, final, encoding, setSize: 94, charSize: isDouble ? 2 : 1 } : undefined;
}

/** The encoding that has both halves. The real library sees the pair of JIS X 0201 only if GL was the later choice. */
export function sharedEncoding(left: Charset, right: Charset, later: Charset): string | null {
  if (left.encoding === ASCII.encoding && right.setSize === 96) return right.encoding;
  return left.encoding === right.encoding && later === left ? left.encoding : null;
}
