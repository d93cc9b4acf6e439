import { motif } from '../kits/motif/index.js';
import { xaw } from '../kits/xaw/index.js';

export type Kits = {
  readonly xaw: typeof xaw;
  readonly xaw3d: typeof xaw;
  readonly xawplus: typeof xaw;
  readonly motif: typeof motif;
};

export const KITS: Kits = { xaw, xaw3d: xaw, xawplus: xaw, motif };
