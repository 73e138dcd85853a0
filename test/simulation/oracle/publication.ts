import type { EventData } from "@exdate/schemas";
import { cutOffFor, midnightOf } from "../paris.ts";
import { eventOf } from "../truth.ts";
import {
  carriedOut,
  type Evidence,
  historyOf,
  isFirstOfItsDay,
  meddlingIn,
  noticesInForce,
  releaseOf,
  timeOf,
} from "./evidence.ts";

export function* oneNoticeAVersion({ topics }: Evidence): Iterable<string> {
  const versions = new Map<string, number[]>();
  for (const { data } of topics.all("adjustment-published")) {
    versions.set(data.actionId, [...(versions.get(data.actionId) ?? []), data.finalNotice.version]);
  }
  for (const [actionId, all] of versions) {
    if (all.sort((a, b) => a - b).some((version, index) => version !== index + 1))
      yield `${actionId} has ${all}`;
  }
}

export function* neverAdjustedTwice(evidence: Evidence): Iterable<string> {
  const { scenario } = evidence;
  for (const event of scenario.events) {
    const actions = noticesInForce(evidence).filter(
      ({ finalNotice }) => eventOf(scenario, finalNotice.notice) === event,
    );
    // An operator who declares two actions distinct has the last word.
    const isOverruled = meddlingIn(evidence, event).some(({ kind }) => kind === "release");
    if (actions.length > 1 && !isOverruled)
      yield `${event.name} by ${actions.map(({ actionId }) => actionId)}`;
  }
}

export function* purgedBeforePublication(evidence: Evidence): Iterable<string> {
  const { topics } = evidence;
  for (const { id, time, data } of topics.all("adjustment-published")) {
    const isOwn = (event: { data: { requestId: string } }): boolean =>
      event.data.requestId === data.requestId;
    const confirmation = topics.all("purge-confirmed").find(isOwn);
    const request = topics.all("cancellation-requested").find(isOwn);
    if (!(confirmation?.postedAt <= Date.parse(time)))
      yield `${id} came before its purge was confirmed`;
    if (Date.parse(request?.data.closedFrom) !== cutOffFor(data.finalNotice.effectiveDate)) {
      yield `${id} rests on the purge of another day`;
    }
    if (timeOf(topics.all("closure-lifted").find(isOwn) ?? { time }) < Date.parse(time))
      yield `${id} rests on a closure that was lifted`;

    const requestIds = [data.requestId, ...(data.earlierRequestIds ?? [])];
    const purged = topics
      .all("purge-confirmed")
      .filter((each) => requestIds.includes(each.data.requestId))
      .flatMap((each) => each.data.contracts);
    for (const contract of data.finalNotice.cancelOrdersIn)
      if (!purged.includes(contract)) yield `${id} never purged ${contract}`;
  }
}

export function* purgedOnTime(evidence: Evidence): Iterable<string> {
  for (const request of evidence.topics.all("cancellation-requested")) {
    const { actionId, closedFrom, reopensAt } = request.data;
    const history = historyOf(evidence, actionId);
    const isItsDay = ({ effectiveDate }): boolean =>
      cutOffFor(effectiveDate) === Date.parse(closedFrom) &&
      midnightOf(effectiveDate) === Date.parse(reopensAt);
    if (!eventOf(evidence.scenario, history[0].data.action.notice).versions.some(isItsDay)) {
      yield `${request.id} closes from ${closedFrom} to ${reopensAt}, which fits no date of its event`;
    }
    if (timeOf(request) < Date.parse(closedFrom)) yield `${request.id} came before its cut-off`;

    const known = history.find(({ data }) => data.action.schedule?.cutOffAt === closedFrom);
    const isReleased = carriedOut(evidence, actionId).some(
      ({ kind, at }) => kind === "release" && at <= timeOf(request),
    );
    if (timeOf(known) > Date.parse(closedFrom) && !isReleased)
      yield `${request.id} was late, and nobody released it`;
  }
}

export function* approvedWhereNeeded(evidence: Evidence): Iterable<string> {
  const { scenario, topics } = evidence;
  const approvals = (actionId: string, from: number, until: number): string[] =>
    carriedOut(evidence, actionId)
      .filter(({ kind, at }) => kind === "approve" && from <= at && at <= until)
      .map(({ by }) => by);

  for (const request of scenario.settings.approveAnnouncements
    ? topics.all("cancellation-requested")
    : []) {
    const { actionId, requestId } = request.data;
    const { sources } = historyOf(evidence, actionId).find(
      ({ data }) => data.action.requestId === requestId,
    ).data.action;
    const isIndependent = (approver: string): boolean => sources.some(({ by }) => by !== approver);
    if (!approvals(actionId, 0, timeOf(request)).some(isIndependent))
      yield `${request.id} had no second pair of eyes`;
  }

  for (const { id, data } of topics.all("adjustment-published")) {
    const { version, inputsHash } = data.finalNotice;
    if (isFirstOfItsDay(evidence, data) && !scenario.settings.approvePublication) continue;
    const drafts = topics
      .all("adjustment-computed")
      .filter(
        ({ data: { finalNotice } }) =>
          finalNotice.version === version && finalNotice.inputsHash === inputsHash,
      );
    const release = releaseOf(evidence, data);
    const approvers = release
      ? approvals(data.actionId, Math.min(...drafts.map(timeOf)), timeOf(release))
      : [];
    const authors = authorsOfNewFigures(evidence, data);
    if (approvers.every((by) => authors.includes(by)))
      yield `${id}: approved by [${approvers}], made by [${authors}]`;
  }
}

/**
 * Who sent the price and the series that no earlier version had, where just one person can have.
 */
function authorsOfNewFigures(
  evidence: Evidence,
  { actionId, finalNotice }: EventData<"adjustment-published">,
): string[] {
  const { topics } = evidence;
  const before = isFirstOfItsDay(evidence, { actionId, finalNotice })
    ? undefined
    : topics
        .all("adjustment-published")
        .find(
          ({ data }) =>
            data.actionId === actionId && data.finalNotice.version === finalNotice.version - 1,
        )?.data.finalNotice;
  const futureOf = (inputs): string =>
    inputs?.series.find(({ contract }) => contract === "FUT")?.settlementPrice;
  const isNew = (figure: string, now: string, was: string): boolean =>
    +figure === +now && +now !== +was;
  const senders = [
    topics
      .all("close-reported")
      .filter(({ data }) => isNew(data.close, finalNotice.cumPrice, before?.cumPrice)),
    topics
      .all("snapshot-taken")
      .filter(({ data }) =>
        isNew(futureOf(data), futureOf(finalNotice.inputs), futureOf(before?.inputs)),
      ),
  ].flatMap((events) => (events.length === 1 ? (events[0].author ?? []) : []));
  const correctors = carriedOut(evidence, actionId).filter(
    (each) =>
      before &&
      each.kind === "correct" &&
      isNew(each.cumPrice, finalNotice.cumPrice, before.cumPrice),
  );
  return [...senders, ...correctors.map(({ by }) => by)];
}

export function* withdrawnByTwo(evidence: Evidence): Iterable<string> {
  for (const withdrawal of evidence.topics.all("adjustment-called-off")) {
    const decisions = carriedOut(evidence, withdrawal.data.actionId).filter(
      ({ at }) => at <= timeOf(withdrawal),
    );
    if (!decisions.some(({ kind, at }) => kind === "approve" && at === timeOf(withdrawal)))
      yield `${withdrawal.id} was not approved`;
  }
}
