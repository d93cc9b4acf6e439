// `xstill/motif`: Motif's primitive and two widgets on it. Athena supplies the containers.

import { xaw } from '../xaw/index.js';
import { ExmPanner } from './panner.js';
import { XmPrimitive } from './primitive.js';
import * as shells from './shells.js';
import { ExmSimple } from './simple.js';

export { ExmPanner, ExmSimple, XmPrimitive };

export const motif: typeof xaw & {
  readonly XmPrimitive: typeof XmPrimitive;
  readonly ExmSimple: typeof ExmSimple;
  readonly ExmPanner: typeof ExmPanner;
} = { ...xaw, ...shells, XmPrimitive, ExmSimple, ExmPanner };
