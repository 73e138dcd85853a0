import type { ActionStatus, Decision, EventData } from "@exdate/schemas";
import type { Deployment } from "../deployment.ts";
import { SILLY } from "../operators.ts";
import type { Posted, Topics } from "../topics.ts";
import { eventOf, type Scenario, type TrueEvent } from "../truth.ts";

/**
 * The oracle has the truth and the topics. It reads no store, and calls none of the product's
 * logic.
 */
export interface Evidence {
  readonly scenario: Scenario;
  readonly topics: Topics;
  readonly deployment: Deployment;
}

export function timeOf(event: Pick<Posted, "time">): number {
  return Date.parse(event.time);
}

export function historyOf({ topics }: Evidence, actionId: string): Posted<"action-changed">[] {
  const lines = topics.all("action-changed").filter(({ data }) => data.actionId === actionId);
  return lines.sort((a, b) => a.data.sequence - b.data.sequence);
}

export function finalStatuses(evidence: Evidence): ActionStatus[] {
  const ids = new Set(evidence.topics.all("action-changed").map(({ data }) => data.actionId));
  return [...ids].map((id) => historyOf(evidence, id).at(-1).data.action);
}

/** The decisions that the workflow carried out, each with the instant at which it did. */
export function carriedOut({ topics }: Evidence, actionId?: string): (Decision & { at: number })[] {
  return topics
    .all("decision-answered")
    .filter(
      ({ data }) =>
        data.refusal === undefined && (actionId === undefined || data.actionId === actionId),
    )
    .map((answer) => ({
      ...topics.all("decided").find(({ id }) => id === answer.data.decisionId).data,
      at: timeOf(answer),
    }));
}

/** The silly decisions that were carried out on any action of the event. */
export function meddlingIn(evidence: Evidence, event: TrueEvent): Decision[] {
  return carriedOut(evidence).filter(
    ({ reason, actionId }) =>
      reason === SILLY &&
      eventOf(evidence.scenario, historyOf(evidence, actionId)[0].data.action.notice) === event,
  );
}

/** The highest version of each action's Final Notice, unless that was withdrawn. */
export function noticesInForce({ topics }: Evidence): EventData<"adjustment-published">[] {
  const all = topics.all("adjustment-published").map(({ data }) => data);
  const byVersion = all.sort((a, b) => a.finalNotice.version - b.finalNotice.version);
  const isWithdrawn = ({ actionId, finalNotice }): boolean =>
    topics
      .all("adjustment-withdrawn")
      .some(({ data }) => data.actionId === actionId && data.version === finalNotice.version);
  return [...new Map(byVersion.map((each) => [each.actionId, each])).values()].filter(
    (each) => !isWithdrawn(each),
  );
}

/** The workflow's handing of these results to the publisher. */
export function releaseOf(
  { topics }: Evidence,
  { actionId, finalNotice }: EventData<"adjustment-published">,
): Posted<"adjustment-computed"> | undefined {
  return topics
    .all("adjustment-computed")
    .find(
      ({ data }) =>
        data.approved &&
        data.actionId === actionId &&
        data.finalNotice.version === finalNotice.version,
    );
}

/** Whether this is the action's first Final Notice, or its first since one was withdrawn. */
export function isFirstOfItsDay(
  { topics }: Evidence,
  { actionId, finalNotice: { version } }: EventData<"adjustment-published">,
): boolean {
  const follows = ({ data }): boolean => data.actionId === actionId && data.version === version - 1;
  return version === 1 || topics.all("adjustment-withdrawn").some(follows);
}
