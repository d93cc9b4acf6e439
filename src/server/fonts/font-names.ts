/** The protocol gives a listed name one byte for its length. */
export const MAX_NAME_LENGTH = 255;

export function hasWildcards(pattern: string): boolean {
  return pattern.includes('*') || pattern.includes('?');
}

/**
 * `*` stands for any run of characters and `?` for one; but as in X.Org, whatever follows a `*` stands for itself.
 * No pattern takes more than quadratic time.
 */
export function matchesPattern(pattern: string, name: string): boolean {
  let inPattern = 0;
  let inName = 0;
  let afterStar = -1;
  let starEnd = 0;
  while (inName < name.length) {
    const wanted = pattern[inPattern];
    const isWild = inPattern !== afterStar;
    if (isWild && wanted === '*') {
      afterStar = ++inPattern;
      starEnd = inName;
    } else if ((isWild && wanted === '?') || wanted === name[inName]) {
      inPattern++;
      inName++;
    } else if (afterStar >= 0) {
      inPattern = afterStar;
      inName = ++starEnd;
    } else {
      return false;
    }
  }
  if (inPattern !== afterStar && pattern[inPattern] === '*') inPattern++;
  return inPattern === pattern.length;
}

/** X.Org's order within a folder: by character, but numbers by their length first, so that 8 comes before 10. */
export function compareNames(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const digitsA = digitsFrom(a, at);
  const digitsB = digitsFrom(b, at);
  const bothInNumbers = (digitsA > 0 && digitsB > 0) || (at > 0 && digitsFrom(a, at - 1) > 0);
  if (bothInNumbers && digitsA !== digitsB) return digitsA - digitsB;
  return (a.charCodeAt(at) || 0) - (b.charCodeAt(at) || 0);
}

function digitsFrom(text: string, start: number): number {
  let end = start;
  while (text[end] >= '0' && text[end] <= '9') end++;
  return end - start;
}
