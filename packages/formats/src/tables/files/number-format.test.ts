import { expect, it } from "vitest";
import { currencyOfAmount } from "../cells/currency.ts";
import { cellsFormattedAs } from "./number-format.ts";

it.each([
  ["General", undefined],
  ["0.00;[Red]-0.00", undefined],
  ["[$-414]0.00", undefined],
  [String.raw`_-* #,##0.00\ _$_-`, undefined],
  ['0.00" net"', undefined],
  [String.raw`#,##0.00\ "€"`, "EUR"],
  [String.raw`#,##0.00\ [$€-40C];[Red]\-#,##0.00\ [$€-40C]`, "EUR"],
  [String.raw`[$EUR]\ #,##0.00`, "EUR"],
  [String.raw`[$kr-414]\ #,##0.00`, "NOK"],
  [String.raw`0.00\ \N\O\K`, "NOK"],
  ["[$£-809]#,##0.00", "GBP"],
  ['0.00" GBp"', "GBX"],
  [String.raw`_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)`, "USD"],
])("the format %s shows an amount in %s", (code, currency) => {
  const cell = cellsFormattedAs(code, 1900)(10.45);
  expect(cell).toMatchObject({ stored: "10.45" });
  expect(currencyOfAmount(cell)).toBe(currency);
});

it.each([
  ["dd/mm/yyyy", 44361, "2021-06-14"],
  ["m/d/yy h:mm", 44361.5, "2021-06-14 12:00:00.000"],
  ["hh:mm:ss", 0.375, "09:00:00.000"],
  ["mmm-yy", 44531, "2021-12"],
  ["mmm-yy", 44547, "2021-12-17"],
  ["0%", 0.07, "7%"],
])("the format %s makes %d the text %s", (code, value, text) => {
  expect(cellsFormattedAs(code, 1900)(value)).toBe(text);
});
