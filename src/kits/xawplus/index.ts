// `xstill/xawplus`: Athena with a grey, three-dimensional look. The classes that are not listed are Athena's.

import { xaw } from '../xaw/index.js';
import { Command, MenuButton, Repeater, Toggle } from './buttons.js';
import { Box, Form } from './containers.js';
import { Label, Simple } from './label.js';
import { SimpleMenu, SmeBSB, SmeLine } from './menus.js';

export { Box, Command, Form, Label, MenuButton, Repeater, Simple, SimpleMenu, SmeBSB, SmeLine, Toggle };

const own = { Simple, Label, Command, Toggle, Repeater, MenuButton, SimpleMenu, SmeBSB, SmeLine, Box, Form } as const;

export const xawplus: Omit<typeof xaw, keyof typeof own> & typeof own = { ...xaw, ...own };
