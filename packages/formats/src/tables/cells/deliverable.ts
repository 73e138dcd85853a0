import { type Amount, Isin } from "@exdate/schemas";
import { Fault } from "./conventions.ts";
import { amount } from "./numbers.ts";
import type { CellReader } from "./reader.ts";

/** Without an ISIN, it is the underlying share. */
export interface WrittenPart {
  readonly quantity: Amount;
  readonly isin?: Isin;
}

const PART = /^(\d[\d.,]*)(?:\s*[x×*]?\s*([A-Z]{2}[A-Z0-9]{9}\d)|\s*shares?)?$/i;
const FORM = new Fault("is not a list of shares such as 100 FI0009007835 + 430 FI0009014575");

/** Null for a cell such as "Physical", or a bare ISIN, which gives no quantity. */
export const deliverable: CellReader<WrittenPart[] | null> = (cell, conventions, line) => {
  if (typeof cell === "string" && (!/\d/.test(cell) || Isin.safeParse(cell).success)) return null;
  const parts: WrittenPart[] = [];
  for (const written of typeof cell === "string" ? cell.split("+") : [cell]) {
    const [, figure = written, isin] =
      (typeof written === "string" && PART.exec(written.trim())) || [];
    const quantity = amount(figure, conventions, line);
    if (quantity instanceof Fault) return FORM;
    const checked = Isin.optional().safeParse(isin?.toUpperCase());
    if (!checked.success) return new Fault(`has the ISIN ${isin}, whose check digit is wrong`);
    parts.push({ quantity, isin: checked.data });
  }
  return parts;
};
