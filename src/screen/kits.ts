import { DrawArea } from '../kits/draw/draw-area.js';
import { motif } from '../kits/motif/index.js';
import { xaw } from '../kits/xaw/index.js';
import { xaw3d } from '../kits/xaw3d/index.js';
import { xawplus } from '../kits/xawplus/index.js';

type InEveryKit = { readonly DrawArea: typeof DrawArea };

export type Kits = {
  readonly xaw: typeof xaw & InEveryKit;
  readonly xaw3d: typeof xaw3d & InEveryKit;
  readonly xawplus: typeof xawplus & InEveryKit;
  readonly motif: typeof motif & InEveryKit;
};

export const KITS: Kits = {
  xaw: { ...xaw, DrawArea },
  xaw3d: { ...xaw3d, DrawArea },
  xawplus: { ...xawplus, DrawArea },
  motif: { ...motif, DrawArea },
};
