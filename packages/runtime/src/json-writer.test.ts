import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonWriter } from "./json-writer.ts";

test("it writes what JSON.stringify writes, wherever the long lists are", () => {
  const list = fc.array(fc.jsonValue({ maxDepth: 1 }), { minLength: 14, maxLength: 18 });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(null, 1, 'a "word"', undefined, new Date(0)),
      list,
      fc.dictionary(fc.string({ unit: "binary", maxLength: 2 }), tie("value"), { maxKeys: 3 }),
    ),
  }));
  const property = fc.property(value, (part) => {
    const write = jsonWriter();
    for (const each of [{ row: part }, { data: { first: part, again: part } }])
      expect(write(each)).toBe(JSON.stringify(each));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a list that a row and an event share is written once", () => {
  let written = 0;
  const series = Array.from({ length: 20 }, () => ({ toJSON: () => ++written }));
  const write = jsonWriter();
  write({ finalNotice: { series } });
  write({ data: { finalNotice: { series } } });
  expect(written).toBe(20);
});
