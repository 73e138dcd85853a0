import { fingerprint } from "@exdate/domain";
import type { Clock } from "@exdate/runtime";
import type { ActionSummary } from "@exdate/schemas/api";
import ical, { ICalEventStatus, ICalEventTransparency } from "ical-generator";

const REFRESH_SECONDS = 900;
const CUT_OFF_SHOWN_MS = 15 * 60_000;

/**
 * Two entries an action: its cut-off, and its effective date. They keep their ids, so a new date
 * moves them.
 */
export function calendarOf(actions: readonly ActionSummary[], clock: Clock): string {
  const name = clock.kind === "live" ? "Corporate actions" : "Corporate actions (rehearsal)";
  const calendar = ical({
    name,
    prodId: { company: "exdate", product: "exdate" },
    ttl: REFRESH_SECONDS,
  });
  for (const action of actions) {
    const {
      actionId,
      isin,
      notice,
      company = isin,
      termsInWords,
      contracts,
      effectiveDate,
      schedule,
    } = action;
    if (effectiveDate === undefined) continue;
    const id = fingerprint(actionId).slice(0, 32);
    const shared = {
      description: [termsInWords, `Notice ${notice}`, isin, contracts.join(", ")]
        .filter(Boolean)
        .join("\n"),
      sequence: action.sequence,
      stamp: new Date(action.changedAt),
      status: statusOf(action),
      transparency: ICalEventTransparency.TRANSPARENT,
    };
    const summary = `Ex-date: ${company}`;
    calendar.createEvent({
      ...shared,
      id: `${id}-ex-date@exdate`,
      summary,
      start: new Date(effectiveDate),
      allDay: true,
    });
    if (schedule === undefined) continue;
    const start = new Date(schedule.cutOffAt);
    const end = new Date(start.getTime() + CUT_OFF_SHOWN_MS);
    calendar.createEvent({
      ...shared,
      id: `${id}-cut-off@exdate`,
      summary: `Orders cancelled: ${company}`,
      start,
      end,
    });
  }
  // RFC 5545 ends every line, the last one too.
  return `${calendar.toString()}\r\n`;
}

function statusOf({ state, held }: ActionSummary): ICalEventStatus {
  if (state === "withdrawn") return ICalEventStatus.CANCELLED;
  return held || state === "announced" ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED;
}
