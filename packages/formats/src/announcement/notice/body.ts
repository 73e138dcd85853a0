import { withoutDates } from "./dates.ts";
import { withoutIdentifiers } from "./heading.ts";
import { literal, NOTHING, type Passage, remembering, rewrite } from "./passage.ts";
import { required, type Sections } from "./sections.ts";

/**
 * The paragraphs, with "§" for the company and "@" for each date, so that neither is read as a term
 * or a code.
 */
export type Body = Record<"details" | "adjustments", Passage> &
  Partial<Record<"orders" | "blockTrades", Passage>>;

const LEGAL_FORM =
  /[ ,]{1,2}(?:S\.?A\.?|S\.?E\.?|N\.?V\.?|S\.?p\.?A\.?|SCA|ASA|SGPS|plc|Ltd\.?|AG|SA\/NV|NV\/SA)$/i;
const AS_A_NAME = "(?='s| (?:has|have|is|will|announce[sd]|proposes|intends|shareholders)\\b)";
const BEFORE_SHARES = "(?= (?:ordinary )?(?:shares?|options?|futures?|contracts)\\b)";
/** Words that bear on the terms, and that a company may also be called. */
const TELLING =
  /^(?:new|old|existing|ordinary|special|final|bonus|free|total|ratio|dividend|one|two|ten|\d+)$/i;

export function bodyOf(sections: Sections, company: string): Body {
  const names = [company, company.replace(LEGAL_FORM, "")].filter((name) => name !== "");
  const inProse = (name: string): string =>
    TELLING.test(name) ? literal(name) + AS_A_NAME : literal(name);
  // Among the orders, a name such as TF1 is more often the contract.
  const inOrders = (name: string): string =>
    literal(name) + (name.includes(" ") ? "" : BEFORE_SHARES);
  const mask = (section: Passage, spell: (name: string) => string): Passage => {
    const name = new RegExp(
      `(?<![\\p{L}\\d])(?:${names.map(spell).join("|")})(?![\\p{L}\\d])`,
      "giu",
    );
    return rewrite(withoutDates(withoutIdentifiers(remembering(section))), name, "§");
  };
  return {
    details: mask(required(sections, "details"), inProse),
    adjustments: mask(sections.adjustments ?? NOTHING, inProse),
    orders: sections.orders && mask(sections.orders, inOrders),
    blockTrades: sections.blockTrades && mask(sections.blockTrades, inOrders),
  };
}
