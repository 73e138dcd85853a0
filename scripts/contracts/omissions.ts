/** What the contracts lack, each as an instruction to whoever added the field or the event. */
export function omissionsIn({ definitions }: { definitions: Record<string, object> }): string[] {
  const fields = Object.entries(definitions).flatMap(([id, schema]) => undescribed(schema, id));
  const events = Object.entries(definitions).filter(
    ([, schema]) => "examples" in schema && Array.isArray(schema.examples) && !schema.examples[0],
  );
  return [
    ...[...new Set(fields)].map(
      (field) => `${field} has no description: write a /** comment */ above it in packages/schemas`,
    ),
    ...events.map(([type]) => `${type} has no example: add one to scripts/contracts/examples.ts`),
  ];
}

function undescribed(schema: unknown, path: string): string[] {
  if (typeof schema !== "object" || schema === null) return [];
  const { properties = {}, examples: _examples, ...rest } = schema as Record<string, object>;
  return [
    ...Object.entries(properties).flatMap(([name, property]) => [
      ...("description" in property ? [] : [`${path}.${name}`]),
      ...undescribed(property, `${path}.${name}`),
    ]),
    ...Object.values(rest).flatMap((inner) => undescribed(inner, path)),
  ];
}
