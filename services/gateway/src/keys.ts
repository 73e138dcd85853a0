/** No identifier holds a control character, so none can pass for two parts of a key. */
const SEPARATOR = "\t";
/** Enough for any instant in milliseconds. */
const DIGITS = 15;

type KeyPart = string | number;

/** Numbers are padded, so that keys sort as they do. */
export function keyOf(...parts: readonly KeyPart[]): string {
  return parts
    .map((part) => (typeof part === "string" ? part : `${part}`.padStart(DIGITS, "0")))
    .join(SEPARATOR);
}

/** For a scan of the keys that go on from these parts. */
export function under(...parts: readonly KeyPart[]): { readonly prefix: string } {
  return { prefix: keyOf(...parts, "") };
}
