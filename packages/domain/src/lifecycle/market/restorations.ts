import { type Action, isApproved } from "../record/action.ts";
import type { KnownClose, KnownHistoryDay, KnownRates, KnownSnapshot } from "../record/share.ts";

type KnownDay = KnownClose | KnownSnapshot | KnownRates | KnownHistoryDay;

function restorationInWords(day: KnownDay): string {
  if ("curve" in day) return `the rates of ${day.date} went back to earlier ones`;
  if (!("id" in day)) return `the close of ${day.date} went back to ${day.close}`;
  return `the ${"close" in day ? "history" : "snapshot"} of ${day.date} went back to an earlier one`;
}

/** The days that went back to data that had been corrected, and that no operator has released. */
export function unreleasedRestorations(
  action: Action,
  days: readonly (KnownDay | undefined)[],
): { readonly id: string; readonly what: string }[] {
  return days.flatMap((day) => {
    if (day?.restoredAt === undefined) return [];
    const what = restorationInWords(day);
    const id = `restored:${what}:${day.restoredAt}`;
    return isApproved(action, "release", id) ? [] : { id, what };
  });
}
