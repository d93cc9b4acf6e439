import { describe, expect, test } from 'vitest';
import { keysymFromName, StateMask } from '../../src/client/index.js';
import { changeKeyboardMapping } from '../../src/server/input/mapping-requests.js';
import * as xmu from '../../src/xmu/index.js';
import { open } from './support.js';

test('Latin-1 case', () => {
  expect(xmu.XmuCopyISOLatin1Lowered('AÉÞ×ßΩ1')).toBe('aéþ×ßΩ1');
  expect(xmu.XmuCopyISOLatin1Uppered('aéþ÷ßÿµ')).toBe('AÉÞ÷ßÿµ');
  expect(['école', 'Écoles', 'ÉCLAT'].map((word) => xmu.XmuCompareISOLatin1('ÉCOLE', word))).toEqual([0, -1, 1]);
});

test.for([
  ['Latin1', xmu.XmuLookupLatin1, { eacute: 0xe9, Aogonek: undefined }],
  ['Latin2', xmu.XmuLookupLatin2, { Aogonek: 0xa1, eacute: 0xe9, sterling: undefined }],
  ['Latin3', xmu.XmuLookupLatin3, { Hstroke: 0xa1, sterling: 0xa3 }],
  ['Latin4', xmu.XmuLookupLatin4, { kra: 0xa2, Aogonek: 0xa1 }],
  ['Kana', xmu.XmuLookupKana, { kana_A: 0xb1, backslash: 0x5c, yen: undefined }],
  ['JISX0201', xmu.XmuLookupJISX0201, { kana_A: 0xb1, backslash: undefined, yen: 0x5c, overline: 0x7e }],
  ['Arabic', xmu.XmuLookupArabic, { Arabic_comma: 0xac, eacute: undefined }],
  ['Cyrillic', xmu.XmuLookupCyrillic, { Cyrillic_a: 0xd0, section: 0xfd }],
  ['Greek', xmu.XmuLookupGreek, { Greek_ALPHA: 0xc1, Greek_omega: 0xf9 }],
  ['Hebrew', xmu.XmuLookupHebrew, { hebrew_aleph: 0xe0 }],
  ['APL', xmu.XmuLookupAPL, { leftcaret: 0xa3, sterling: undefined }],
])('the %s key lookup', ([, lookUp, own]) => {
  const { display } = open();
  const byteOf = (name, state = 0) => {
    const keysym = keysymFromName(name);
    display.send(changeKeyboardMapping, 1, 38, 2, [keysym, keysym]);
    const result = lookUp(display, { detail: 38, state });
    expect(result.keysym).toBe(keysym);
    return result.buffer[0];
  };
  const expected = { ...own, a: 0x61, Return: 13, KP_1: 0x31, F1: undefined };
  expect(Object.keys(expected).map((name) => byteOf(name))).toEqual(Object.values(expected));
  expect(byteOf('a', StateMask.Control)).toBe(1);
});

describe('Compound Text', () => {
  const KINDS = 'mixed C0 GL C1 GR extended extension direction end error'.split(' ');
  const [LATER, LATER_STRICT] = ['\x1b#!0', '\x1b#!1'];

  function items(text, flags = 0, data = xmu.XctCreate(text, text.length, flags)) {
    const kind = xmu.XctNextItem(data);
    if (kind >= xmu.XctEndOfText) return [KINDS[kind]];
    const detail =
      kind === xmu.XctHorizontal ? `${data.horizontal}/${data.horz_depth}` : Buffer.from(data.item).toString('latin1');
    return [`${KINDS[kind]} ${detail}`, ...items(text, flags, data)];
  }

  test.for([
    ['a segment mixes sets', 'a\xe9\n', 0, ['mixed a\xe9\n', 'end']],
    [
      'single sets, and controls singly',
      'ab\xe9\n\t',
      xmu.XctSingleSetSegments,
      ['GL ab', 'GR \xe9', 'C0 \n', 'C0 \t', 'end'],
    ],
    [
      'an unknown control in this version',
      'a\x01',
      xmu.XctProvideExtensions | xmu.XctAcceptC0Extensions,
      ['mixed a', 'error'],
    ],
    ['extensions that may be ignored', `${LATER}a\x1b%G\x9b1mb`, 0, ['mixed a', 'mixed b', 'end']],
    ['extensions that may not', `${LATER_STRICT}\x1b%G`, 0, ['error']],
    [
      'provided extensions',
      `${LATER_STRICT}\x1b%G\x01\x85`,
      xmu.XctProvideExtensions,
      ['extension \x1b%G', 'extension \x01', 'extension \x85', 'end'],
    ],
    [
      'accepted C0',
      `${LATER}\x01\x85`,
      xmu.XctAcceptC0Extensions | xmu.XctProvideExtensions | 1,
      ['C0 \x01', 'extension \x85', 'end'],
    ],
    [
      'accepted C1',
      `${LATER}\x01\x85`,
      xmu.XctAcceptC1Extensions | xmu.XctProvideExtensions | 1,
      ['extension \x01', 'C1 \x85', 'end'],
    ],
    [
      'directions',
      '\x9b1]\x9b2]a\x9b]\x9b]',
      0,
      ['direction 1/1', 'direction 2/2', 'mixed a', 'direction 1/1', 'direction 0/0', 'end'],
    ],
    ['hidden directions', '\x9b2]a\x9b]', xmu.XctHideDirection, ['mixed a', 'end']],
    ['text outside the directions', '\x9b2]\x9b]a', xmu.XctHideDirection, ['error']],
    ['a shift from GR to GL', '\x1b$)B\xb0\xb1', xmu.XctShiftMultiGRToGL | xmu.XctSingleSetSegments, ['GL 01', 'end']],
    ['an extended segment', '\x1b%/1\x80\x84ab\x02xy', 0, ['extended x', 'mixed y', 'end']],
    ['one that is cut short', '\x1b%/1\x80\x89ab\x02x', 0, ['error']],
    ['half a character', '\x1b$(Babc', 0, ['error']],
  ])('%s', ([, text, flags, expected]) => {
    expect(items(text, flags)).toEqual(expected);
  });

  test('the state follows the text, and a reset starts again', () => {
    const data = xmu.XctCreate('\x9b2]\x1b-L\xd0\x1b$(Babcd', 13, xmu.XctHideDirection);
    xmu.XctNextItem(data);
    expect(data).toMatchObject({ encoding: 'ISO8859-5', char_size: 1, horizontal: xmu.XctRightToLeft, horz_depth: 1 });
    expect(data).toMatchObject({
      GR: 'L',
      GR_encoding: 'ISO8859-5',
      GR_set_size: 96,
      GR_char_size: 1,
      GLGR_encoding: 'ISO8859-5',
    });
    xmu.XctNextItem(data);
    expect(data).toMatchObject({ item_length: 2, char_size: 2, GLGR_encoding: null });
    expect(data).toMatchObject({ GL: 'B', GL_encoding: 'JISX0208.1983-0', GL_set_size: 94, GL_char_size: 2 });
    xmu.XctReset(data);
    expect(data).toMatchObject({ GL_encoding: 'ISO8859-1', GR: 'A', horizontal: xmu.XctUnspecified });
    expect(items('', 0, data)).toEqual(['mixed \xd0', 'mixed ab', 'end']);
  });

  test('XctFree lets go of the string only when asked to', () => {
    const lengths = [0, xmu.XctFreeString].map((flags) => {
      const data = xmu.XctCreate('abc', 3, flags);
      xmu.XctFree(data);
      return data.total_length;
    });
    expect(lengths).toEqual([3, 0]);
  });
});
