import { AttributeCalls } from './attributes.js';
import { ButtonCalls } from './buttons.js';
import { ColorCalls } from './colors.js';
import { DrawAreaCalls } from './draw-areas.js';
import { DrawingCalls } from './drawing.js';
import { LayoutCalls } from './layout.js';
import { ListCalls } from './lists.js';
import { MenuCalls } from './menus.js';
import { ScrollbarCalls } from './scrollbars.js';
import type { Session } from './session.js';
import { TextCalls } from './text.js';
import { WindowCalls } from './windows.js';

/** A group's calls without its private state. Each is bound, so it can be copied to another object. */
export type CallsOf<Group> = { readonly [Name in keyof Group]: Group[Name] };

/** All the calls but the prompts, which are made of these. */
export type WidgetCalls = CallsOf<
  AttributeCalls &
    ButtonCalls &
    ColorCalls &
    DrawAreaCalls &
    DrawingCalls &
    LayoutCalls &
    ListCalls &
    MenuCalls &
    ScrollbarCalls &
    TextCalls &
    WindowCalls
>;

export function widgetCalls(session: Session): WidgetCalls {
  const groups = [
    AttributeCalls,
    ButtonCalls,
    ColorCalls,
    DrawAreaCalls,
    DrawingCalls,
    LayoutCalls,
    ListCalls,
    MenuCalls,
    ScrollbarCalls,
    TextCalls,
    WindowCalls,
  ];
  return Object.assign({}, ...groups.map((Group) => new Group(session)));
}
