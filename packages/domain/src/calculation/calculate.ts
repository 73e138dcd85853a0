import type { AdjustmentInputs, ContractCode, FinalNotice, Series } from "@exdate/schemas";
import { isZero } from "../basics/amount.ts";
import { atOnce, type Steps } from "../basics/steps.ts";
import type { LastCumDay } from "../checks/check.ts";
import { type Doubt, doubtsAbout, type Thresholds } from "../checks/checks.ts";
import { adjustInSteps } from "./adjust.ts";
import { withKnownVersions } from "./series-versions.ts";

export interface Calculation {
  readonly finalNotice: FinalNotice;
  readonly doubts: readonly Doubt[];
}

/** What the checks compare the inputs with. */
export type Surroundings = Pick<LastCumDay, "positions" | "markets" | "earlier" | "replaced"> & {
  readonly thresholds?: Thresholds;
};

/**
 * The Final Notice, and the doubts about its inputs. The workflow, `exdate adjust` and the
 * gateway's preview all come here, so that an input meets the same checks whichever way it came.
 */
export function calculate(
  inputs: AdjustmentInputs,
  surroundings: Surroundings,
  version = 1,
): Calculation {
  return atOnce(calculateInSteps(inputs, surroundings, version));
}

/** The same with pauses, in which a server can answer. */
export function* calculateInSteps(
  inputs: AdjustmentInputs,
  { thresholds, ...surroundings }: Surroundings,
  version = 1,
): Steps<Calculation> {
  const { series, dividends, announcement, cumPrice: close } = inputs;
  const priced = withoutPlaceholders(series, announcement.contracts.future);
  const earlier = surroundings.earlier?.map(({ notice }) => notice) ?? [];
  const finalNotice = yield* adjustInSteps(
    { ...inputs, series: withKnownVersions(priced, earlier) },
    version,
    surroundings.markets,
  );
  const day = { ...surroundings, notice: finalNotice, series, dividends, close };
  return { finalNotice, doubts: doubtsAbout("lastCumDay", day, thresholds) };
}

/**
 * A share's future is never worth nothing, so its price of 0 is a feed's way to write "no price".
 */
export function withoutPlaceholders(
  series: readonly Series[],
  futures: readonly ContractCode[] = [],
): Series[] {
  return series.map((one) =>
    futures.includes(one.contract) && isZero(one.settlementPrice ?? "")
      ? { ...one, settlementPrice: undefined }
      : one,
  );
}
