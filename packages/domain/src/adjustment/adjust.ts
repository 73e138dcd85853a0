import type { AdjustmentInputs, FinalNotice } from "@exdate/schemas";
import { fingerprint } from "../fingerprint.ts";
import { canonicalInputs } from "./canonical-inputs.ts";
import { adjustChain } from "./chain.ts";
import { adjustDividends } from "./dividends.ts";
import { computeRatio } from "./ratio.ts";

/**
 * Computes a Final Notice. Equal inputs give byte-identical JSON, whatever the order of their rows
 * and keys and however their amounts are padded. Throws a `Refusal` where the inputs allow no sound
 * result.
 */
export function adjust(stated: AdjustmentInputs, version = 1): FinalNotice {
  const inputs = canonicalInputs(stated);
  const { announcement, policy, cumPrice, follows } = inputs;
  const { terms, currency, blockTrades } = announcement;
  const newIsin = "newIsin" in terms ? terms.newIsin : undefined;

  const { ratio, working, note } = computeRatio(terms, { cumPrice, currency, policy });
  const { series, notes: seriesNotes } = adjustChain(inputs, ratio);
  const { dividends, notes: dividendNotes } = adjustDividends(inputs, ratio);
  const notes = [
    note,
    follows &&
      `This adjustment starts from the results of ${follows}, which takes effect on the same day.`,
    ...seriesNotes,
    ...dividendNotes,
  ];

  return {
    format: 1,
    notice: announcement.notice,
    version,
    market: announcement.market,
    company: announcement.company,
    isin: announcement.isin,
    ...(newIsin && { newIsin }),
    currency,
    lastCumDate: announcement.lastCumDate,
    effectiveDate: announcement.effectiveDate,
    policy: policy.name,
    ...(cumPrice && { cumPrice }),
    ratio,
    working,
    cancelOrdersIn: announcement.cancelOrdersIn,
    ...(blockTrades && { blockTrades }),
    notes: notes.filter((text) => text !== undefined),
    series,
    dividends,
    inputs,
    inputsHash: fingerprint(inputs),
  };
}
