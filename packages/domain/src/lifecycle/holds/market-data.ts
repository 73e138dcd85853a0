import type { IsoDate } from "@exdate/schemas";
import { Exact } from "../../basics/amount.ts";
import { type Doubt, doubtsAbout } from "../../checks/checks.ts";
import type { Inputs } from "../market/inputs.ts";
import { settlementDaysOf } from "../market/margin.ts";
import { unreleasedRestorations } from "../market/restorations.ts";
import { valuationDaysOf } from "../market/valuation.ts";
import { type Action, draftOf } from "../record/action.ts";
import { hold } from "../record/hold.ts";
import type { KnownClose, Share } from "../record/share.ts";
import type { World } from "../record/world.ts";
import type { Finding } from "./finding.ts";

/** A share that became part of a package since its previous close has rightly fallen. */
function closeBefore(
  close: KnownClose,
  closes: readonly KnownClose[],
  { packages = [] }: Share,
): KnownClose | undefined {
  const previous = closes.findLast(({ date }) => date < close.date);
  const isBetween = (date: IsoDate): boolean => (previous?.date ?? "") < date && date <= close.date;
  return packages.some(({ effectiveDate }) => isBetween(effectiveDate)) ? undefined : previous;
}

export function previousCloseOf({ close }: Inputs, { share }: World): KnownClose | undefined {
  const lists = [share.closes, ...Object.values(share.otherCloses ?? {})];
  return close && closeBefore(close, lists.find((each) => each.includes(close)) ?? [], share);
}

/** A release is of this close, whatever the one before it becomes. */
export function closeReleaseId({ date, close }: KnownClose): string {
  return `close:${date}:${new Exact(close)}`;
}

export function doubtsAboutClose(inputs: Inputs, world: World): Doubt[] {
  const [{ close }, { settings }] = [inputs, world];
  const previous = previousCloseOf(inputs, world);
  if (close === undefined || previous === undefined) return [];
  const id = closeReleaseId(close);
  return doubtsAbout("closes", { close, previous }, settings.thresholds).map((doubt) => ({
    ...doubt,
    id,
  }));
}

/** The same question of a bidder's close, and of those of a package's other components. */
export function doubtsAboutOtherCloses({ otherCloses = [] }: Inputs, world: World): Doubt[] {
  return otherCloses.flatMap(({ isin, close }) =>
    doubtsAboutClose({ missing: [], close }, world).map((doubt) => ({
      ...doubt,
      id: `${isin}:${doubt.id}`,
      reason: `for ${isin}, ${doubt.reason}`,
    })),
  );
}

/**
 * An old file that was sent again looks just like a correction of the correction, so a person must
 * say.
 */
export function correctionUndone(
  action: Action,
  { close, snapshot, valuation, otherCloses = [] }: Inputs,
  { share }: World,
): Finding[] {
  const undone = unreleasedRestorations(action, [
    close,
    ...otherCloses.map((other) => other.close),
    snapshot,
    ...valuationDaysOf(valuation, draftOf(action)),
    ...settlementDaysOf(action, share),
  ]);
  if (undone.length === 0) return [];
  const reason = `${undone.map(({ what }) => what).join(", and ")}, which had been corrected`;
  const ofMargin = unreleasedRestorations(action, settlementDaysOf(action, share));
  const details = ofMargin.length > 0 ? { withholdsMargin: true as const } : {};
  return [
    { hold: hold("correction-undone", reason, details), releasedBy: undone.map(({ id }) => id) },
  ];
}

export function seriesOfWhichMarket(date: IsoDate | undefined, { unplaced }: World): Finding[] {
  if (date === undefined || !unplaced?.dates.includes(date)) return [];
  const reason = `the series of ${date} name no market, and ${unplaced.why}`;
  const nextStep = "Send them again with their market.";
  return [{ hold: hold("failed-checks", reason, { nextStep, decisions: [] }) }];
}
