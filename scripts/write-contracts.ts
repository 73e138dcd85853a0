// Writes the AsyncAPI document and the JSON Schemas: npx tsx scripts/write-contracts.ts [FOLDER]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import manifest from "../package.json" with { type: "json" };
import * as schemas from "../packages/schemas/src/index.ts";

const { EVENTS, TOPICS, PART_TYPE, Part } = schemas;
const SCHEMAS_FILE = "events.schema.json";
const DIALECT = "http://json-schema.org/draft-07/schema#";

/** Their records are the store's own, and no events. */
const NOT_EVENTS = ["changelog", "generations"];
const topics = Object.entries(TOPICS).filter(([topic]) => !NOT_EVENTS.includes(topic));
/** What other systems send. */
const INPUTS = [
  "announcements",
  "decisions",
  "market-data",
  "orders",
  "order-cancellation-requested",
];

const messages = [
  ...Object.entries(EVENTS).map(([name, event]) => ({ name, type: `exdate.${name}.v1`, ...event })),
  {
    name: "part",
    type: PART_TYPE,
    topic: undefined,
    summary:
      "One slice of an event that is too large for one message. Join the bytes in order; hash is their SHA-256.",
    data: Part,
  },
];

function ref(pointer: string): { $ref: string } {
  return { $ref: pointer };
}

/**
 * Strict validators refuse a format that the standard lacks, and a bound on a reference with no
 * type beside it.
 */
function override({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: unknown;
  jsonSchema: z.core.JSONSchema.BaseSchema;
}): void {
  if (jsonSchema.format === "base64") delete jsonSchema.format;
  if (zodSchema instanceof z.ZodNumber) jsonSchema.type ??= "integer";
}

/** Each exported record under its own name, and each event under its type. */
function jsonSchemas(): object {
  const registry = z.registry<{ id: string }>();
  const records = Object.entries(schemas).filter(
    (entry): entry is [string, never] => entry[1] instanceof z.ZodType,
  );
  const unnamed = messages.map(({ type, data }) => [`${type}.data`, data] as const);
  for (const [id, schema] of [...records, ...unnamed])
    if (!registry.has(schema)) registry.add(schema, { id });

  const uri = (id: string | undefined): string => `#/definitions/${id}`;
  // As input, so that fields unknown to this version are allowed wherever exdate itself allows
  // them.
  const generated = z.toJSONSchema(registry, {
    target: "draft-7",
    io: "input",
    uri,
    override,
  }).schemas;
  const definitions = Object.entries(generated).map(
    ([id, { $schema: _dialect, $id: _id, ...schema }]) => [id, schema],
  );
  const events = messages.map(({ type, summary, data }) => {
    const properties = { type: { const: type }, data: ref(uri(registry.get(data)?.id)) };
    return [
      type,
      {
        description: summary,
        allOf: [ref(uri("Envelope")), { type: "object", properties, required: ["data"] }],
      },
    ];
  });
  return {
    $schema: DIALECT,
    title: "Any event of exdate, as a structured CloudEvent",
    oneOf: messages.map(({ type }) => ref(uri(type))),
    definitions: Object.fromEntries([...events, ...definitions]),
  };
}

function asyncApi(): object {
  const channels = topics.map(([topic, { private: isPrivate }]) => {
    const carried = messages.filter((message) => (message.topic ?? topic) === topic);
    const channel = {
      address: `{prefix}${topic}`,
      description: isPrivate
        ? "Private: grant rights on it sparingly."
        : "Holds no account, position or order.",
      parameters: { prefix: ref("#/components/parameters/prefix") },
      messages: Object.fromEntries(
        carried.map(({ name }) => [name, ref(`#/components/messages/${name}`)]),
      ),
    };
    return [topic, channel];
  });
  const operations = topics.map(([topic]) => {
    const action = INPUTS.includes(topic) ? "receive" : "send";
    return [`${action}-${topic}`, { action, channel: ref(`#/channels/${topic}`) }];
  });
  const components = messages.map(({ name, type, summary }) => [
    name,
    {
      name: type,
      summary,
      payload: ref(`./${SCHEMAS_FILE}#/definitions/${type}`),
      traits: [ref("#/components/messageTraits/keyed")],
    },
  ]);
  return {
    asyncapi: "3.0.0",
    info: {
      title: manifest.name,
      version: manifest.version,
      description: `${manifest.description}. Events are CloudEvents 1.0, delivered at least once; a repeat has the same source and id.`,
      license: { name: manifest.license },
    },
    defaultContentType: "application/cloudevents+json",
    channels: Object.fromEntries(channels),
    operations: Object.fromEntries(operations),
    components: {
      messages: Object.fromEntries(components),
      parameters: {
        prefix: { description: "The setting EXDATE_TOPIC_PREFIX.", default: "exdate." },
      },
      messageTraits: {
        keyed: {
          bindings: { kafka: { key: { type: "string", description: "The share's ISIN." } } },
        },
      },
    },
  };
}

/** Indented, except that what fits a line stays on one. */
function format(value: unknown, indent = ""): string {
  const flat = JSON.stringify(value);
  if (typeof value !== "object" || value === null || indent.length + flat.length <= 160)
    return flat;
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + format(item, inner)).join(",\n")}\n${indent}]`;
  const fields = Object.entries(value).map(
    ([key, item]) => `${inner}${JSON.stringify(key)}: ${format(item, inner)}`,
  );
  return `{\n${fields.join(",\n")}\n${indent}}`;
}

const folder = process.argv[2] ?? fileURLToPath(new URL("../docs/contracts", import.meta.url));
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, SCHEMAS_FILE), `${format(jsonSchemas())}\n`);
writeFileSync(join(folder, "asyncapi.json"), `${format(asyncApi())}\n`);
