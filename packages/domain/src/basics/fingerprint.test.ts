import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, it } from "vitest";
import { fingerprint } from "./fingerprint.ts";

const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");

function sortedJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(sortedJson).join(",")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${entries.map(([key, inner]) => `${JSON.stringify(key)}:${sortedJson(inner)}`).join(",")}}`;
}

it("hashes JSON with sorted keys, and leaves out what is undefined as JSON does", () => {
  const data = { b: [undefined, { z: null, y: 'é"\\' }], a: undefined, 9: true, 10: 1 };
  expect(fingerprint(data)).toBe(sha256('{"10":1,"9":true,"b":[null,{"y":"é\\"\\\\","z":null}]}'));
});

it("agrees with a plain implementation on any JSON", () => {
  const property = fc.property(
    fc.jsonValue({ stringUnit: "binary" }),
    fc.string(),
    (json, text) => {
      expect(fingerprint([json, text])).toBe(sha256(sortedJson([json, text])));
    },
  );
  fc.assert(property, { seed: 20210615, numRuns: 500 });
});

it("agrees on a list that is hashed in many pieces, with rows of changing shapes", () => {
  const rows = Array.from({ length: 5000 }, (_, n) =>
    n % 3 ? { z: `€${n}`, a: [{ n }] } : { a: n, m: "😀" },
  );
  expect(fingerprint({ rows })).toBe(sha256(sortedJson({ rows })));
});
