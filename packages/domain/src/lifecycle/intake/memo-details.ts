import { type Announcement, MemoDetails } from "@exdate/schemas";
import { isSameData } from "../../basics/same-data.ts";
import type { Correction } from "../record/action.ts";

/** An operator's details. Each lapses when the sources come to say something else on that point. */
export function standingDetails(details: Correction["details"], stated: Announcement): MemoDetails {
  if (details === undefined) return {};
  const fields = Object.entries(details.value) as [keyof MemoDetails, unknown][];
  return Object.fromEntries(
    fields.filter(
      ([field, value]) =>
        value !== undefined && isSameData(details.replacedValue[field], stated[field]),
    ),
  );
}

/** Those that stand, with `given` on top. */
export function withDetails(
  details: Correction["details"],
  given: MemoDetails,
  stated: Announcement,
): Correction["details"] {
  const value = { ...standingDetails(details, stated), ...given };
  return { value, replacedValue: MemoDetails.parse(stated) };
}
