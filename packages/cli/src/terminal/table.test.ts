import { expect, it } from "vitest";
import { renderFacts, renderTable } from "./table.ts";

it("aligns text left and figures right, counting a combining accent as no column", () => {
  const rows = [
    ["Socie\u0301te\u0301", "9.80"],
    ["TF1", "102.00"],
  ];
  expect(renderTable(["Name", { title: "Price", align: "right" }], rows).split("\n")).toEqual([
    "Name      Price",
    "-------  ------",
    "Socie\u0301te\u0301    9.80",
    "TF1      102.00",
  ]);
});

it("lets no cell drive the terminal or forge a row", () => {
  expect(renderTable(["Name"], [["\u001b[2Ja\u009b\u202e\r\nb"]])).toBe("Name\n------\n[2Ja b");
});

it("aligns facts, with their further lines, and leaves out those without a value", () => {
  const facts = renderFacts([
    ["Ratio", "h / n\n= 1 / 2"],
    ["Replaces", undefined],
    ["Company", "TF1"],
  ]);
  expect(facts).toBe("Ratio    h / n\n         = 1 / 2\nCompany  TF1");
});
