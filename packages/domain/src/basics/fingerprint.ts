import { createHash } from "node:crypto";

/**
 * The text is hashed as it is made, in pieces of about this length, so a large chain is never one
 * string.
 */
const PIECE_LENGTH = 16_384;

/**
 * Text that JSON writes as it stands. Testing for it costs less than a call to `JSON.stringify`.
 */
const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

/** An object's keys as it holds them, and sorted with the text that introduces each. */
interface Shape {
  readonly keys: readonly string[];
  readonly fields: readonly Field[];
}

interface Field {
  readonly key: string;
  readonly label: string;
  /** Neighbouring rows mostly repeat a text, such as a contract's code, so the last is kept. */
  lastValue: string | undefined;
  lastWritten: string;
}

function hasKeys(shape: Shape, keys: readonly string[]): boolean {
  return shape.keys.length === keys.length && shape.keys.every((key, index) => key === keys[index]);
}

function shapeOf(keys: readonly string[]): Shape {
  return {
    keys,
    fields: keys.toSorted().map((key) => ({
      key,
      label: `${JSON.stringify(key)}:`,
      lastValue: undefined,
      lastWritten: "",
    })),
  };
}

function quoted(value: string): string {
  return NEEDS_NO_ESCAPE.test(value) ? `"${value}"` : JSON.stringify(value);
}

/** A field of text that follows another, with its comma. */
function laterField(field: Field, value: string): string {
  if (value !== field.lastValue) {
    field.lastValue = value;
    field.lastWritten = `,${field.label}${quoted(value)}`;
  }
  return field.lastWritten;
}

/** SHA-256, in hex, of plain data written as JSON with sorted keys and no spaces. */
export function fingerprint(data: unknown): string {
  const hash = createHash("sha256");
  let text = "";
  // The rows of a list have the same keys, so they are sorted once for all.
  let lastShape = shapeOf([]);

  function writeList(items: readonly unknown[]): void {
    let separator = "";
    text += "[";
    for (const item of items) {
      text += separator;
      write(item ?? null);
      separator = ",";
      if (text.length < PIECE_LENGTH) continue;
      hash.update(text);
      text = "";
    }
    text += "]";
  }

  function writeObject(object: object): void {
    const keys = Object.keys(object);
    if (!hasKeys(lastShape, keys)) lastShape = shapeOf(keys);
    let separator = "";
    text += "{";
    for (const field of lastShape.fields) {
      const value = (object as Record<string, unknown>)[field.key];
      if (value === undefined) continue;
      if (typeof value === "string" && separator) text += laterField(field, value);
      else {
        text += separator + field.label;
        write(value);
      }
      separator = ",";
    }
    text += "}";
  }

  function write(value: unknown): void {
    if (typeof value === "string") text += quoted(value);
    else if (Array.isArray(value)) writeList(value);
    else if (typeof value === "object" && value !== null && !("toJSON" in value))
      writeObject(value);
    else text += JSON.stringify(value);
  }

  write(data);
  return hash.update(text).digest("hex");
}
