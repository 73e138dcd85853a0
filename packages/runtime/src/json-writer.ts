/** A shorter list is written again sooner than it is looked up. */
const LONG_LIST = 16;
/** As deep as an event's `data.finalNotice.inputs.series`. */
const DEEPEST = 4;

/**
 * `JSON.stringify` for one commit. A row and an event often hold the very same series or orders,
 * and each such list is written once.
 */
export function jsonWriter(): (value: unknown) => string {
  const lists = new Map<unknown, string>();

  function write(value: unknown): string {
    if (!holdsLongList(value, DEEPEST)) return JSON.stringify(value);
    if (Array.isArray(value)) {
      const json = lists.get(value) ?? JSON.stringify(value);
      lists.set(value, json);
      return json;
    }
    let fields = "";
    for (const [name, field] of Object.entries(value as object))
      if (field !== undefined) fields += `${fields && ","}${JSON.stringify(name)}:${write(field)}`;
    return `{${fields}}`;
  }
  return write;
}

function holdsLongList(value: unknown, depth: number): boolean {
  if (Array.isArray(value)) return value.length >= LONG_LIST;
  if (typeof value !== "object" || value === null || depth === 0 || "toJSON" in value) return false;
  for (const name in value)
    if (holdsLongList((value as Record<string, unknown>)[name], depth - 1)) return true;
  return false;
}
