import { describe, expect, it } from "vitest";
import { move, notesOn } from "./phase.ts";

// The expected moves are written from the rules in docs/lifecycle.md, not read from the machine.

const START = { announced: "checking" };
const CHANGES = ["reworded", "termsChanged", "purgeMoved", "calledOff"];

/** "termsChanged!" is that change with an operator's approval. */
function eventNamed(name) {
  return name.endsWith("!") ? { type: name.slice(0, -1), isApproved: true } : { type: name };
}

function eventsIn(phase) {
  return [...notesOn(phase).events]
    .filter(Boolean)
    .flatMap((type) => (CHANGES.includes(type) ? [type, `${type}!`] : [type]));
}

function after(names) {
  let last = { phase: START, effects: [] };
  for (const name of names.split(" ")) {
    last = move(last.phase, eventNamed(name));
    if (last === undefined) throw new Error(`the machine does not take ${name} in "${names}"`);
  }
  return last;
}

const SCHEDULED = "termsChanged checksPassed";
const PURGING = `${SCHEDULED} cutOffReached`;
const COMPUTED = `${PURGING} purgeConfirmed marketDataArrived`;
const UNDER_REVIEW = `${COMPUTED} checksPassed`;
const WITH_PUBLISHER = `${UNDER_REVIEW} checksPassed`;
const PUBLISHED = `${WITH_PUBLISHER} published`;
const APPROVED = `${PUBLISHED} inputsCorrected changeProposed resultsApproved`;
const ADDING = `${APPROVED} contractsAdded`;
const MARGIN_PAID = `${PUBLISHED} marginFellDue settlementPricesArrived`;

describe("the moves", () => {
  it.each([
    ["announcementNeedsApproval", "announced.awaitingApproval", ""],
    [
      "announcementNeedsApproval announcementApproved checksPassed",
      "effectiveDatePending.scheduled",
      "noteReadiness",
    ],
    ["calledOff", "withdrawn", ""],
    [`${SCHEDULED} termsChanged`, "effectiveDatePending.scheduled", "adoptChange noteReadiness"],
    [`${SCHEDULED} checksFailed`, "effectiveDatePending.held", "forgetReadiness"],
    [
      `${SCHEDULED} announcementNeedsApproval`,
      "effectiveDatePending.awaitingApproval",
      "forgetReadiness",
    ],
    [PURGING, "purge.requested marketData.awaited", "requestCancellation"],
    [`${PURGING} marketDataArrived`, "purge.requested marketData.complete", ""],
    [
      `${PURGING} marketDataArrived purgeConfirmed`,
      "purge.confirmed marketData.computed",
      "compute",
    ],
    [COMPUTED, "purge.confirmed marketData.computed", "compute"],
    [`${PURGING} purgeFailed purgeRetried`, "purge.requested", "retryCancellation"],
    [`${PURGING} purgeFailed purgeConfirmed`, "purge.confirmed", ""],
    [
      `${PURGING} purgeMoved!`,
      "effectiveDatePending.scheduled",
      "adoptChange liftClosure noteReadiness",
    ],
    [`${PURGING} calledOff!`, "withdrawn", "liftClosure"],
    [`${UNDER_REVIEW} inputsChanged`, "purge.confirmed marketData.awaited", ""],
    [`${UNDER_REVIEW} resultsNeedApproval`, "underReview.awaitingApproval", ""],
    [WITH_PUBLISHER, "adjustmentComputed.withPublisher", "sendToPublisher"],
    [PUBLISHED, "correction.open.none margin.notDue", "sendPayments"],
    [`${APPROVED} checksPassed`, "correction.withPublisher", "adoptChange sendToPublisher"],
    [`${APPROVED} inputsCorrected`, "correction.open.none", "compute"],
    [ADDING, "cancellingOrders.requested", "adoptChange requestCancellation"],
    [`${ADDING} purgeFailed purgeRetried`, "cancellingOrders.requested", "retryCancellation"],
    [`${ADDING} purgeConfirmed`, "correction.withPublisher", "sendToPublisher"],
    [`${ADDING} purgeConfirmed published`, "correction.open.none", "sendPayments"],
    [`${PUBLISHED} calledOff!`, "withdrawn", "withdrawNotice liftClosure"],
    [
      `${PUBLISHED} purgeMoved!`,
      "effectiveDatePending.scheduled",
      "withdrawNotice adoptChange liftClosure noteReadiness",
    ],
    [`${PUBLISHED} fractionsLeft changeProposed`, "open.proposed cashInLieu.awaited", ""],
    [MARGIN_PAID, "margin.paid", "settleMargin"],
    [`${MARGIN_PAID} marginDoubted marginReleased`, "margin.paid", "settleMargin"],
    [`${MARGIN_PAID} inputsCorrected changeProposed`, "correction.open.proposed margin.paid", ""],
  ])("%s leads to %s", (names, states, effects) => {
    const made = after(names);
    for (const state of states.split(" "))
      expect(notesOn(made.phase).paths.join(" ")).toContain(state);
    expect(made.effects.join(" ")).toBe(effects);
  });

  it.each([
    ["termsChanged", "cutOffReached"],
    [`${SCHEDULED} checksFailed`, "cutOffReached"],
    [`${SCHEDULED} announcementNeedsApproval`, "cutOffReached checksPassed"],
    [PURGING, "termsChanged purgeMoved calledOff checksPassed published cutOffReached"],
    [`${UNDER_REVIEW} resultsNeedApproval`, "checksPassed published termsChanged"],
    [WITH_PUBLISHER, "termsChanged! purgeMoved! calledOff! inputsChanged"],
    [PUBLISHED, "purgeMoved calledOff checksPassed published settlementPricesArrived"],
    [`${PUBLISHED} changeProposed`, "checksPassed contractsAdded"],
    [ADDING, "published calledOff! inputsCorrected checksPassed"],
  ])("after %s, it takes none of %s", (names, refused) => {
    const { phase } = after(names);
    expect(refused.split(" ").filter((name) => move(phase, eventNamed(name)))).toEqual([]);
  });
});

