import { computeRatio, describeTerms, MARKETS, needsCumPrice, Refusal } from "@exdate/domain";
import { workingBlock } from "@exdate/formats/final-notice";
import type { Amount, Announcement, Currency, Policy } from "@exdate/schemas";
import { sectionText } from "../../terminal/outline-text.ts";
import { print, printJson } from "../../terminal/output.ts";
import { renderFacts } from "../../terminal/table.ts";

/** ISO 4217's code for "no currency", which is all that a split needs. */
const NO_CURRENCY = "XXX";

/**
 * An announcement that names no contracts makes no Final Notice, but its terms still give a ratio.
 */
export function showRatioAlone(
  announcement: Announcement,
  { cumPrice, policy }: { cumPrice?: Amount; policy: Policy },
  flags: { json?: boolean; explain?: boolean },
): void {
  const { notice, company, isin, effectiveDate, terms } = announcement;
  const currency = shareCurrency(announcement);
  const { ratio, working, note } = computeRatio(terms, {
    cumPrice,
    currency: currency ?? NO_CURRENCY,
    policy,
  });
  if (flags.json) {
    const results = {
      policy: policy.name,
      cumPrice,
      ratio,
      working,
      notes: note ? [note] : [],
      series: [],
    };
    printJson({ notice, company, isin, currency, effectiveDate, ...results });
    return;
  }
  print(
    renderFacts([
      ["Notice", notice],
      ["Company", company],
      ["ISIN", isin],
      ["Terms", describeTerms(terms, currency ?? NO_CURRENCY)],
      ["Effective date", effectiveDate],
      ["Policy", policy.name],
      ["Cum price", cumPrice && currency && `${currency} ${cumPrice}`],
      ["Ratio", ratio],
      ["Note", note],
    ]),
  );
  if (flags.explain)
    print(`\n${sectionText({ heading: "The ratio", blocks: [workingBlock(working)] })}`);
}

/**
 * A custodian's message gives the currency of its own amounts, which need not be the one that the
 * share trades in.
 */
function shareCurrency({ source, market, currency, terms }: Announcement): Currency | undefined {
  const home = market && MARKETS[market].currency;
  if (source === undefined || home === undefined) return currency ?? home;
  if (
    currency === undefined ||
    currency === home ||
    "exchangeRate" in terms ||
    !needsCumPrice(terms)
  )
    return home;
  throw new Refusal(
    `the terms are in ${currency} and the share is quoted in ${home}, but no exchange rate is given`,
  );
}
