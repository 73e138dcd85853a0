// Writes the AsyncAPI document and the JSON Schemas: npx tsx scripts/write-contracts.ts [FOLDER]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { asyncApi } from "./contracts/asyncapi.ts";
import { jsonSchemas } from "./contracts/json-schemas.ts";
import { omissionsIn } from "./contracts/omissions.ts";

const SCHEMAS_FILE = "events.schema.json";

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
const schemas = jsonSchemas();
writeFileSync(join(folder, SCHEMAS_FILE), `${format(schemas)}\n`);
writeFileSync(join(folder, "asyncapi.json"), `${format(asyncApi(SCHEMAS_FILE))}\n`);
for (const omission of omissionsIn(schemas)) console.warn(omission);
