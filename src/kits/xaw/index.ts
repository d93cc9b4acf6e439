// `xstill/xaw`: the Athena widgets.

import { Composite } from '../../xt/composite.js';
import { Core } from '../../xt/core.js';
import { OverrideShell } from '../../xt/shell.js';
import { ApplicationShell, TopLevelShell, TransientShell } from '../../xt/wm-shells.js';
import { Box } from './box.js';
import { Command } from './command.js';
import { Form } from './form.js';
import { Label } from './label.js';
import { Simple } from './simple.js';
import { Tip } from './tip.js';
import { Toggle } from './toggle.js';

export { Box, Command, Form, Label, Simple, Tip, Toggle };

/** The Athena classes by name, with the Intrinsics' own. */
export const xaw = {
  Core,
  Composite,
  ApplicationShell,
  TopLevelShell,
  TransientShell,
  OverrideShell,
  Simple,
  Label,
  Command,
  Toggle,
  Box,
  Form,
  Tip,
} as const;
