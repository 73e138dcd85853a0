import { checkedEvent } from "@exdate/client/checked-event";
import { eventsMentioning } from "@exdate/client/mentions";
import { Refusal, whyInapplicable } from "@exdate/domain";
import { type Bus, claimedClock, publish, type Runtime, topicsOf } from "@exdate/runtime";
import {
  type ActionStatus,
  Amount,
  type Decision,
  type DecisionAnswer,
  type DecisionKind,
  type ExdateEvent,
  PositiveAmount,
  Terms,
} from "@exdate/schemas";
import { holdsReleased } from "@exdate/schemas/holds";
import { findAction } from "../../engine/actions.ts";
import { RUN_AGAIN, SOURCE, withRuntime } from "../../engine/connect.ts";
import { amountFlag } from "../../inputs/flag-values.ts";
import { readJsonFile } from "../../inputs/json-file.ts";
import { type DetailFlags, detailsOf } from "../../inputs/memo-details.ts";
import type { OperatorFlags } from "../../options/operator.ts";
import { print } from "../../terminal/output.ts";
import { acceptanceText, standingOf } from "../../terminal/status-text.ts";

export interface DecideFlags extends OperatorFlags, DetailFlags {
  readonly holds?: string[];
  readonly source?: string;
  readonly actions?: string[];
  readonly cumPrice?: string;
  readonly terms?: string;
  readonly amount?: string;
  readonly evenAfterOpen?: boolean;
  readonly fingerprint?: string;
}

/**
 * These accept whatever waits. One that is read hours later must not accept something that came
 * meanwhile.
 */
const ACCEPTING: readonly DecisionKind[] = ["approve", "release"];

export function decide(name: string, kind: DecisionKind, flags: DecideFlags): Promise<void> {
  return withRuntime(flags, async (runtime) => {
    const action = await findAction(runtime, name);
    const decision = await decisionOf(runtime, action, kind, flags);
    const event = checkedEvent("decided", decision, { source: SOURCE, author: flags.by });
    const subject = `${kind} on ${action.notice} (${action.actionId})`;
    const accepted = acceptedBy(decision, action);

    if ((await claimedClock(runtime.store)) === "replay") {
      // No answer will come until the next run, so say now what can be known now.
      const refusal = whyInapplicable(decision, action);
      if (refusal !== undefined) throw new Refusal(`${subject} is refused: ${refusal}`);
      await publish(runtime.bus, [event]);
      return print([...accepted, `Stored: ${subject}. ${RUN_AGAIN}`].join("\n"));
    }

    const answer = await answerTo(runtime.bus, event, flags.timeout);
    if (answer?.refusal !== undefined)
      throw new Refusal(`${subject} is refused: ${answer.refusal}`);
    for (const line of accepted) print(line);
    if (answer === undefined) {
      throw new Refusal(
        `no service answered within ${flags.timeout} s. The decision is stored, and will be applied at the workflow's next start; \`exdate status ${action.actionId}\` will show the outcome`,
      );
    }
    print(`Done: ${subject}.\n${standingOf(await findAction(runtime, action.actionId))}`);
  });
}

/** A release that names no hold accepts them all, so the operator is told of each. */
function acceptedBy(decision: Decision, action: ActionStatus): string[] {
  const { holds, proposal } = action;
  const approvesRelease = decision.kind === "approve" && proposal?.decision === "release";
  if (decision.kind !== "release" && !approvesRelease) return [];
  const names = decision.kind === "release" ? decision.holds : proposal?.holds;
  return holdsReleased(holds, names).map(acceptanceText);
}

/**
 * The command has checked that the flags fit the kind, and the event's schema checks their values.
 */
async function decisionOf(
  runtime: Runtime,
  action: ActionStatus,
  kind: DecisionKind,
  flags: DecideFlags,
): Promise<Decision> {
  const { by, reason, holds, source, evenAfterOpen } = flags;
  const ordered =
    flags.actions && (await Promise.all(flags.actions.map((name) => findAction(runtime, name))));
  const expected = { schema: Terms, what: "an action's terms", limitInMegabytes: 1 };
  return {
    kind,
    isin: action.isin,
    actionId: action.actionId,
    by,
    reason,
    fingerprint: flags.fingerprint ?? (ACCEPTING.includes(kind) ? action.fingerprint : undefined),
    holds,
    source,
    actions: ordered?.map(({ actionId }) => actionId),
    cumPrice: amountFlag("--cum-price", flags.cumPrice, PositiveAmount),
    terms: flags.terms === undefined ? undefined : await readJsonFile(flags.terms, expected),
    details: await detailsOf(flags),
    amount: amountFlag("--amount", flags.amount, Amount),
    evenAfterOpen,
  } as Decision;
}

/** Sends the decision. Its id is new, so its answer lies past the topic's present end. */
async function answerTo(
  bus: Bus,
  event: ExdateEvent<"decided">,
  seconds: number,
): Promise<DecisionAnswer | undefined> {
  const names = ["decision-answered"] as const;
  const after = await bus.mark(topicsOf(names));
  await publish(bus, [event]);
  const followUntil = AbortSignal.timeout(seconds * 1000);
  for await (const { data } of eventsMentioning(bus, names, event.id, { after, followUntil })) {
    if (data.decisionId === event.id) return data;
  }
  return undefined;
}
