import type { Arrival, Grounds } from "@exdate/schemas";
import { paymentsUnder } from "../calculation/methods.ts";
import type { Calculated } from "../checks/check.ts";
import { checksMade, type Doubt } from "../checks/checks.ts";
import { closeReleaseId, doubtsAboutClose, previousCloseOf } from "./holds/market-data.ts";
import type { Daily } from "./record/share.ts";
import type { Situation } from "./situation.ts";

/** For an approver: who sent the inputs, what the checks made of them, and what would be paid. */
export function groundsOf(
  calculated: Calculated,
  doubts: readonly Doubt[],
  { inputs, world }: Situation,
): Grounds {
  const { close, snapshot } = inputs;
  const { thresholds } = world.settings;
  const previous = previousCloseOf(inputs, world);
  const ofClose = checksMade(
    "closes",
    doubtsAboutClose(inputs, world),
    thresholds,
    () => !!previous,
  );
  const ofDay = checksMade(
    "lastCumDay",
    doubts,
    thresholds,
    (check) => check.appliesTo?.(calculated) ?? true,
  );
  return {
    close: close && arrivalOf(close),
    previousClose: previous && { date: previous.date, close: previous.close },
    snapshot: snapshot && arrivalOf(snapshot),
    checks: [
      // The close before may yet be corrected, so that this one fails and is then released.
      ...ofClose.map((made) => ({ ...made, releaseId: close && closeReleaseId(close) })),
      ...ofDay,
    ],
    payments: paymentsUnder(calculated.notice, calculated.positions),
  };
}

function arrivalOf({ date, sentAt: at, by }: Daily): Arrival {
  return { date, at, by };
}
