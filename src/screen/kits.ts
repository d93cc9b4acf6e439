import { motif } from '../kits/motif/index.js';
import { xaw } from '../kits/xaw/index.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import { xawplus } from '../kits/xawplus/index.js';

export type Kits = {
  readonly xaw: typeof xaw;
  readonly xaw3d: typeof xaw3d;
  readonly xawplus: typeof xawplus;
  readonly motif: typeof motif;
};

export const KITS: Kits = { xaw, xaw3d, xawplus, motif };
