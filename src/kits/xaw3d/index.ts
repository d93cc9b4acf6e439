// `xstill/xaw3d`: Athena with shadows, as Xaw3dxft draws it. The classes that are not listed are Athena's.

import { xaw } from '../xaw/index.js';
import { Command, Label, MenuButton, Repeater, Toggle } from './buttons.js';
import { Box, Dialog, Form, Paned, Viewport } from './containers.js';
import { SimpleMenu, SmeBSB, SmeLine } from './menus.js';
import { Grip, List, Panner, StripChart } from './plain.js';
import { Scrollbar } from './scrollbar.js';
import { AsciiText } from './text/ascii-text.js';
import { ThreeD } from './three-d.js';

export {
  AsciiText,
  Box,
  Command,
  Dialog,
  Form,
  Grip,
  Label,
  List,
  MenuButton,
  Paned,
  Panner,
  Repeater,
  Scrollbar,
  SimpleMenu,
  SmeBSB,
  SmeLine,
  StripChart,
  ThreeD,
  Toggle,
  Viewport,
};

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
  Panner,
  StripChart,
  Grip,
  Box,
  Form,
  Dialog,
  Paned,
  Viewport,
  AsciiText,
} as const;

export const xaw3d: Omit<typeof xaw, keyof typeof own> & typeof own = { ...xaw, ...own };
