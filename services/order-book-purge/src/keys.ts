/** No identifier holds a control character, so none can pass for two parts of a key. */
const SEPARATOR = "\t";
/** Enough for any instant in milliseconds. */
const DIGITS = 15;

/** A row's key or a timer's name. Numbers are padded, so that keys sort as they do. */
export function keyOf(...parts: readonly (string | number)[]): string {
  return parts
    .map((part) => (typeof part === "number" ? String(part).padStart(DIGITS, "0") : part))
    .join(SEPARATOR);
}

/** What every key that starts with this part, and no other key, starts with. */
export function prefixOf(part: string): string {
  return part + SEPARATOR;
}

export function partsOf(key: string): string[] {
  return key.split(SEPARATOR);
}
