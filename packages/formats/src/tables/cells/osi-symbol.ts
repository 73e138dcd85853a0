import { Exact } from "@exdate/domain";
import { IsoDate } from "@exdate/schemas";
import { Fault } from "./conventions.ts";

/** The root is padded to six characters, but many systems drop the spaces, and some put "O:" first. */
const OSI_SYMBOL = /^(?:O:)?([A-Z0-9]{1,6})\s*(\d\d)(\d\d)(\d\d)([CP])(\d{8})$/i;

/** The columns that a symbol of the Options Symbology Initiative stands for. */
export const OSI_PARTS = ["contract", "expiry", "right", "strike"] as const;
export type OsiPart = (typeof OSI_PARTS)[number];

export function isOsiSymbol(text: string): boolean {
  return OSI_SYMBOL.test(text);
}

/**
 * One part of a symbol such as "ABC   270618C00052500". Only the first part gives the fault of a
 * symbol that cannot be read, so that it is reported once.
 */
export function osiPartOf(text: string, part: OsiPart): string | Fault | undefined {
  const [, root, year, month, day, right = "", thousandths = ""] = OSI_SYMBOL.exec(text) ?? [];
  const expiry = `20${year}-${month}-${day}`;
  if (root === undefined || !IsoDate.safeParse(expiry).success)
    return part === "contract"
      ? new Fault("is not an OSI symbol such as ABC270618C00052500")
      : undefined;
  switch (part) {
    case "contract":
      return root.toUpperCase();
    case "expiry":
      return expiry;
    case "right":
      return right.toUpperCase() === "C" ? "call" : "put";
    case "strike":
      return new Exact(thousandths).dividedBy(1000).toFixed();
  }
}
