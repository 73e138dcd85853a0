import { z } from "zod";
import * as schemas from "../../packages/schemas/src/index.ts";
import { addDescriptions, type JsonSchema } from "./doc-comments.ts";
import { MESSAGE_TYPES, type MessageType } from "./messages.ts";

const DIALECT = "http://json-schema.org/draft-07/schema#";

/** Each exported record under its own name, and the data of events that have no such record. */
const RECORDS = [
  ...Object.entries(schemas).flatMap(([id, schema]) =>
    schema instanceof z.ZodType ? [{ id, schema, path: [id] }] : [],
  ),
  ...Object.entries(schemas.EVENTS).map(([name, { data }]) => ({
    id: `exdate.${name}.v1.data`,
    schema: data,
    path: ["EVENTS", name, "data"],
  })),
];

const registry = z.registry<{ id: string }>();
for (const { id, schema } of RECORDS) if (!registry.has(schema)) registry.add(schema, { id });

function uri(id: string | undefined): string {
  return `#/definitions/${id}`;
}

/**
 * Strict validators refuse a format that the standard lacks, and a bound on a reference with no
 * type beside it.
 */
function override({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: JsonSchema }): void {
  if (jsonSchema.format === "base64") delete jsonSchema.format;
  if (zodSchema instanceof z.ZodNumber) jsonSchema.type ??= "integer";
}

function records(): [string, JsonSchema][] {
  // As input, so that unknown fields are allowed wherever exdate itself allows them.
  const generated = z.toJSONSchema(registry, { target: "draft-7", io: "input", uri, override });
  return RECORDS.flatMap(({ id, path }) => {
    if (!(id in generated.schemas)) return [];
    // zod gives one object to all the uses of one schema, and each needs its own description.
    const {
      $schema: _dialect,
      $id: _id,
      ...schema
    } = JSON.parse(JSON.stringify(generated.schemas[id]));
    addDescriptions(schema, path);
    return [[id, schema]];
  });
}

function event({ type, summary, data, examples }: MessageType): [string, object] {
  const properties = {
    type: { const: type, description: "The event's name and version." },
    data: { $ref: uri(registry.get(data)?.id), description: summary },
  };
  const allOf = [{ $ref: uri("Envelope") }, { type: "object", properties, required: ["data"] }];
  return [type, { description: summary, allOf, examples }];
}

export function jsonSchemas() {
  return {
    $schema: DIALECT,
    title: "Any event of exdate, as a structured CloudEvent",
    oneOf: MESSAGE_TYPES.map(({ type }) => ({ $ref: uri(type) })),
    definitions: Object.fromEntries([...MESSAGE_TYPES.map(event), ...records()]),
  };
}
