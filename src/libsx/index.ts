// `xstill/libsx`: the calls of the Simple X library, on a screen.

import type { Screen } from '../screen/screen.js';
import type { Kit } from '../xt/index.js';
import { ABOUT_CALLS } from './about.js';
import { CONSTANTS, freshVariables } from './constants.js';
import { PromptCalls } from './prompts/index.js';
import { Session } from './session.js';
import type { Variables } from './types.js';
import { type CallsOf, type WidgetCalls, widgetCalls } from './widget-calls.js';

export type { CSelCB, CSelData } from './prompts/color-selector.js';
export type {
  ButtonCB,
  FreqCB,
  GeneralCB,
  KeyCB,
  ListCB,
  MotionCB,
  MouseButtonCB,
  RedisplayCB,
  ScrollCB,
  StringCB,
  Widget,
  XFont,
} from './types.js';

/** All that libsx.h declares, under its C names. */
export type Libsx = typeof CONSTANTS & Variables & typeof ABOUT_CALLS & WidgetCalls & CallsOf<PromptCalls>;

/** Starts one libsx program on a screen. It has a connection of its own, and the Xaw3d look whatever the screen's kit. */
export function libsx<K extends Kit>(screen: Screen<K>): Libsx {
  const variables = freshVariables();
  const session = new Session(screen, variables);
  const calls = widgetCalls(session);
  return Object.assign(variables, { ...CONSTANTS, ...ABOUT_CALLS }, calls, new PromptCalls(session, calls));
}
