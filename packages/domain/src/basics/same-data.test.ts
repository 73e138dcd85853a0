import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isSameData } from "./same-data.ts";

// Few keys and values, so that many pairs are equal or nearly so.
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, 0, "0", ""),
    fc.array(tie("data"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("0", "a"), fc.option(tie("data"), { nil: undefined, freq: 2 }), {
      noNullPrototype: true,
    }),
  ),
}));
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test("two values are the same exactly if they are once stored as JSON", () => {
  fc.assert(
    fc.property(data, data, (a, b) => {
      expect(isSameData(a, b)).toBe(isDeepStrictEqual(throughJson(a), throughJson(b)));
      expect(isSameData(a, throughJson(a))).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("two maps are not taken for the same because neither has a field", () => {
  expect(isSameData({ days: new Map([["XPAR", 1]]) }, { days: new Map() })).toBe(false);
});
