// The widget reference, from the classes' resource tables.
import { KITS } from '../../src/screen/kits.js';
import type { ClassInfo, Kit, Resource, WidgetClass } from '../../src/xt/index.js';
import { actionsOf } from '../../src/xt/widget-class.js';

export const KIT_TITLES = { xaw: 'Athena', xaw3d: 'Xaw3d', xawplus: 'XawPlus', motif: 'Motif' };

export type KitKey = keyof typeof KIT_TITLES;

/** The classes that a kit's page describes: all of Athena's, and of the others those that Athena does not have. */
export function classesOf(kitName: KitKey): WidgetClass[] {
  const kit: Kit = KITS[kitName];
  const athena: readonly WidgetClass[] = Object.values(KITS.xaw);
  return Object.values(kit).filter((widgetClass) => kitName === 'xaw' || !athena.includes(widgetClass));
}

/** What scenes call a class, which for AsciiText is not what resource files do. */
export function nameOf(info: ClassInfo): string {
  const entries = Object.values<Kit>(KITS).flatMap((kit) => Object.entries(kit));
  return entries.find(([, widgetClass]) => widgetClass.info === info)?.[0] ?? info.name;
}

export function referencePage(kitName: KitKey, hasPicture: (className: string) => boolean): string {
  const classes = classesOf(kitName);
  const shared = Object.values<WidgetClass>(KITS[kitName]).filter((widgetClass) => !classes.includes(widgetClass));
  const sections = classes.map((widgetClass) => {
    const { info } = widgetClass;
    const name = nameOf(info);
    const description =
      name === info.name ? info.description : `${info.description} Resource lines call its class ${code(info.name)}.`;
    return [
      `## ${name}`,
      description,
      hasPicture(name) ? `![${name}](${kitName}/${name}.png)` : '',
      ...details(widgetClass, kitName),
    ];
  });
  return `${[
    "<!-- Written by `npm run reference` from the classes' resource tables. -->",
    `# ${KIT_TITLES[kitName]} widgets (\`kit: ${kitName}\`)`,
    classes.map(({ info }) => link(info, kitName)).join(' · '),
    shared.length > 0 ? `As in Athena: ${shared.map(({ info }) => link(info, kitName)).join(', ')}.` : '',
    ...sections.flat(),
  ]
    .filter(Boolean)
    .join('\n\n')}\n`;
}

function link(info: ClassInfo, from: KitKey): string {
  const isHere = classesOf(from).some((widgetClass) => widgetClass.info === info);
  return `[${nameOf(info)}](${isHere ? '' : 'xaw.md'}#${nameOf(info).toLowerCase()})`;
}

/** The nearest superclass that has a section of its own. */
function documentedBase(info: ClassInfo, kitName: KitKey): WidgetClass | undefined {
  const documented = [...classesOf(kitName), ...classesOf('xaw')];
  for (let base = info.superclass; base; base = base.superclass) {
    const found = documented.find((widgetClass) => widgetClass.info === base);
    if (found) return found;
  }
  return undefined;
}

function details(widgetClass: WidgetClass, kitName: KitKey): string[] {
  const { info } = widgetClass;
  const base = documentedBase(info, kitName);
  const added = (table: 'resources' | 'constraints'): [string, Resource][] =>
    [...info[table]].filter(([name, resource]) => base?.info[table].get(name) !== resource);
  const actions = [...actionsOf(widgetClass).keys()].filter((name) => !base || !actionsOf(base).has(name));
  const translations = String(info.translations).trim();
  const isAthenaTwin = base?.info.name === info.name;
  return [
    base ? `Has all that ${isAthenaTwin ? "Athena's " : ''}${link(base.info, kitName)} has.` : '',
    table('Resource', added('resources')),
    table('Constraint on a child', added('constraints')),
    actions.length > 0 ? `Actions: ${actions.map(code).join(', ')}.` : '',
    translations && translations !== String(base?.info.translations).trim()
      ? `Translations:\n\n\`\`\`\n${translations}\n\`\`\``
      : '',
  ];
}

function table(heading: string, rows: readonly [string, Resource][]): string {
  if (rows.length === 0) return '';
  const lines = rows.map(([name, resource]) => {
    const { type, className, description, access } = resource;
    const notes = [access === 'create' && 'Only at creation.', access === 'read' && 'Read only.'].filter(Boolean);
    const cells = [
      code(name),
      className,
      type.values?.join(', ') ?? type.name,
      defaultOf(resource),
      [description, ...notes].join(' '),
    ];
    return `| ${cells.map((cell) => cell.replace(/[|<*]/g, '\\$&')).join(' | ')} |`;
  });
  return [`| ${heading} | Class | Type | Default | Meaning |`, '|---|---|---|---|---|', ...lines].join('\n');
}

function defaultOf({ default: value, defaultText }: Resource): string {
  if (defaultText) return defaultText;
  return value === null || value === undefined || typeof value === 'object' || value === ''
    ? 'none'
    : code(String(value));
}

function code(text: string): string {
  return `\`${text}\``;
}
