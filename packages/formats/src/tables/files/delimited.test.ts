import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, it } from "vitest";
import { rowSplitter } from "./delimited.ts";

it("splits as csv-parse does, wherever the text is cut into pieces", () => {
  const cell = fc.string({ unit: fc.constantFrom("a", "é", " ", ";", '"', "\n"), maxLength: 5 });
  const table = fc.array(fc.array(fc.tuple(cell, fc.boolean()), { minLength: 2, maxLength: 4 }), {
    minLength: 1,
  });
  const lineEnd = fc.constantFrom("\n", "\r\n", "\r");
  const property = fc.property(
    table,
    lineEnd,
    fc.boolean(),
    fc.integer({ min: 1, max: 9 }),
    (rows, end, isEnded, size) => {
      const write = ([text, isQuoted]: [string, boolean]) =>
        isQuoted || /[;"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      const text = rows.map((row) => row.map(write).join(";")).join(end) + (isEnded ? end : "");
      const split = rowSplitter(";");
      const pieces = text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];
      const found = [...pieces.flatMap((piece) => split(piece, false)), ...split("", true)];
      expect(found.map(({ cells }) => cells)).toEqual(
        parse(text, { delimiter: ";", relax_column_count: true }),
      );
    },
  );
  fc.assert(property, { seed: 4180, numRuns: 300 });
});

it("numbers a row by the line on which it begins", () => {
  expect(rowSplitter(",")('a\r\n"b\r\nc"\r\n\r\nd', true).map(({ line }) => line)).toEqual([
    1, 2, 4, 5,
  ]);
});
