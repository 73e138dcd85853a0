import {
  type Action,
  contractsToPurge,
  draftOf,
  type Effect,
  missedCutOff,
  type Situation,
  withChangeAdopted,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type { Decision } from "@exdate/schemas";
import { raiseAndKeep } from "./history.ts";
import type { OpenShare } from "./open-share.ts";
import { linkPackage, unlinkPackage } from "./package-links.ts";
import { reversePayments, sendMemberResults, settleMargin } from "./payments.ts";
import { compute, resultsOf, sendResults } from "./results.ts";
import { RESULTS, resultsKey } from "./tables.ts";

/** The move that an effect belongs to. */
interface Step {
  readonly share: OpenShare;
  /** As it was before the move. */
  readonly situation: Situation;
  /** Given where an operator's decision made the move. */
  readonly decision?: Decision;
}

/** What each of the machine's effects does. Each returns the action with a record of it. */
export const EFFECTS: Record<Effect, (action: Action, step: Step) => Action | Promise<Action>> = {
  adoptChange: (action, { situation, decision }) =>
    withChangeAdopted(action, situation.change, decision?.by),

  noteReadiness(action, { share }) {
    const cutOffAt = action.schedule?.cutOffAt;
    return share.tx.now < Date.parse(cutOffAt ?? "") ? { ...action, readyFor: cutOffAt } : action;
  },

  forgetReadiness: (action) => ({ ...action, readyFor: undefined }),

  async requestCancellation(action, { share: { tx } }) {
    const message = missedCutOff(action, tx.now);
    if (message !== undefined)
      await raiseAndKeep(
        action,
        `late-cut-off/${action.revision}`,
        { kind: "late-cut-off", message },
        tx,
      );
    const further = action.purge && {
      contracts: contractsToPurge(action, draftOf(action)),
      earlierRequestIds: requestIdsOf(action),
    };
    // A corrected price may close the contracts for good, with no new revision of the announcement.
    const ofRevision = `${action.id}/r${action.revision}`;
    const isTaken = further?.earlierRequestIds.includes(ofRevision);
    const requestId = isTaken ? `${ofRevision}/v${draftOf(action)?.version}` : ofRevision;
    const purge = { requestId, attempt: 1, ...further };
    return sendCancellationRequest({ ...action, purge }, tx);
  },

  retryCancellation(action, { share, decision }) {
    const { failure: _failure, ...purge } = required(action.purge, "a request");
    const evenAfterOpen = decision?.kind === "retry-purge" ? decision.evenAfterOpen : undefined;
    return sendCancellationRequest(
      { ...action, purge: { ...purge, attempt: purge.attempt + 1 } },
      share.tx,
      evenAfterOpen,
    );
  },

  liftClosure(action, { share: { tx } }) {
    for (const requestId of requestIdsOf(action)) {
      tx.send("closure-lifted", `${requestId}/lifted`, {
        isin: action.isin,
        actionId: action.id,
        requestId,
      });
    }
    const draft = draftOf(action);
    if (draft !== undefined) tx.delete(RESULTS, resultsKey(action.id, draft.version));
    return { ...action, purge: undefined, attempt: undefined };
  },

  async compute(action, { share, situation }) {
    return {
      ...action,
      attempt: await compute(action, required(situation.inputs.basis, "inputs"), share, situation),
    };
  },

  async sendToPublisher(action, { share: { tx } }) {
    const results = required(draftOf(action), "results");
    const { finalNotice } = await resultsOf(action.id, results, tx);
    sendResults(action, finalNotice, { approved: true }, tx);
    return { ...action, withPublisher: results };
  },

  async sendPayments(action, { share }) {
    const { tx } = share;
    const published = required(action.withPublisher, "results with the publisher");
    if (action.published !== undefined)
      tx.delete(RESULTS, resultsKey(action.id, action.published.version));
    const recorded = { ...action, withPublisher: undefined, published };
    linkPackage(recorded, (await resultsOf(action.id, published, tx)).finalNotice, share);
    return sendMemberResults(recorded, published, share);
  },

  settleMargin: (action, { share, situation }) => settleMargin(action, situation.world, share),

  withdrawNotice(action, { share, situation }) {
    const { tx } = share;
    const published = required(action.published, "a Final Notice");
    const { version, basis } = published;
    const { notice, effectiveDate } = basis.announcement;
    const { change, action: before } = situation;
    tx.send("adjustment-called-off", `${action.id}/v${version}/called-off`, {
      isin: action.isin,
      actionId: action.id,
      requestIds: requestIdsOf(action),
      notice,
      version,
      effectiveDate,
      movedTo:
        change?.event === "purgeMoved" && !before.proposal?.decision
          ? change.resolved?.announcement.effectiveDate
          : undefined,
    });
    tx.delete(RESULTS, resultsKey(action.id, version));
    unlinkPackage(action, version, share);
    return {
      ...reversePayments(action, published, share),
      published: undefined,
      margin: undefined,
      withdrawnVersion: version,
    };
  },
};

function requestIdsOf(action: Action): string[] {
  const { requestId, earlierRequestIds = [] } = required(action.purge, "a request");
  return [...earlierRequestIds, requestId];
}

function sendCancellationRequest(action: Action, tx: Transaction, evenAfterOpen?: boolean): Action {
  const { requestId, attempt, contracts } = required(action.purge, "a request");
  const { notice, market, terms, effectiveDate, cancelOrdersIn } = required(
    action.announcement,
    "an announcement",
  );
  const { cutOffAt, reopensAt, tradingOpensAt } = required(action.schedule, "a schedule");
  tx.send("cancellation-requested", `${requestId}/attempt/${attempt}`, {
    isin: action.isin,
    requestId,
    actionId: action.id,
    revision: action.revision,
    attempt,
    contracts: [...(contracts ?? cancelOrdersIn)],
    market,
    reason: `Corporate action ${notice}: ${terms.type.replace("-", " ")}, effective ${effectiveDate}`,
    closedFrom: cutOffAt,
    reopensAt,
    tradingOpensAt,
    evenAfterOpen,
  });
  return action;
}

/** The machine calls an effect only in a phase that has these. */
function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`the lifecycle called for an effect without ${what}`);
  return value;
}
