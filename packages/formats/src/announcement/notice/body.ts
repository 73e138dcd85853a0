import type { Sections } from "./sections.ts";
import { withoutDates } from "./text/dates.ts";
import { ANY_ISIN, EURONEXT_NUMBER, namePattern } from "./text/identifiers.ts";
import { literal, NOTHING, type Passage, pattern, remembering, rewrite } from "./text/passage.ts";

/**
 * The paragraphs, with "§" for the company and "@" for each date, so that neither is read as a term
 * or a code.
 */
export type Body = Record<"details" | "adjustments", Passage> &
  Partial<Record<"orders" | "blockTrades", Passage>>;

const BEFORE_SHARES = "(?= (?:ordinary )?(?:shares?|options?|futures?|contracts)\\b)";
const IDENTIFIER = pattern(`${ANY_ISIN}|${EURONEXT_NUMBER}`, "g");

export function bodyOf(sections: Sections, company: string): Body {
  const inProse = namePattern(company);
  // Among the orders, a name such as TF1 is more often the contract.
  const inOrders = namePattern(
    company,
    (name) => literal(name) + (name.includes(" ") ? "" : BEFORE_SHARES),
  );
  const mask = (section: Passage, name: RegExp): Passage =>
    rewrite(withoutDates(rewrite(remembering(section), IDENTIFIER, "reference")), name, "§");
  return {
    details: mask(sections.details ?? NOTHING, inProse),
    adjustments: mask(sections.adjustments ?? NOTHING, inProse),
    orders: sections.orders && mask(sections.orders, inOrders),
    blockTrades: sections.blockTrades && mask(sections.blockTrades, inOrders),
  };
}
