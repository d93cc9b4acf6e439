// ß and ÿ have no capitals in Latin-1, and × and ÷ are no letters.

export function XmuCopyISOLatin1Lowered(src: string): string {
  return src.replace(/[A-ZÀ-ÖØ-Þ]/g, (letter) => letter.toLowerCase());
}

export function XmuCopyISOLatin1Uppered(src: string): string {
  return src.replace(/[a-zà-öø-þ]/g, (letter) => letter.toUpperCase());
}

/** Below, at or above 0 as `first` sorts before, with or after `second`, whatever their case. */
export function XmuCompareISOLatin1(first: string, second: string): number {
  const [a, b] = [first, second].map(XmuCopyISOLatin1Lowered);
  return a < b ? -1 : Number(a > b);
}
