const MALFORMED = '*';
const OUT_OF_RANGE = '~';

/**
 * The 16-bit characters that a label in the `char2b` encoding shows. Text that fits Latin-1 and holds UTF-8's lead and
 * continuation bytes is such bytes, as a resource file's `\303\244` is. Other text has been decoded already.
 */
export function toSixteenBits(label: string | Uint8Array): string {
  const text = typeof label === 'string' && !looksLikeBytes(label) ? label : decodeUtf8(label);
  return text.replace(/[\u{10000}-\u{10ffff}]/gu, OUT_OF_RANGE).replace(/[\ud800-\udfff]/g, MALFORMED);
}

function looksLikeBytes(text: string): boolean {
  return !/[^\0-\xff]/.test(text) && /[\x80-\x9f]|[\xc2-\xf4][\x80-\xbf]/.test(text);
}

function decodeUtf8(bytes: string | Uint8Array): string {
  const buffer = typeof bytes === 'string' ? Buffer.from(bytes, 'latin1') : Buffer.from(bytes);
  return buffer.toString('utf8').replaceAll('\ufffd', MALFORMED);
}
