// The JSON Schema for scenes, from the table of scene keys and the classes' resource tables.
import type { JsonSchema } from '../../src/scene/document/values.js';
import { sceneFile } from '../../src/scene/read/scene-file.js';
import { KITS } from '../../src/screen/kits.js';
import type { Kit, Resource, WidgetClass } from '../../src/xt/index.js';

const ref = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });

/** Many classes share a resource's row, so each distinct one is defined once. */
class Definitions {
  readonly all: Record<string, JsonSchema> = {};
  private readonly names = new Map<string, string>();

  share(stem: string, schema: JsonSchema): JsonSchema {
    const key = JSON.stringify(schema);
    let name = this.names.get(key);
    if (!name) {
      name = stem;
      for (let count = 2; name in this.all; count++) name = `${stem}${count}`;
      this.names.set(key, name);
      this.all[name] = schema;
    }
    return ref(name);
  }
}

export function sceneSchema(): JsonSchema {
  const definitions = new Definitions();
  definitions.all.widget = { type: 'object', required: ['class'] };
  for (const [name, kit] of Object.entries(KITS)) definitions.all[name] = kitSchema(name, kit, definitions);
  const byKit = Object.keys(KITS).map((name) =>
    when(
      { properties: { kit: { const: name } }, ...(name !== 'xaw' && { required: ['kit'] }) },
      { properties: { root: ref(name) } },
    ),
  );
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'An xstill scene',
    ...sceneFile.schema,
    anyOf: [{ required: ['root'] }, { required: ['run'] }],
    // A module can add any class.
    if: { required: ['modules'] },
    else: { allOf: byKit },
    definitions: definitions.all,
  };
}

function when(condition: JsonSchema, consequence: JsonSchema): JsonSchema {
  // biome-ignore lint/suspicious/noThenProperty: the keyword is JSON Schema's.
  return { if: condition, then: consequence };
}

function kitSchema(kitName: string, kit: Kit, definitions: Definitions): JsonSchema {
  const rows = (table: Iterable<[string, Resource]>): Record<string, JsonSchema> =>
    Object.fromEntries(
      [...table]
        .filter(([, { type, access }]) => type.form !== 'code' && access !== 'read')
        .map(([name, resource]) => [name, definitions.share(name, resourceSchema(resource))]),
    );
  // A schema cannot see a widget's parent, so any widget may have any container's constraints.
  const constraints = rows(Object.values(kit).flatMap(({ info }) => [...info.constraints]));
  const list = { type: 'array', items: ref(kitName) };
  const classSchema = ({ info }: WidgetClass): JsonSchema =>
    definitions.share(info.name, {
      description: info.description,
      properties: { class: {}, name: {}, children: {}, popups: {}, ...constraints, ...rows(info.resources) },
      additionalProperties: false,
    });
  return {
    properties: {
      class: { enum: Object.keys(kit) },
      name: { type: ['string', 'number'] },
      children: list,
      popups: list,
    },
    required: ['class'],
    allOf: Object.entries(kit).map(([name, widgetClass]) =>
      when({ properties: { class: { const: name } }, required: ['class'] }, classSchema(widgetClass)),
    ),
  };
}

/** Converters also take their values as text, and words in any letter case. */
function resourceSchema({ type: { form, values, range }, description }: Resource): JsonSchema {
  if (values) {
    const anyCase = (word: string): string =>
      word.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
    return {
      description,
      anyOf: [{ enum: values }, { type: 'string', pattern: `(${values.map(anyCase).join('|')})` }],
    };
  }
  const type = { text: ['string', 'number', 'boolean'], list: ['array', 'string'] }[form as string] ?? [form, 'string'];
  return { description, type, ...(range && { minimum: range[0], maximum: range[1] }) };
}