describe("every path", () => {
  /** What the other services would have seen by then, kept apart from the machine. */
  function follow(world, name, effects) {
    const next = { ...world };
    const demand = (isTrue, rule) => expect(isTrue, `${rule}: ${name}`).toBe(true);
    if (name === "purgeConfirmed") next.purge = "confirmed";
    if (name === "inputsChanged") next.results = "none";
    if (name === "resultsNeedApproval" || name === "inputsCorrected") next.isApproved = false;
    if (name === "resultsApproved") next.isApproved = true;
    for (const effect of effects) {
      if (effect === "requestCancellation") {
        demand(next.purge === "none" || next.isPublished, "a day's orders are purged once");
        next.purge = "requested";
      }
      if (effect === "retryCancellation")
        demand(next.purge === "requested", "only a request is retried");
      if (effect === "adoptChange" && next.purge !== "none" && name !== "reworded") {
        demand(name.endsWith("!") || next.isApproved, "after the purge a change needs approval");
      }
      if (effect === "compute") {
        demand(next.purge === "confirmed" && next.results !== "sent", "results follow the purge");
        next.results = "computed";
      }
      if (effect === "sendToPublisher") {
        demand(next.purge === "confirmed" && next.results !== "sent", "no order slips through");
        demand(
          next.isPublished ? next.isApproved : next.results === "computed",
          "results are sound",
        );
        next.results = "sent";
      }
      if (effect === "sendPayments") {
        demand(next.results === "sent", "payments follow publication");
        Object.assign(next, { results: "none", isPublished: true, isApproved: false });
      }
      if (effect === "settleMargin") demand(next.isPublished, "margin follows publication");
      if (effect === "withdrawNotice") {
        demand(next.isPublished && name.endsWith("!"), "a withdrawal needs approval");
        next.isPublished = false;
      }
      if (effect === "liftClosure") {
        demand(
          next.purge !== "none" && !next.isPublished && next.results !== "sent",
          "no notice stands",
        );
        Object.assign(next, { purge: "none", results: "none", isApproved: false });
      }
    }
    return next;
  }

  function walk() {
    const world = { purge: "none", results: "none", isApproved: false, isPublished: false };
    const reached = new Map([["", { phase: START, world, next: [] }]]);
    for (const node of reached.values()) {
      for (const name of eventsIn(node.phase)) {
        const made = move(node.phase, eventNamed(name));
        if (made === undefined) continue;
        const target = {
          phase: made.phase,
          world: follow(node.world, name, made.effects),
          next: [],
        };
        const key = JSON.stringify(target);
        if (!reached.has(key)) reached.set(key, target);
        node.next.push(reached.get(key));
      }
    }
    return [...reached.values()];
  }

  it("keeps the rules, and reaches all 27 innermost states", () => {
    expect(new Set(walk().flatMap(({ phase }) => notesOn(phase).paths)).size).toBe(27);
  });

  it("can end, with no contract left closed and no notice left standing if it is withdrawn", () => {
    for (const node of walk()) {
      const ahead = new Set([node]);
      for (const each of ahead) for (const next of each.next) ahead.add(next);
      expect([...ahead].some(({ phase }) => phase === "withdrawn")).toBe(true);
      if (node.phase === "withdrawn")
        expect(node).toMatchObject({ next: [], world: { purge: "none", isPublished: false } });
    }
  });
});

it("refuses a stored phase that it does not have", () => {
  expect(() => notesOn({ announced: "dreaming" })).toThrow(/dreaming/);
});
