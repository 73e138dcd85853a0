import {
  type Action,
  type Basis,
  draftOf,
  type Effect,
  missedCutOff,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type { Dossier } from "./dossier.ts";
import { raise } from "./history.ts";
import { sendEqualisation } from "./payments.ts";
import { compute, resultsOf, sendResults } from "./results.ts";
import { RESULTS, resultsKey } from "./tables.ts";

/** Does what the machine named, and returns the action with a record of it. */
export async function carryOut(
  effect: Effect,
  action: Action,
  basis: Basis | undefined,
  dossier: Dossier,
): Promise<Action> {
  const { tx } = dossier;
  switch (effect) {
    case "requestCancellation": {
      const requested = {
        ...action,
        purge: { requestId: `${action.id}/r${action.revision}`, attempt: 1, isConfirmed: false },
      };
      sendCancellationRequest(requested, tx);
      const message = missedCutOff(action, tx.now);
      if (message !== undefined)
        raise(action, `late-cut-off/${action.revision}`, { kind: "late-cut-off", message }, tx);
      return requested;
    }
    case "liftClosure": {
      const { requestId } = required(action.purge, "a closure");
      tx.send("closure-lifted", `${requestId}/lifted`, {
        isin: action.isin,
        actionId: action.id,
        requestId,
      });
      tx.delete(RESULTS, resultsKey(action.id, 1));
      return { ...action, purge: undefined, attempt: undefined };
    }
    case "compute":
      return { ...action, attempt: await compute(action, required(basis, "inputs"), dossier) };
    case "releaseResults": {
      const results = required(draftOf(action), "results");
      const { finalNotice } = await resultsOf(action.id, results, tx);
      sendResults(action, finalNotice, { approved: true }, tx);
      return { ...action, withPublisher: results };
    }
    case "sendPayments": {
      const published = required(action.withPublisher, "released results");
      if (action.published !== undefined)
        tx.delete(RESULTS, resultsKey(action.id, action.published.version));
      await sendEqualisation(action, published, tx);
      return { ...action, withPublisher: undefined, published };
    }
  }
}

export function sendCancellationRequest(
  action: Action,
  tx: Transaction,
  evenAfterOpen?: boolean,
): void {
  const { requestId, attempt } = required(action.purge, "a request");
  const { notice, terms, effectiveDate, cancelOrdersIn } = required(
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
    contracts: cancelOrdersIn,
    reason: `Corporate action ${notice}: ${terms.type.replace("-", " ")}, effective ${effectiveDate}`,
    closedFrom: cutOffAt,
    reopensAt,
    tradingOpensAt,
    evenAfterOpen,
  });
}

/** The machine's guards make sure of these. */
function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`the lifecycle called for an effect without ${what}`);
  return value;
}
