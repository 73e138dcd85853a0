import {
  eachDecisionIsAnsweredOnce,
  endsOrSaysWhy,
  everyEventGetsItsDue,
  historyIsWhole,
} from "./endings.ts";
import { carriedOut, type Evidence, finalStatuses, noticesInForce } from "./evidence.ts";
import { settledInCash } from "./fair-values.ts";
import { noNeedlessDoubt, nothingIsPaidOnFaults } from "./feeds.ts";
import {
  endsOnTheTruth,
  paymentsBalance,
  restsOnTheRightDay,
  sameDayActionsChain,
  withdrawalsAreReversed,
} from "./figures.ts";
import { marketsStayApart, ownRulebook } from "./markets.ts";
import { dueOrdersAndNoOthers } from "./orders.ts";
import {
  approvedWhereNeeded,
  neverAdjustedTwice,
  oneNoticeAVersion,
  purgedBeforePublication,
  purgedOnTime,
  withdrawnByTwo,
} from "./publication.ts";

const RULES: Record<string, (evidence: Evidence) => Iterable<string>> = {
  "one id, one content": ({ topics }) => topics.faults,
  "no dead letter or error": ({ topics, deployment }) => [
    ...topics.all("dead-lettered").map(({ data }) => data.reason),
    ...new Set(deployment.errors),
  ],
  "one Final Notice a version": oneNoticeAVersion,
  "never adjusted twice": neverAdjustedTwice,
  "purged before publication": purgedBeforePublication,
  "purged on time": purgedOnTime,
  "approved where needed": approvedWhereNeeded,
  "a withdrawal is approved": withdrawnByTwo,
  "the right day's data": restsOnTheRightDay,
  "same-day actions chain": sameDayActionsChain,
  "ends on the truth": endsOnTheTruth,
  "markets stay apart": marketsStayApart,
  "its own rulebook": ownRulebook,
  "takeovers are settled in cash": settledInCash,
  "payments balance": paymentsBalance,
  "withdrawals are reversed": withdrawalsAreReversed,
  "nothing is paid on faults": nothingIsPaidOnFaults,
  "no needless doubt": noNeedlessDoubt,
  "due orders and no others": dueOrdersAndNoOthers,
  "ends, or says why not": endsOrSaysWhy,
  "every event gets its due": everyEventGetsItsDue,
  "history is whole": historyIsWhole,
  "each decision is answered once": eachDecisionIsAnsweredOnce,
};

export function judge(evidence: Evidence): string[] {
  return Object.entries(RULES).flatMap(([rule, check]) =>
    [...check(evidence)].map((fault) => `${rule}: ${fault}`),
  );
}

/** What happened, to show that the rules had something to judge. */
export type Tally = Readonly<Record<string, number>>;

export function tallyOf(evidence: Evidence): Tally {
  const { scenario, topics, deployment } = evidence;
  const statuses = finalStatuses(evidence);
  const inForce = noticesInForce(evidence).map(({ finalNotice }) => finalNotice);
  const held = topics.all("action-changed").filter(({ data }) => data.action.holds.length > 0);
  const decided = carriedOut(evidence).length;
  return {
    events: scenario.events.length,
    actions: statuses.length,
    published: inForce.length,
    publishedOnEurex: inForce.filter(({ market }) => market === "XEUR").length,
    corrected: inForce.filter(({ version }) => version > 1).length,
    followingAnother: inForce.filter(({ inputs }) => inputs.follows).length,
    withNewIsin: inForce.filter(({ newIsin }) => newIsin).length,
    settledInCash: inForce.filter(({ method }) => method === "fair-value").length,
    withImpliedVolatilities: inForce.filter(({ inputs }) => inputs.valuation?.history).length,
    withdrawn: statuses.filter(({ state }) => state === "withdrawn").length,
    everHeld: new Set(held.map(({ data }) => data.actionId)).size,
    leftOpen: statuses.filter(({ state }) => state !== "withdrawn").length - inForce.length,
    noticesWithdrawn: topics.all("adjustment-withdrawn").length,
    purgesForAddedContracts: new Set(
      topics
        .all("adjustment-published")
        .filter(({ data }) => data.earlierRequestIds)
        .map(({ data }) => data.requestId),
    ).size,
    cleanYears: Number(scenario.isClean),
    faultyMessages: [...scenario.days.values()]
      .flatMap((day) => [...day.closes, ...day.snapshots])
      .filter(({ fault }) => fault).length,
    closuresLifted: topics.all("closure-lifted").length,
    decisionsCarriedOut: decided,
    decisionsRefused: topics.all("decision-answered").length - decided,
    orders: scenario.orders.length,
    ordersCancelled: topics.all("orders-cancelled").flatMap(({ data }) => data.orders).length,
    eventsOnTopics: topics.journal.length,
    ...deployment.mishaps,
  };
}

export function addTallies(sum: Tally, tally: Tally): Tally {
  return Object.fromEntries(
    Object.entries(tally).map(([name, count]) => [name, count + (sum[name] ?? 0)]),
  );
}
