import { type AdjustmentInputs, type FinalNotice, formatOf } from "@exdate/schemas";
import { newUnderlyingOf } from "../announcement/terms.ts";
import { fingerprint } from "../basics/fingerprint.ts";
import { atOnce, type Steps } from "../basics/steps.ts";
import { allSeriesOf, canonicalInputs } from "../market-data/canonical-inputs.ts";
import { rulebookBehind } from "../rulebooks/in-words.ts";
import type { Markets } from "../rulebooks/markets.ts";
import { firstPolicyNamed } from "../rulebooks/policies.ts";
import { chooseMethod, closesContracts } from "./methods.ts";
import { withVersions } from "./series-versions.ts";

/**
 * Computes a Final Notice. Equal inputs give byte-identical JSON, whatever the order of their rows
 * and keys and however their amounts are padded. Throws a `Refusal` where the inputs allow no sound
 * result.
 */
export function adjust(stated: AdjustmentInputs, version = 1, markets?: Markets): FinalNotice {
  return atOnce(adjustInSteps(stated, version, markets));
}

export function* adjustInSteps(
  stated: AdjustmentInputs,
  version: number,
  markets?: Markets,
): Steps<FinalNotice> {
  const common = canonicalInputs(stated);
  const method = chooseMethod({ ...common, series: allSeriesOf(common) });
  const inputs = method.withOwnInputs?.(common, stated) ?? common;
  const { announcement, policy, cumPrice } = inputs;
  const { currency, blockTrades } = announcement;
  const newIsin = closesContracts({ method: method.name })
    ? undefined
    : newUnderlyingOf(announcement);
  const { ratio, working, notes, series, dividends } = method.adjustInSteps
    ? yield* method.adjustInSteps(inputs)
    : method.adjust(inputs);

  const format = formatOf({ ratio, series, inputs });
  // Format 1 stays byte for byte as it was, so there a reader looks the rulebook up.
  const rulebook =
    format === 1 && firstPolicyNamed(policy.name) ? undefined : rulebookBehind(policy, markets);
  return {
    format,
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
    ...(rulebook && { rulebook }),
    ...(cumPrice && { cumPrice }),
    ...(ratio && { ratio }),
    working,
    cancelOrdersIn: announcement.cancelOrdersIn,
    ...(blockTrades && { blockTrades }),
    notes,
    series: withVersions(series, inputs),
    dividends,
    inputs,
    inputsHash: fingerprint(inputs),
  };
}
