import { type Action, isApproved } from "../record/action.ts";
import type { KnownClose, KnownSnapshot } from "../record/share.ts";

/** The days that went back to data that had been corrected, and that no operator has released. */
export function unreleasedRestorations(
  action: Action,
  days: readonly (KnownClose | KnownSnapshot | undefined)[],
): { readonly id: string; readonly what: string }[] {
  return days.flatMap((day) => {
    if (day?.restoredAt === undefined) return [];
    const what =
      "close" in day
        ? `the close of ${day.date} went back to ${day.close}`
        : `the snapshot of ${day.date} went back to an earlier one`;
    const id = `restored:${what}:${day.restoredAt}`;
    return isApproved(action, "release", id) ? [] : { id, what };
  });
}
