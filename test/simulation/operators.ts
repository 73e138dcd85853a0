import { isEvent } from "@exdate/runtime";
import {
  type ActionStatus,
  type Decision,
  DecisionKind,
  type Hold,
  type Source,
} from "@exdate/schemas";
import { inventTerms } from "./corporate-events.ts";
import type { Site } from "./deployment.ts";
import type { Market } from "./market.ts";
import { openDayBefore } from "./paris.ts";
import { DAY, HOUR, MINUTE } from "./random.ts";
import { dayKey, eventOf, type Input, PEOPLE, type Scenario, type TrueEvent } from "./truth.ts";

export const SILLY = "on a whim";
/** After so many looks at one action the desk gives up, and the oracle finds the action stuck. */
const MAX_VISITS = 80;

type Choice = Partial<Decision> & Pick<Decision, "kind">;

/** The operators. They see the lifecycle topic, know what really happened, and take their time. */
export function staffDesk(
  scenario: Scenario,
  { random, agenda, topics }: Site,
  market: Market,
  send: (input: Input) => void,
): void {
  const latest = new Map<string, { sequence: number; action: ActionStatus }>();
  const visits = new Map<string, number>();
  const expected = new Set<string>();
  const statusOf = (actionId: string): ActionStatus | undefined => latest.get(actionId)?.action;
  const truthOf = ({ notice }: ActionStatus): TrueEvent => eventOf(scenario, notice);
  const isWithdrawn = (status: ActionStatus): boolean =>
    truthOf(status).withdrawnAt <= agenda.now();

  function decide(status: ActionStatus, choice: Choice, reason = "checked"): void {
    const { isin, actionId, fingerprint } = statusOf(choice.actionId ?? status.actionId);
    const atHand = random.pick(PEOPLE);
    // Everyone on the desk may have had a hand in it, and then an outsider must approve.
    const by = visits.get(status.actionId) > MAX_VISITS / 2 ? "head-of-operations" : atHand;
    const data = { isin, actionId, fingerprint, by, reason, ...choice } as Decision;
    send({ at: agenda.now(), name: "decided", data });
    // If a decision on another action is refused, nothing else would bring the desk back to this one.
    if (actionId !== status.actionId) comeBack(status.actionId);
  }

  function comeBack(actionId: string): void {
    if (expected.has(actionId) || visits.get(actionId) >= MAX_VISITS) return;
    expected.add(actionId);
    visits.set(actionId, (visits.get(actionId) ?? 0) + 1);
    agenda.at(agenda.now() + MINUTE + random.delay(2 * DAY), () => {
      expected.delete(actionId);
      visit(statusOf(actionId));
    });
  }

  function visit(status: ActionStatus): void {
    const rank = ({ code, check }: Hold): number => {
      if (code === "change-proposed" && status.proposal.decision) return 0;
      return code === "failed-checks" ? 1 : code === "late" ? 4 : check ? 2 : 3;
    };
    const [hold] = status.holds.toSorted((a, b) => rank(a) - rank(b));
    const choice = hold
      ? remedy(hold, status)
      : status.waitingFor.includes("approval")
        ? "approve"
        : undefined;
    if (choice === "later") comeBack(status.actionId);
    else if (choice !== undefined)
      decide(status, typeof choice === "string" ? { kind: choice } : choice);
    else askForData(status);
  }

  function askForData({ isin, effectiveDate, waitingFor }: ActionStatus): void {
    const day = effectiveDate && scenario.days.get(dayKey(isin, openDayBefore(effectiveDate)));
    if (!day || day.feed === "lost") return;
    if (waitingFor.includes("cum-price")) market.sendClose(day);
    if (waitingFor.includes("series")) market.sendSnapshot(day);
  }

  /**
   * The desk never releases a doubt about the data itself: it asks the feeds for that day again.
   */
  function askAgain(hold: Hold, status: ActionStatus): "later" {
    const { isin, effectiveDate } = status;
    const isOfMargin = hold.reason.includes(` on ${effectiveDate}`);
    const date = isOfMargin ? effectiveDate : openDayBefore(effectiveDate);
    for (const share of [isin, ...truthOf(status).newIsins]) {
      const day = scenario.days.get(dayKey(share, date));
      if (day?.closes.length > 0 && !isOfMargin) market.sendClose(day);
      if (day?.snapshots.length > 0) market.sendSnapshot(day);
    }
    return "later";
  }

  /** Undefined where the right thing is to wait for a message that is on its way. */
  function remedy(hold: Hold, status: ActionStatus): Choice | DecisionKind | "later" | undefined {
    const event = truthOf(status);
    const others = (hold.otherActions ?? []).map(statusOf);
    if (others.includes(undefined)) return "later";
    switch (hold.code) {
      case "conflicting-sources":
        return { kind: "choose-source", source: bestOf(status.sources, event).id };
      case "possible-duplicate":
        return settleTwins(status, others);
      case "same-day":
        return { kind: "order", actions: inOrder([status, ...others]) };
      case "ordinary-dividend-unknown":
        return {
          kind: "declare-ordinary-dividend",
          amount: event.versions[0].terms.ordinary ?? "0",
        };
      case "late":
        if (isWithdrawn(status)) return "withdraw";
        return status.effectiveDate === event.versions.at(-1).effectiveDate ? "release" : undefined;
      case "incomplete":
        return isWithdrawn(status) ? "withdraw" : undefined;
      case "failed-checks":
        // A custodian's date does not confirm an offer, and the exchange's word is on its way.
        return hold.check === "conditional" ? undefined : askAgain(hold, status);
      case "price-jump": {
        // The previous close may be the wrong one, or an adjustment may lie between the two.
        const { closes } = scenario.days.get(
          dayKey(status.isin, openDayBefore(status.effectiveDate)),
        );
        const isFaulty = closes.some(
          ({ data, fault }) => fault && hold.reason.includes(`${data.date}, ${data.close}`),
        );
        return isFaulty ? "later" : { kind: "release", holds: ["price-jump"] };
      }
      case "change-proposed":
        return hold.decisions.includes("approve") ? "approve" : "reject";
      default:
        return undefined;
    }
  }

  function settleTwins(
    status: ActionStatus,
    others: readonly ActionStatus[],
  ): Choice | DecisionKind {
    if (isWithdrawn(status)) return "withdraw";
    const event = truthOf(status);
    const twins = others.filter((other) => truthOf(other) === event && other.state !== "withdrawn");
    if (twins.length === 0) return "release";
    const weight = ({ sources }: ActionStatus): number => weightOf(bestOf(sources, event), event);
    const [lightest] = [status, ...twins].sort(
      (a, b) => weight(a) - weight(b) || (a.actionId < b.actionId ? -1 : 1),
    );
    return { kind: "withdraw", actionId: lightest.actionId };
  }

  function releasedAt(actionId: string): number {
    const released = topics
      .all("adjustment-computed")
      .find(({ data }) => data.actionId === actionId && data.approved);
    return released ? Date.parse(released.time) : Infinity;
  }

  function inOrder(actions: readonly ActionStatus[]): string[] {
    const ids = random.shuffled(actions.map(({ actionId }) => actionId));
    return ids.sort((a, b) => releasedAt(a) - releasedAt(b) || 0);
  }

  function meddle(status: ActionStatus): void {
    const kind = random.pick(DecisionKind.options);
    const terms = inventTerms(random, truthOf(status).versions[0].terms);
    const details = {
      "choose-source": { source: random.pick(status.sources).id },
      order: { actions: random.shuffled([status.actionId, random.pick([...latest.keys()])]) },
      correct: random.pick([{ cumPrice: random.amount(38, 42) }, { terms }, {}]),
      "declare-ordinary-dividend": { amount: random.amount(0, 1) },
    };
    // With no fingerprint, it lands on whatever the action has become.
    decide(status, { kind, fingerprint: undefined, ...details[kind] }, SILLY);
  }

  topics.watch((event) => {
    if (isEvent(event, "decision-answered") && latest.has(event.data.actionId))
      comeBack(event.data.actionId);
    if (!isEvent(event, "action-changed")) return;
    const { actionId, sequence, action } = event.data;
    if (latest.get(actionId)?.sequence > sequence) return;
    latest.set(actionId, event.data);
    const needsDesk = action.waitingFor.some((each) =>
      ["approval", "cum-price", "series"].includes(each),
    );
    if (needsDesk || action.holds.length > 0) comeBack(actionId);
    if (scenario.desk === "silly" && sequence < 25 && random.chance(0.6)) {
      agenda.at(agenda.now() + random.delay(6 * HOUR), () => meddle(statusOf(actionId)));
    }
  });
}

/** The later version outweighs the earlier, and the exchange the custodian. */
function weightOf({ notice, announcement }: Source, { versions }: TrueEvent): number {
  if (announcement === undefined) return -Infinity;
  const preparedAt = Date.parse(announcement.preparedAt);
  const index = versions.findIndex(
    (version) => version.notice === notice || version.issuedAt === preparedAt,
  );
  return 2 * index + Number(announcement.source === undefined);
}

function bestOf(sources: readonly Source[], event: TrueEvent): Source {
  return sources.toSorted((a, b) => weightOf(b, event) - weightOf(a, event))[0];
}
