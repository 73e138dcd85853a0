import { completeAnnouncement, describeTerms, Refusal, scheduleOf } from "@exdate/domain";
import type { Announcement, Reading } from "@exdate/schemas";
import type { AnnouncementReceipt } from "@exdate/schemas/api";
import type { Context } from "../settings.ts";
import { LISTINGS, ONLY } from "../tables.ts";

type Checked = Pick<AnnouncementReceipt, "complete" | "schedule" | "termsInWords" | "concerns">;

/**
 * What the workflow will make of a document, as far as the document and the reference data tell.
 */
export async function checkReading(context: Context, { kind, data }: Reading): Promise<Checked> {
  if (kind === "announced") return checkAnnouncement(context, data);
  const isHeld =
    kind === "advised" && (data.reason === "incomplete" || data.reason === "other-method");
  return { concerns: isHeld ? [data.detail] : [] };
}

export async function checkAnnouncement(
  { host, settings }: Context,
  announcement: Announcement,
): Promise<Checked> {
  const { holidays, cutOffMinutes } = settings;
  const listings = (await host.rows(announcement.isin).get(LISTINGS, ONLY))?.listings;
  try {
    const complete = completeAnnouncement(announcement, { listings, holidays });
    const schedule = scheduleOf(complete, { cutOffMinutes });
    const isLate = Date.parse(schedule.cutOffAt) <= host.clock.now();
    const concerns = isLate ? [`its cut-off, on ${complete.lastCumDate}, has passed`] : [];
    return {
      complete,
      schedule,
      termsInWords: describeTerms(complete.terms, complete.currency),
      concerns,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { terms, currency } = announcement;
    const concerns = error.problems.map(({ message }) => message);
    return { termsInWords: currency && describeTerms(terms, currency), concerns };
  }
}
