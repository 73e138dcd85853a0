import { type AdjustmentInputs, type FinalNotice, formatOf } from "@exdate/schemas";
import { newUnderlyingOf } from "../announcement/terms.ts";
import { fingerprint } from "../basics/fingerprint.ts";
import { canonicalInputs } from "../market-data/canonical-inputs.ts";
import { chooseMethod } from "./methods.ts";

/**
 * Computes a Final Notice. Equal inputs give byte-identical JSON, whatever the order of their rows
 * and keys and however their amounts are padded. Throws a `Refusal` where the inputs allow no sound
 * result.
 */
export function adjust(stated: AdjustmentInputs, version = 1): FinalNotice {
  const inputs = canonicalInputs(stated);
  const { announcement, policy, cumPrice } = inputs;
  const { currency, blockTrades } = announcement;
  const newIsin = newUnderlyingOf(announcement);
  const method = chooseMethod(inputs);
  const { ratio, working, notes, series, dividends } = method.adjust(inputs);

  return {
    format: formatOf({ ratio, series, inputs }),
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
    method: method.name,
    ...(cumPrice && { cumPrice }),
    ...(ratio && { ratio }),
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
