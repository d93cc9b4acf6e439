export const XctVersion = 1;

/** Flag: each segment has characters of one of C0, C1, GL and GR, and control characters come singly. */
export const XctSingleSetSegments = 0x01;
/** Flag: unknown controls in text of a later version are items. */
export const XctProvideExtensions = 0x02;
/** Flags: unknown control characters in text of a later version are ordinary characters. */
export const XctAcceptC0Extensions = 0x04;
export const XctAcceptC1Extensions = 0x08;
/** Flag: changes of direction are followed, but are not items. */
export const XctHideDirection = 0x10;
/** Flag: `XctFree` lets go of the string too. */
export const XctFreeString = 0x20;
/** Flag: characters of the two-byte GR sets come as their GL forms. */
export const XctShiftMultiGRToGL = 0x40;

export const XctSegment = 0;
export const XctC0Segment = 1;
export const XctGLSegment = 2;
export const XctC1Segment = 3;
export const XctGRSegment = 4;
export const XctExtendedSegment = 5;
export const XctExtension = 6;
export const XctHorizontal = 7;
export const XctEndOfText = 8;
export const XctError = 9;

export const XctUnspecified = 0;
export const XctLeftToRight = 1;
export const XctRightToLeft = 2;

/** The item that `XctNextItem` last found, and the state of the text at that point. */
export interface XctData {
  readonly total_string: Uint8Array;
  readonly total_length: number;
  readonly flags: number;
  /** Of the standard that the text was written to. */
  readonly version: number;
  readonly can_ignore_exts: boolean;
  readonly item: Uint8Array;
  readonly item_length: number;
  /** The bytes in each character of the item, or 0 if that varies. */
  readonly char_size: number;
  /** The item's encoding as in a font's name, if it has just one. */
  readonly encoding: string | null;
  readonly horizontal: number;
  readonly horz_depth: number;
  /** The final byte of the sequence that chose the set. */
  readonly GL: string;
  readonly GL_encoding: string;
  readonly GL_set_size: number;
  readonly GL_char_size: number;
  readonly GR: string;
  readonly GR_encoding: string;
  readonly GR_set_size: number;
  readonly GR_char_size: number;
  /** The encoding that has both halves, if one does. */
  readonly GLGR_encoding: string | null;
}
