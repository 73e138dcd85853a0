import type { Dividend, FinalNotice, Position, Series } from "@exdate/schemas";
import type * as v1 from "@exdate/schemas/version-1";
import { Refusal } from "./basics/refusal.ts";
import * as payments from "./settlement/payments.ts";
import * as v2 from "./version-2.ts";

// The functions of `exdate/domain` with the types that release 0.1.0 gave them. Records of version
// 1 lead to records of version 1, which is all that each cast here says.

/** Checks an announcement, and fills in what it leaves to the calendar and to the listings. */
export const completeAnnouncement = v2.completeAnnouncement as (
  announcement: v1.Announcement,
  options?: Parameters<typeof v2.completeAnnouncement>[1],
) => v1.CompleteAnnouncement;

/**
 * Computes a Final Notice in format 1. Throws a `Refusal` where the inputs allow no sound result,
 * or only one that a reader of that format would get wrong.
 */
export function adjust(inputs: v1.AdjustmentInputs, version = 1): v1.FinalNotice {
  const notice = v2.adjust(inputs, version);
  if (notice.format === 1) return notice as v1.FinalNotice;
  throw new Refusal(
    `the results of ${notice.notice} are more than new strikes, lots and prices, so they need ` +
      "format 2; compute them with v2.adjust",
  );
}

/** What a second action on the same share and day starts from. */
export const followOnInputs = v2.followOnInputs as (
  first: v1.FinalNotice,
  all: { readonly series: readonly v1.Series[]; readonly dividends: readonly Dividend[] },
) => Pick<v1.AdjustmentInputs, "cumPrice" | "series" | "dividends">;

/** What each account receives or pays for the rounding of its options' lots. */
export const equalisationPayments = payments.equalisationPayments as (
  notice: FinalNotice,
  positions: readonly Position[],
) => v1.Payments;

/** The effective date's margin on futures held overnight. */
export const variationMargin = payments.variationMargin as (
  notice: FinalNotice,
  positions: readonly Position[],
  effectiveDateSeries: readonly Series[],
) => v1.Payments;
