// Compares two JSON Schemas of one message, the released one and today's.

function resolve(document, pointer: string) {
  const steps = pointer.split("/").slice(1);
  return steps.reduce((node, step) => node?.[step.replaceAll("~1", "/")], document);
}

/** The plain shapes that a schema allows, with its references and unions opened out. */
function shapesOf(document, schema) {
  if (schema === undefined) return [];
  if (schema.$ref) return shapesOf(document, resolve(document, schema.$ref));
  const { anyOf, oneOf, allOf = [], ...own } = schema;
  const merge = (one, other) => ({
    ...one,
    ...other,
    properties: { ...one.properties, ...other.properties },
    required: [...(one.required ?? []), ...(other.required ?? [])],
  });
  const choices = (anyOf ?? oneOf)?.flatMap((each) => shapesOf(document, each)) ?? [{}];
  return allOf.reduce(
    (shapes, part) =>
      shapes.flatMap((shape) => shapesOf(document, part).map((each) => merge(shape, each))),
    choices.map((choice) => merge(own, choice)),
  );
}

const valuesOf = (shape) => shape.enum ?? (shape.const === undefined ? undefined : [shape.const]);

/**
 * What a released program could no longer do with the message at `pointer`. `uses` says whether
 * programs have `sent` it, `read` it, or both.
 */
export function breaksBetween({ released, today }, pointer: string, uses: string[]) {
  function compareShapes(old, now, place: string): string[] {
    if (old.type !== now.type && now.type !== undefined) return [`${place} has another type`];
    const lost = valuesOf(old)?.filter((value) => valuesOf(now)?.includes(value) === false) ?? [];
    const onlyIn = (one, other) => one.required.filter((name) => !other.required.includes(name));
    return [
      ...lost.map((value) => `${place} can no longer be ${value}`),
      ...(uses.includes("sent") ? onlyIn(now, old) : []).map((name) => `${place}.${name} is asked`),
      ...(uses.includes("read") ? onlyIn(old, now) : [])
        .filter((name) => name in now.properties)
        .map((name) => `${place}.${name} may be absent`),
      ...Object.keys(old.properties).flatMap((name) =>
        compare(old.properties[name], now.properties[name], `${place}.${name}`),
      ),
      ...compare(old.items, now.items, `${place}[]`),
    ];
  }

  /** Each released shape must fit one of today's; if none does, the nearest is reported. */
  function compare(old, now, place: string): string[] {
    const candidates = shapesOf(today, now);
    return shapesOf(released, old).flatMap((shape) => {
      const faults = candidates.map((candidate) => compareShapes(shape, candidate, place));
      return faults.sort((a, b) => a.length - b.length)[0] ?? [`${place} is gone`];
    });
  }

  return compare(resolve(released, pointer), resolve(today, pointer), pointer);
}
