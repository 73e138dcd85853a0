import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { z } from "zod";
import { GLOSSARY } from "./glossary.ts";

// A field is described once, by the doc comment above it in packages/schemas, so that an editor's
// tooltip and the published contract say the same. A zod schema does not keep comments, but the
// type that it infers does, so the JSON Schema is walked beside that type.

export type JsonSchema = z.core.JSONSchema.BaseSchema;

const INDEX = fileURLToPath(new URL("../../packages/schemas/src/index.ts", import.meta.url));

const program = ts.createProgram([INDEX], {
  strict: true,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2023.d.ts"],
  types: [],
});
const checker = program.getTypeChecker();
const index = program.getSourceFile(INDEX);
const namespace = index && checker.getSymbolAtLocation(index);

/** `path` leads from an export to the zod schema: `["Close"]`, or `["EVENTS", "advised", "data"]`. */
export function addDescriptions(schema: JsonSchema, path: readonly string[]): void {
  const symbol = symbolAt(path);
  describeProperties(schema, typeOf(typeOf(symbol).getProperty("_input")));
  const comment = commentOn(symbol);
  if (comment !== undefined) schema.description = comment;
}

function symbolAt([name = "", ...properties]: readonly string[]): ts.Symbol | undefined {
  return properties.reduce(
    (symbol, property) => typeOf(symbol).getProperty(property),
    namespace && checker.tryGetMemberInModuleExports(name, namespace),
  );
}

function typeOf(symbol: ts.Symbol | undefined): ts.Type {
  return symbol === undefined ? checker.getNeverType() : checker.getTypeOfSymbol(symbol);
}

function commentOn(symbol: ts.Symbol | undefined): string | undefined {
  const comment = ts.displayPartsToString(symbol?.getDocumentationComment(checker));
  return comment.replace(/\s+/g, " ") || undefined;
}

function describeProperties(schema: unknown, type: ts.Type): void {
  if (!isSchema(schema)) return;
  for (const form of [schema.oneOf, schema.anyOf, schema.allOf].flat())
    describeProperties(form, type);

  const forms = type.isUnion() ? type.types : [type];
  for (const form of forms) {
    const [item, value] = [form.getNumberIndexType(), form.getStringIndexType()];
    if (item !== undefined) describeProperties(schema.items, item);
    if (value !== undefined) describeProperties(schema.additionalProperties, value);
  }

  const form = forms.find((each) => fits(each, schema));
  for (const [name, property] of propertiesOf(schema)) {
    const symbol = form?.getProperty(name);
    const description = commentOn(symbol) ?? GLOSSARY[name];
    if (description !== undefined) property.description = description;
    describeProperties(property, typeOf(symbol));
  }
}

/** Whether this member of a union has all the schema's properties, and its discriminator. */
function fits(form: ts.Type, schema: JsonSchema): boolean {
  return propertiesOf(schema).every(([name, { const: fixed }]) => {
    const symbol = form.getProperty(name);
    if (symbol === undefined) return false;
    return (
      typeof fixed !== "string" ||
      checker.isTypeAssignableTo(checker.getStringLiteralType(fixed), typeOf(symbol))
    );
  });
}

function propertiesOf({ properties = {} }: JsonSchema): [string, JsonSchema][] {
  return Object.entries(properties).flatMap(([name, each]) =>
    isSchema(each) ? [[name, each]] : [],
  );
}

function isSchema(value: unknown): value is JsonSchema {
  return typeof value === "object" && value !== null;
}
