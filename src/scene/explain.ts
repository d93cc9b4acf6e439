import { defaultName } from '../screen/mount.js';
import { formatPlace, type Place } from '../support/input-error.js';
import type { XtObject } from '../xt/index.js';
import { findResource } from '../xt/resource-values.js';
import type { WidgetDescription } from './read/widget.js';
import type { Stage } from './stage.js';

interface Source {
  readonly place: Place;
  readonly text: string;
}

/** Says where a mounted widget's resource got its value, and which other lines matched and lost. */
export function explainResource({ scene, screen }: Stage, widgetName: string, name: string): string {
  const widget = screen.widget(widgetName);
  const holder = holderOf(widget, name);
  const resource = findResource(holder, name);
  const { path } = holder;
  const names = [...path.map((level) => level.name), name];
  const classes = [...path.map((level) => level.resourceClass), resource.className];
  const direct = descriptionOf(widget, scene.contents.root)?.resources.get(name);
  const [winner, ...losers]: Source[] = [
    ...(direct
      ? [{ place: direct.place, text: `${name}: ${JSON.stringify(direct.value)}, on the widget itself` }]
      : []),
    ...screen.database
      .matches(names, classes)
      .map(({ place, specifier, value }) => ({ place, text: `${specifier}: ${value.replaceAll('\n', '\\n')}` })),
  ];
  const show = ({ place, text }: Source): string => `${formatPlace(place)}: ${text}`;
  const fallback = resource.defaultText ?? JSON.stringify(resource.default);
  return [
    `${names.join('.')} (${classes.join('.')})`,
    winner ? `  won   ${show(winner)}` : `  no line matches, so it has its default: ${fallback}`,
    ...losers.map((loser) => `  lost  ${show(loser)}`),
  ].join('\n');
}

/** A text's font and string, for example, belong to its sink and its source, which resource lines can name. */
function holderOf(widget: XtObject, name: string): XtObject {
  const parts = widget.isWidget() ? ['textSource', 'textSink'].flatMap((part) => widget.childNamed(part) ?? []) : [];
  return parts.find((part) => name !== 'background' && part.widgetClass.info.resources.has(name)) ?? widget;
}

/** Nothing for a part that another widget made, such as a Viewport's scrollbar. */
function descriptionOf(widget: XtObject, root: WidgetDescription | undefined): WidgetDescription | undefined {
  const describes = ({ name, className }: WidgetDescription, level: XtObject): boolean =>
    (name ?? defaultName(className.value)) === level.name;
  const path = root && describes(root, widget.path[0]) ? widget.path : widget.path.slice(1);
  let found: WidgetDescription | undefined;
  let candidates = root ? [root] : [];
  for (const level of path) {
    found = candidates.find((candidate) => describes(candidate, level));
    candidates = found ? [...found.children, ...found.popups] : [];
  }
  return found;
}
