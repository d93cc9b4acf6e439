import { atPlace, InputError, type Place } from '../support/input-error.js';
import {
  type Application,
  ApplicationShell,
  type ConstraintInputs,
  type Inputs,
  type Kit,
  Shell,
  type Values,
  type WidgetClass,
  type XtObject,
} from '../xt/index.js';

type Empty = Record<never, never>;

/** A widget of one class: its resources, the constraints that its parent adds, and what it holds. */
export type SpecOf<Class, W extends XtObject, K extends Kit, Constraints = Empty> = {
  readonly class: Class;
  /** Default the class's name, with a small first letter. */
  readonly name?: string;
  readonly children?: readonly WidgetSpec<K, ConstraintInputs<W>>[];
  readonly popups?: readonly WidgetSpec<K>[];
} & Inputs<W> &
  Constraints;

/** A widget of any class in the kit. */
export type WidgetSpec<K extends Kit, Constraints = Empty> = {
  [Name in keyof K]: SpecOf<Name, InstanceType<K[Name]>, K, Constraints>;
}[keyof K];

/** A widget to create, whether a program or a scene described it. */
export interface Blueprint {
  readonly class: string | WidgetClass;
  readonly name: string | undefined;
  readonly values: Values;
  readonly children: readonly Blueprint[];
  readonly popups: readonly Blueprint[];
  /** Where a scene wrote the class, or a resource. */
  readonly placeOf?: (key: string) => Place | undefined;
}

interface UntypedSpec extends Values {
  readonly class: string | WidgetClass;
  readonly name?: string;
  readonly children?: readonly UntypedSpec[];
  readonly popups?: readonly UntypedSpec[];
}

export function blueprintOf(spec: object): Blueprint {
  const { class: widgetClass, name, children = [], popups = [], ...values } = (spec ?? {}) as UntypedSpec;
  if (!widgetClass) throw new InputError('a widget needs "class"');
  if (!Array.isArray(children) || !Array.isArray(popups)) throw new InputError('children and popups must be lists');
  return { class: widgetClass, name, values, children: children.map(blueprintOf), popups: popups.map(blueprintOf) };
}

/** Creates and manages the widgets in order, parents first, in a new shell unless the first is one, and shows them. */
export function mount(app: Application, blueprint: Blueprint): XtObject {
  const isOwnShell = isShellClass(classOf(app, blueprint));
  const shell = (
    isOwnShell ? create(app, blueprint, undefined) : app.create(app.partClass(ApplicationShell), app.name, undefined)
  ) as Shell;
  try {
    const root = isOwnShell ? shell : create(app, blueprint, shell);
    fill(app, blueprint, root);
    atPlace(blueprint.placeOf?.('class'), () => shell.realize());
    return root;
  } catch (error) {
    shell.destroy();
    throw error;
  }
}

export function defaultName(className: string): string {
  return className.replace(/^./, (first) => first.toLowerCase());
}

function isShellClass(widgetClass: WidgetClass): boolean {
  return widgetClass === Shell || widgetClass.prototype instanceof Shell;
}

function classOf(app: Application, { class: named, placeOf }: Blueprint): WidgetClass {
  return typeof named === 'function' ? named : atPlace(placeOf?.('class'), () => app.classNamed(String(named)));
}

function create(app: Application, blueprint: Blueprint, parent: XtObject | undefined): XtObject {
  const { values, placeOf } = blueprint;
  const widgetClass = classOf(app, blueprint);
  const className = typeof blueprint.class === 'string' ? blueprint.class : widgetClass.info.name;
  const name = blueprint.name ?? (parent ? defaultName(className) : app.name);
  return atPlace(placeOf?.('class'), () => {
    const widget = app.create(widgetClass, name, parent, values, { placeOf });
    if (widget.isRectObject()) widget.manage();
    return widget;
  });
}

function fill(app: Application, { children, popups }: Blueprint, parent: XtObject): void {
  for (const [index, blueprint] of [...children, ...popups].entries()) {
    const widgetClass = classOf(app, blueprint);
    if (isShellClass(widgetClass) !== index >= children.length) {
      const cure = isShellClass(widgetClass)
        ? 'is a shell; list it under popups'
        : 'is no shell; list it under children';
      throw new InputError(`${widgetClass.info.name} ${cure}`, blueprint.placeOf?.('class'));
    }
    fill(app, blueprint, create(app, blueprint, parent));
  }
}
