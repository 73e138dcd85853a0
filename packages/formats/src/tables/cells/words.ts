import { ContractCode, Isin } from "@exdate/schemas";
import { textOf } from "../files/grid.ts";
import { Fault } from "./conventions.ts";
import { storedNumber } from "./numbers.ts";
import type { CellReader } from "./reader.ts";

const LONGEST_IDENTIFIER = 200;
const ROUNDED = new Fault(
  "is a long number that a spreadsheet has rounded; format the column as text",
);

/** Lower case, without accents, and with one kind of space and of dash. */
export function plain(text: string): string {
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  const unaccented = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/ø/gi, "o")
    .replace(/æ/gi, "ae");
  return unaccented
    .replace(/\s+/g, " ")
    .replace(/[‐-―−]/g, "-")
    .toLowerCase();
}

/** Letters and digits only, so that `Lot size`, `lot_size` and `lotSize` are one name. */
export function nameKey(text: string): string {
  return plain(text).replace(/[^a-z0-9]/g, "");
}

/**
 * The same test as the Identifier schema's, made directly because every order has an id of its own.
 */
export const identifier: CellReader<string> = (cell, conventions, line) => {
  if (typeof cell !== "string")
    return Math.abs(Number(cell.stored)) >= 1e15 ? ROUNDED : storedNumber(cell.stored);
  if (cell.length > LONGEST_IDENTIFIER)
    return new Fault(`is longer than ${LONGEST_IDENTIFIER} characters`);
  if (/[^ -~]/.test(cell)) {
    if (/\p{Cc}/u.test(cell)) return new Fault("contains a line break or a control character");
    conventions.accented ??= { text: cell, line };
  }
  if (/^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/.test(cell))
    return new Fault("is a spreadsheet's error");
  return /^\d[.,]\d+E\+\d\d$/.test(cell) ? ROUNDED : cell;
};

export const isin: CellReader<Isin> = (cell) => {
  const code = textOf(cell).replace(/\s/g, "").toUpperCase();
  const [issue] = Isin.safeParse(code).error?.issues ?? [];
  if (!issue) return code;
  return new Fault(issue.code === "custom" ? "has a wrong check digit" : "is not an ISIN");
};

export const contractCode: CellReader<ContractCode> = (cell) =>
  ContractCode.safeParse(textOf(cell).toUpperCase()).data ??
  new Fault("is not a contract code such as DF1");

/** A pattern that matches where any of these does. */
export function anyOf(...patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"));
}
