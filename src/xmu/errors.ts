import type { Display, XError } from '../client/index.js';

/** What a request threw, and the request's name in the protocol, such as `QueryTree`. */
export interface XErrorEvent {
  readonly error: XError;
  readonly request: string;
}

export interface Writable {
  write(text: string): unknown;
}

const RESOURCE = 'Resource id';

/** For each core error: Xlib's wording, and what it calls the offending value. */
const WORDING: Readonly<Record<string, readonly [text: string, value?: string]>> = {
  Request: ['BadRequest (invalid request code or no such operation)'],
  Value: ['BadValue (integer parameter out of range for operation)', 'Value'],
  Window: ['BadWindow (invalid Window parameter)', RESOURCE],
  Pixmap: ['BadPixmap (invalid Pixmap parameter)', RESOURCE],
  Atom: ['BadAtom (invalid Atom parameter)', 'Atom id'],
  Cursor: ['BadCursor (invalid Cursor parameter)', RESOURCE],
  Font: ['BadFont (invalid Font parameter)', RESOURCE],
  Match: ['BadMatch (invalid parameter attributes)'],
  Drawable: ['BadDrawable (invalid Pixmap or Window parameter)', RESOURCE],
  Access: ['BadAccess (attempt to access private resource denied)'],
  Alloc: ['BadAlloc (insufficient resources for operation)'],
  Colormap: ['BadColor (invalid Colormap parameter)', RESOURCE],
  GContext: ['BadGC (invalid GC parameter)', RESOURCE],
  IDChoice: ['BadIDChoice (invalid resource ID chosen for this connection)', RESOURCE],
  Name: ['BadName (named color or font does not exist)'],
  Length: ['BadLength (poly request too large or internal Xlib length error)'],
  Implementation: ['BadImplementation (server does not implement operation)'],
};

/** Writes Xlib's message, without opcodes and serial numbers. Returns 1 if the caller should consider exiting, else 0. */
export function XmuPrintDefaultErrorMessage(_dpy: Display, { error, request }: XErrorEvent, fp: Writable): number {
  const [text, valueName] = WORDING[error.kind] ?? [error.message];
  const value = valueName ? `  ${valueName} in failed request:  0x${(error.value >>> 0).toString(16)}\n` : '';
  fp.write(`X Error of failed request:  ${text}\n  Failed request:  X_${request}\n${value}`);
  return error.kind === 'Implementation' ? 0 : 1;
}

const HARMLESS = ['QueryTree Window', 'GetWindowAttributes Window', 'GetGeometry Drawable'];

/** Returns 0 in silence for a question about a window that has gone, and otherwise writes the default message. */
export function XmuSimpleErrorHandler(dpy: Display, event: XErrorEvent, fp: Writable): number {
  return HARMLESS.includes(`${event.request} ${event.error.kind}`) ? 0 : XmuPrintDefaultErrorMessage(dpy, event, fp);
}
