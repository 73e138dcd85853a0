import { computeRatio, describeTerms } from "@exdate/domain";
import { workingBlock } from "@exdate/formats/final-notice";
import type { Amount, Announcement, Policy } from "@exdate/schemas";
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
  const { notice, company, isin, effectiveDate, terms, currency } = announcement;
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
