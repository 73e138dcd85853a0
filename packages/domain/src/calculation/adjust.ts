import type { AdjustmentInputs, FinalNotice } from "@exdate/schemas";
import { newIsinOf } from "../announcement/terms.ts";
import { fingerprint } from "../basics/fingerprint.ts";
import { canonicalInputs } from "../market-data/canonical-inputs.ts";
import { ratioMethod } from "../methods/ratio/method.ts";

/**
 * Computes a Final Notice. Equal inputs give byte-identical JSON, whatever the order of their rows
 * and keys and however their amounts are padded. Throws a `Refusal` where the inputs allow no sound
 * result.
 */
export function adjust(stated: AdjustmentInputs, version = 1): FinalNotice {
  const inputs = canonicalInputs(stated);
  const { announcement, policy, cumPrice } = inputs;
  const { terms, currency, blockTrades } = announcement;
  const newIsin = newIsinOf(terms);
  const { ratio, working, notes, series, dividends } = ratioMethod.adjust(inputs);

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
    notes,
    series,
    dividends,
    inputs,
    inputsHash: fingerprint(inputs),
  };
}
