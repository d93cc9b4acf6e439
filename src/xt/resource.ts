import type { XtObject } from './object.js';

/** A kind of value with its converter. Widgets hold a `Value`; programs give an `Input`, and files give text. */
export interface ResourceType<Value = unknown, Input = unknown> {
  /** As Xt names it, such as `Pixel`. */
  readonly name: string;
  /** How a scene writes it. Only a program can give `code`. */
  readonly form: 'text' | 'integer' | 'number' | 'boolean' | 'list' | 'code';
  /** The words of an enumerated type. */
  readonly values?: readonly string[];
  readonly range?: readonly [min: number, max: number];
  /** The same text gives the same value throughout an application, so it is converted once. */
  readonly cached?: boolean;
  /** A resource-file line that does not convert is a warning, since a wildcard may reach where it has no meaning. */
  readonly lenient?: boolean;
  /** Checks or converts what was given, and throws `InputError` if it cannot. */
  convert(given: unknown, widget: XtObject): Value;
  /** A value as text. Resources of a type that has this count as part of a widget's look. */
  format?(value: Value, widget: XtObject): string;
  /** Never set: it carries the type of what a program may give. */
  readonly input?: [Input];
}

export interface ResourceOptions {
  /** `create` can be given only when the widget is made, and `read` never. */
  readonly access?: 'create' | 'read';
  /** What the reference says in place of `default`, when `initialize` works the default out. */
  readonly defaultText?: string;
  /** Its value belongs in the layout that is stored with a picture. */
  readonly look?: boolean;
}

export interface Resource<Value = unknown, Input = unknown> extends ResourceOptions {
  readonly type: ResourceType<Value, Input>;
  /** The class by which resource files can name it. */
  readonly className: string;
  readonly default: Input;
  readonly description: string;
}

export type ResourceTable = Readonly<Record<string, Resource>>;

/** One row of a class's resource table. */
export function resource<Value, Input>(
  type: ResourceType<Value, Input>,
  className: string,
  defaultValue: NoInfer<Input>,
  description: string,
  options?: ResourceOptions,
): Resource<Value, Input> {
  return { type, className, default: defaultValue, description, ...options };
}

/** Declared through a method, so that a function may name the subclass that it expects. */
export type Callback<Data = undefined, W = XtObject> = { call(widget: W, data: Data): void }['call'];

export type CallbackList<Data = undefined> = readonly Callback<Data>[];

/** The values that a table's resources hold. */
export type ValuesOf<Table> = {
  -readonly [Name in keyof Table]: Table[Name] extends Resource<infer Value, unknown> ? Value : never;
};

/** What may be given for a table's resources. Callbacks receive a `W`. */
export type InputsOf<Table, W = XtObject> = {
  readonly [Name in keyof Table]?: Table[Name] extends Resource<infer Value, infer Input>
    ? [Value] extends [CallbackList<infer Data>]
      ? Callback<Data, W> | readonly Callback<Data, W>[]
      : Input
    : never;
};

/** What may be given for a widget's own resources. */
export type Inputs<W extends XtObject> = InputsOf<W['resourceTable'], W>;

/** What may be given for the constraint resources that a `Parent` adds to its children. */
export type ConstraintInputs<Parent extends XtObject> = InputsOf<Parent['constraintTable']>;

/** The names of a table's callback lists, each with the data that it passes. */
export type CallbackData<Table> = {
  [Name in keyof Table as [ValuesOf<Table>[Name]] extends [CallbackList<never>] ? Name : never]: [
    ValuesOf<Table>[Name],
  ] extends [CallbackList<infer Data>]
    ? Data
    : never;
};

/** Resource values by name, not yet checked. */
export type Values = Readonly<Record<string, unknown>>;
