import type { ActionStatus } from "@exdate/schemas";
import { cutOffFor, openDayBefore } from "../paris.ts";
import { DAY } from "../random.ts";
import { dayKey, eventOf } from "../truth.ts";
import { type Evidence, finalStatuses, historyOf, meddlingIn, noticesInForce } from "./evidence.ts";

/** The longest that a message about an event can take to be handled, with room to spare. */
const SLOWEST_NEWS = 4 * DAY;

/**
 * Once all is quiet, an action has ended, or names something that is really missing and has raised
 * an alert.
 */
export function* endsOrSaysWhy(evidence: Evidence): Iterable<string> {
  const { scenario, topics } = evidence;
  const statuses = finalStatuses(evidence);
  for (const status of statuses) {
    const { actionId, state, holds, waitingFor } = status;
    const version = noticesInForce(evidence).find((each) => each.actionId === actionId)?.finalNotice
      .version;
    if (version !== status.publishedVersion)
      yield `${actionId} shows version ${status.publishedVersion}`;
    // Two large reverse splits in one year leave no lot to adjust, and no desk can mend that.
    if (
      scenario.desk === "sensible" &&
      holds.some(({ reason }) => !reason.includes("would round to zero"))
    )
      yield `${actionId} is stuck: ${holds[0].reason}`;
    for (const awaited of waitingFor) {
      if (!isMissing(evidence, status, awaited, statuses))
        yield `${actionId} waits for ${awaited} in vain`;
    }
    if (state === "withdrawn" || state === "finalNoticePublished") continue;
    if (holds.length + waitingFor.length === 0)
      yield `${actionId} rests in ${state}, and does not say why`;
    if (!topics.all("alert-raised").some(({ data }) => data.actionId === actionId))
      yield `${actionId} raised no alert`;
  }
}

function isMissing(
  { scenario, topics }: Evidence,
  status: ActionStatus,
  awaited: string,
  all: ActionStatus[],
): boolean {
  const { isin, effectiveDate } = status;
  const lastCumDate = openDayBefore(effectiveDate);
  switch (awaited) {
    case "approval":
      return scenario.desk !== "sensible";
    case "cum-price":
    case "series":
      // A share keeps only its last few days of data that no action needs, so without a desk it may
      // have gone.
      return (
        scenario.desk !== "sensible" || scenario.days.get(dayKey(isin, lastCumDate)).feed === "lost"
      );
    case "earlier-action":
      return all.some(
        (other) =>
          other !== status &&
          other.effectiveDate === effectiveDate &&
          other.state !== "withdrawn" &&
          (other.publishedVersion === undefined || other.holds.length > 0),
      );
    case "settlement-prices": {
      const shares = [isin, status.announcement.terms.newIsin];
      const prices = topics
        .all("snapshot-taken")
        .find(({ data }) => shares.includes(data.isin) && data.date === effectiveDate);
      // Prices that came before the action knew of that day may have gone; and only the exchange
      // names a new ISIN.
      const known = historyOf({ topics } as Evidence, status.actionId).find(
        ({ data }) => data.action.effectiveDate === effectiveDate,
      );
      return prices === undefined || prices.postedAt < known.postedAt || prices.data.isin !== isin;
    }
    default:
      return false;
  }
}

/**
 * A sensible desk gets every event that stands adjusted, if its data exists; and none that was
 * called off in time.
 */
export function* everyEventGetsItsDue(evidence: Evidence): Iterable<string> {
  const { scenario } = evidence;
  for (const event of scenario.events) {
    if (meddlingIn(evidence, event).length > 0) continue;
    const own = finalStatuses(evidence).filter(({ notice }) => eventOf(scenario, notice) === event);
    if (event.withdrawnAt === undefined) {
      if (own.every(({ state }) => state === "withdrawn")) yield `${event.name} is lost`;
      continue;
    }
    for (const { actionId, effectiveDate, publishedVersion } of own) {
      const wasInTime =
        event.withdrawnAt + SLOWEST_NEWS <
        cutOffFor(effectiveDate ?? event.versions[0].effectiveDate);
      if (publishedVersion && wasInTime)
        yield `${actionId} adjusts ${event.name}, which was withdrawn`;
    }
  }
}

export function* historyIsWhole(evidence: Evidence): Iterable<string> {
  for (const { actionId } of finalStatuses(evidence)) {
    const history = historyOf(evidence, actionId).map(({ data }) => data);
    for (const [index, { sequence, previousState, action }] of history.entries()) {
      const before = history[index - 1]?.action.state ?? action.state;
      if (sequence !== index + 1) yield `${actionId} has no line ${index + 1}`;
      if ((previousState ?? action.state) !== before)
        yield `${actionId} jumps from ${before} at line ${sequence}`;
    }
  }
}

export function* eachDecisionIsAnsweredOnce({ topics }: Evidence): Iterable<string> {
  for (const { id } of topics.all("decided")) {
    const answers = topics.all("decision-answered").filter(({ data }) => data.decisionId === id);
    if (answers.length !== 1) yield `decision ${id} has ${answers.length} answers`;
  }
}
