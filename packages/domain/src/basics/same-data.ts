/**
 * Whether two values of plain data say the same. As in JSON, a field that is undefined is absent.
 * It is quick where they share their parts, as a record does with its changed copy.
 */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSameData(item, b[index]));
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const field in a) if (!isSameData(a[field], b[field])) return false;
  for (const field in b) if (b[field] !== undefined && !(field in a)) return false;
  return true;
}

/** A `Map` or a decimal is no plain data, and is the same only as itself. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
}
