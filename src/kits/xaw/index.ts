// `xstill/xaw`: the Athena widgets.

import { Composite } from '../../xt/composite.js';
import { Core } from '../../xt/core.js';
import { OverrideShell } from '../../xt/shell.js';
import { ApplicationShell, TopLevelShell, TransientShell } from '../../xt/wm-shells.js';
import { Box } from './box.js';
import { Command } from './command.js';
import { Dialog } from './dialog.js';
import { Form } from './form.js';
import { Grip } from './grip.js';
import { Label } from './label.js';
import { List } from './list.js';
import { MenuButton } from './menu-button.js';
import { Paned } from './paned.js';
import { Panner } from './panner.js';
import { Porthole } from './porthole.js';
import { Repeater } from './repeater.js';
import { Scale } from './scale.js';
import { Scrollbar } from './scrollbar.js';
import { Simple } from './simple.js';
import { SimpleMenu } from './simple-menu.js';
import { Sme } from './sme.js';
import { SmeBSB } from './sme-bsb.js';
import { SmeLine } from './sme-line.js';
import { StripChart } from './strip-chart.js';
import { AsciiText } from './text/ascii-text.js';
import { Tip } from './tip.js';
import { Toggle } from './toggle.js';
import { Tree } from './tree.js';
import { Viewport } from './viewport.js';

export type { Edge } from './form.js';
export type { GripCall } from './grip.js';
export type { ListItem } from './list.js';
export type { PannerReport } from './report.js';
export { addMenuActions } from './simple-menu.js';
export type { Sample } from './strip-chart.js';
export type { TextPosition } from './text/resources.js';
export type { SelectType } from './text/selector.js';
export { AsciiSink } from './text/sink.js';
export { AsciiSrc, type EditResult } from './text/source.js';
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
  Porthole,
  Repeater,
  Scale,
  Scrollbar,
  Simple,
  SimpleMenu,
  Sme,
  SmeBSB,
  SmeLine,
  StripChart,
  Tip,
  Toggle,
  Tree,
  Viewport,
};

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
  Repeater,
  MenuButton,
  SimpleMenu,
  Sme,
  SmeBSB,
  SmeLine,
  List,
  Scrollbar,
  Panner,
  Scale,
  StripChart,
  Grip,
  Tip,
  AsciiText,
  Box,
  Form,
  Dialog,
  Paned,
  Viewport,
  Porthole,
  Tree,
} as const;
