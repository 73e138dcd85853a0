import type { Payments } from "@exdate/schemas";
import type { EffectiveDay } from "../checks/check.ts";
import type { Doubt } from "../checks/checks.ts";
import { variationMargin } from "../settlement/payments.ts";
import { withoutPlaceholders } from "./calculate.ts";

/**
 * The variation margin on every future but those in doubt, so that one odd row holds up no other.
 */
export function marginOutside(
  doubts: readonly Doubt[],
  { notice, positions, series }: EffectiveDay,
): Payments {
  const withheld = new Set(doubts.flatMap(({ seriesIds }) => seriesIds));
  const sound = {
    ...notice,
    series: notice.series.filter(({ seriesId }) => !withheld.has(seriesId)),
  };
  const margin = variationMargin(
    sound,
    positions,
    withoutPlaceholders(series, notice.inputs.announcement.contracts.future),
  );
  const warnings = doubts.map(({ reason }) => `nothing is paid yet where ${reason}`);
  return { ...margin, warnings: [...margin.warnings, ...warnings] };
}
