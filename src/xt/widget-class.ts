import type { XEvent } from '../client/index.js';
import { didYouMean, InputError } from '../support/input-error.js';
import type { Birth, XtObject } from './object.js';
import type { Inputs, Resource, ResourceTable, ValuesOf } from './resource.js';
import { parseTranslations } from './translations/parse.js';
import type { TranslationTable } from './translations/table.js';

/** What a translation calls. Declared through a method, so that it may name the subclass that it expects. */
export type Action<W = XtObject> = { run(widget: W, event: XEvent, params: readonly string[]): void }['run'];

export type Actions<W = XtObject> = Readonly<Record<string, Action<W>>>;

export interface WidgetClass<W extends XtObject = XtObject> {
  new (birth: Birth): W;
  readonly info: ClassInfo;
}

/** Which events a class is spared. */
export interface Compression {
  /** Of consecutive motion events, only the last. */
  readonly motion: boolean;
  /** Nothing, when the pointer leaves right after it enters. */
  readonly enterLeave: boolean;
  /** `series` gives one call for the rectangles of one exposure, and `multiple` one for adjacent series. */
  readonly exposure: 'none' | 'series' | 'multiple';
  /** `expose` is also called for what a copy within the window could not supply. */
  readonly graphicsExposure: boolean;
}

/** How a class differs from its superclass. */
export interface ClassDefinition<Base extends XtObject = XtObject, Own = ResourceTable, Constraints = ResourceTable> {
  /** The name by which scenes and resource files know it. */
  readonly name: string;
  readonly description?: string;
  readonly resources?: Own;
  /** New defaults for inherited resources. */
  readonly defaults?: Inputs<Base>;
  /** Resources that a composite adds to each of its children. */
  readonly constraints?: Constraints;
  /** Replaces the inherited table, unless it starts with `#override` or `#augment`. */
  readonly translations?: string;
  readonly compress?: Partial<Compression>;
  /** Actions that pop up a menu, for whose button or key a passive grab is made. */
  readonly grabActions?: readonly string[];
}

interface NamedResource {
  readonly name: string;
  readonly resource: Resource;
}

const NO_COMPRESSION: Compression = { motion: false, enterLeave: false, exposure: 'series', graphicsExposure: false };

/** A class's tables, with all that it inherits. */
export class ClassInfo {
  readonly name: string;
  readonly description: string;
  readonly resources: ReadonlyMap<string, Resource>;
  readonly constraints: ReadonlyMap<string, Resource>;
  readonly compress: Compression;
  readonly grabActions: readonly string[];
  private readonly translationText: string | undefined;
  private parsed: TranslationTable | undefined;
  private looks: readonly NamedResource[] | undefined;

  constructor(
    definition: ClassDefinition,
    readonly superclass?: ClassInfo,
  ) {
    this.name = definition.name;
    this.description = definition.description ?? superclass?.description ?? '';
    const resources = extend(superclass?.resources, definition.resources);
    for (const [name, value] of Object.entries(definition.defaults ?? {})) {
      const inherited = resources.get(name);
      if (!inherited) {
        throw new InputError(`${this.name} inherits no resource "${name}"${didYouMean(name, resources.keys())}`);
      }
      resources.set(name, { ...inherited, default: value, defaultText: undefined });
    }
    this.resources = resources;
    this.constraints = extend(superclass?.constraints, definition.constraints);
    this.compress = { ...(superclass?.compress ?? NO_COMPRESSION), ...definition.compress };
    this.grabActions = [...(superclass?.grabActions ?? []), ...(definition.grabActions ?? [])];
    this.translationText = definition.translations;
  }

  /** The resources whose values belong in the layout that is stored with a picture. @internal */
  get lookResources(): readonly NamedResource[] {
    this.looks ??= [...this.resources]
      .filter(([, { type, look }]) => look ?? type.format)
      .map(([name, resource]) => ({ name, resource }));
    return this.looks;
  }

  /** The default translations. Parsing waits for the first widget, to keep start-up short. */
  get translations(): TranslationTable {
    if (this.translationText === undefined && this.superclass) return this.superclass.translations;
    if (!this.parsed) {
      const own = parseTranslations(this.translationText ?? '');
      this.parsed = this.superclass?.translations.merge(own) ?? own;
    }
    return this.parsed;
  }
}

function extend(inherited: ReadonlyMap<string, Resource> | undefined, own: ResourceTable = {}): Map<string, Resource> {
  const table = new Map(inherited);
  for (const name in own) table.set(name, own[name]);
  return table;
}

type Tables<Own, Constraints> = {
  readonly resourceTable: Own;
  readonly constraintTable: Constraints;
  readonly constraintValues: ValuesOf<Constraints>;
};

/** What `subclass` returns: its instances have a field for each resource. */
export type Subclass<Base extends XtObject, Own, Constraints> = WidgetClass<
  Base & ValuesOf<Own> & Tables<Own, Constraints>
>;

type Empty = Record<never, never>;

/**
 * The base of a new class: `class Dial extends subclass(Simple, { name: 'Dial', resources: { … } }) { … }`.
 * Each resource becomes a field. The class overrides methods, and lists its actions in `static actions`.
 */
export function subclass<
  Base extends XtObject,
  Own extends ResourceTable = Empty,
  Constraints extends ResourceTable = Empty,
>(
  superclass: WidgetClass<Base>,
  definition: ClassDefinition<NoInfer<Base>, Own, Constraints>,
): Subclass<Base, Own, Constraints> {
  for (const name in definition.resources) {
    if (name in superclass.prototype || (RESERVED_FIELDS.includes(name) && !superclass.info.resources.has(name))) {
      throw new InputError(`${definition.name} cannot have a resource "${name}": widgets have a member of that name`);
    }
  }
  const info = new ClassInfo(definition as ClassDefinition, superclass.info);
  const base: WidgetClass = superclass;
  return class extends base {
    static override readonly info = info;
  } as unknown as Subclass<Base, Own, Constraints>;
}

const RESERVED_FIELDS = ['app', 'name', 'parent', 'children', 'popups', 'constraints', 'managed', 'window'];

/** A class and its superclasses' own `static actions`, nearest first. */
function* actionTables(widgetClass: WidgetClass): Generator<Actions> {
  for (let level = widgetClass; level.info; level = Object.getPrototypeOf(level)) {
    if (Object.hasOwn(level, 'actions')) yield (level as WidgetClass & { actions: Actions }).actions;
  }
}

/** All the actions of a class, inherited ones included. */
export function actionsOf(widgetClass: WidgetClass): ReadonlyMap<string, Action> {
  return new Map([...actionTables(widgetClass)].reverse().flatMap((table) => Object.entries(table)));
}

/** A set of classes with one look. Composites take the classes of their parts from it. */
export type Kit = Readonly<Record<string, WidgetClass>>;
