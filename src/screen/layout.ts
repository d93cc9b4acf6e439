import type { Layout, LayoutNode } from '../formats/layout.js';
import { TextLog } from '../server/drawing/text-log.js';
import type { Server } from '../server/server.js';
import { Window } from '../server/windows/window.js';
import type { Application, RectObject } from '../xt/index.js';
import type { ProgramWidget } from './editres/program-widget.js';
import { windowLayout } from './window-layout.js';

/** What is on the screen: widgets where they are ours, and windows with their text where they are a program's. */
export function screenLayout(
  server: Server,
  applications: readonly Application[],
  programWidgets: readonly ProgramWidget[] = [],
): Layout {
  let texts: Map<Window, string> | undefined;
  const textIn = (window: Window): string | undefined => {
    texts ??= textsByWindow(server);
    return texts.get(window);
  };
  const widgets = new Map(programWidgets.map((widget) => [widget.window, widget]));
  const windows = server.root.children
    .filter((window) => window.shows)
    .flatMap((window, position) => {
      const shell = applications.map((app) => app.windowToWidget(window.id)).find(Boolean);
      return shell
        ? widgetLayout(server, shell)
        : { ...windowLayout(window, position, { textIn, widgets }), floats: window.overrideRedirect };
    });
  return { scale: 1, windows };
}

/** Nothing for a widget that does not show. */
function widgetLayout(server: Server, widget: RectObject): LayoutNode[] {
  const window = widget.isWidget() ? server.resources.find(Window, widget.window) : undefined;
  if (widget.isWidget() ? !window?.viewable : !widget.managed) return [];
  return [
    {
      name: widget.name,
      class: widget.className,
      ...(window?.outerRect ?? widget.screenRect),
      borderWidth: widget.borderWidth,
      ...widget.describe(),
      children: widget.isWidget() ? widget.children.flatMap((child) => widgetLayout(server, child)) : [],
    },
  ];
}

function textsByWindow(server: Server): Map<Window, string> {
  const texts = new Map<Window, string>();
  for (const { window, text } of server.part(TextLog).visible()) {
    if (text.trim()) texts.set(window, texts.has(window) ? `${texts.get(window)}\n${text.trim()}` : text.trim());
  }
  return texts;
}
