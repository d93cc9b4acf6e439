// `xstill/xaw3d`: Athena with shadows, as Xaw3dxft draws it. The classes that are not listed are Athena's.

import { xaw } from '../xaw/index.js';
import { Command, Label, MenuButton, Repeater, Toggle } from './buttons.js';
import { List } from './list.js';
import { SimpleMenu, SmeBSB, SmeLine } from './menus.js';
import { Scrollbar } from './scrollbar.js';
import { ThreeD } from './three-d.js';

export { Command, Label, List, MenuButton, Repeater, Scrollbar, SimpleMenu, SmeBSB, SmeLine, ThreeD, Toggle };

const own = {
  ThreeD,
  Label,
  Command,
  Toggle,
  Repeater,
  MenuButton,
  SimpleMenu,
  SmeBSB,
  SmeLine,
  Scrollbar,
  List,
} as const;

export const xaw3d: Omit<typeof xaw, keyof typeof own> & typeof own = { ...xaw, ...own };
