import { motif } from '../kits/motif/index.js';
import { xaw } from '../kits/xaw/index.js';
import { xawplus } from '../kits/xawplus/index.js';

export type Kits = {
  readonly xaw: typeof xaw;
  readonly xaw3d: typeof xaw;
  readonly xawplus: typeof xawplus;
  readonly motif: typeof motif;
};

export const KITS: Kits = { xaw, xaw3d: xaw, xawplus, motif };
