import { setup, stateIn } from "xstate";
import { EFFECTS, type LifecycleEvent, type StateNotes } from "./vocabulary.ts";

// Every phase that an action can be in, and every event that moves it. The top states are the
// public ones. `meta` says what the action waits for there, which holds apply and which decisions
// it offers. vocabulary.ts explains each event and effect, and observations.ts says when an event
// happens.

const chart = setup({
  types: { events: {} as LifecycleEvent, meta: {} as StateNotes },
  actions: Object.fromEntries(EFFECTS.map((effect) => [effect, () => undefined])) as Record<
    (typeof EFFECTS)[number],
    () => undefined
  >,
  guards: {
    isApproved: ({ event }) => event.isApproved === true,
    isPurged: stateIn("#purgeConfirmed"),
  },
});

const BEFORE_PURGE: StateNotes = {
  stage: "beforePurge",
  holds: ["sources", "proposal", "announcement", "lateness", "otherActions"],
  offers: ["correct", "withdraw"],
  alerts: ["not-published"],
  showsPreview: true,
};

const AFTER_PURGE: StateNotes = {
  stage: "afterPurge",
  holds: ["sources", "proposal", "announcement", "otherActions", "marketData", "results"],
  offers: ["correct", "withdraw"],
};

const AWAITING_APPROVAL: StateNotes = { waitsFor: ["approval"], offers: ["approve"] };

/** Results that are with the publisher cannot be called back, so nothing may change meanwhile. */
const WITH_PUBLISHER: StateNotes = { waitsFor: ["publisher"] };

/** The orders are gone already, so only the calculation starts again. */
const RECOMPUTE = ["#purgeConfirmed", "#marketDataAwaited"];

/**
 * Cancelled orders stay cancelled, so once the purge is requested a person must weigh any change.
 */
const CHANGES_AFTER_PURGE = {
  purgeMoved: {
    guard: "isApproved",
    target: "#effectiveDatePending",
    actions: ["adoptChange", "liftClosure"],
  },
  calledOff: { guard: "isApproved", target: "#withdrawn", actions: "liftClosure" },
} as const;

export const lifecycle = chart.createMachine({
  id: "action",
  initial: "announced",
  states: {
    announced: {
      meta: BEFORE_PURGE,
      on: {
        reworded: { actions: "adoptChange" },
        termsChanged: { actions: "adoptChange" },
        calledOff: "withdrawn",
      },
      initial: "checking",
      states: {
        checking: {
          on: {
            announcementNeedsApproval: "awaitingApproval",
            checksPassed: "#effectiveDatePending",
          },
        },
        awaitingApproval: { meta: AWAITING_APPROVAL, on: { announcementApproved: "checking" } },
      },
    },

    effectiveDatePending: {
      id: "effectiveDatePending",
      meta: BEFORE_PURGE,
      on: {
        reworded: { target: ".scheduled", actions: "adoptChange" },
        termsChanged: { target: ".scheduled", actions: "adoptChange" },
        calledOff: "withdrawn",
      },
      initial: "scheduled",
      states: {
        scheduled: {
          meta: { waitsFor: ["cut-off"] },
          entry: "noteReadiness",
          on: {
            announcementNeedsApproval: "awaitingApproval",
            checksFailed: "held",
            cutOffReached: { target: "#orderCancellation", actions: "requestCancellation" },
          },
        },
        held: {
          entry: "forgetReadiness",
          on: { announcementNeedsApproval: "awaitingApproval", checksPassed: "scheduled" },
        },
        awaitingApproval: {
          meta: AWAITING_APPROVAL,
          entry: "forgetReadiness",
          on: { announcementApproved: "scheduled" },
        },
      },
    },

    orderCancellation: {
      id: "orderCancellation",
      meta: { ...AFTER_PURGE, alerts: ["input-missing", "not-published"], showsPreview: true },
      on: {
        reworded: { actions: "adoptChange" },
        termsChanged: { guard: "isApproved", actions: "adoptChange" },
        ...CHANGES_AFTER_PURGE,
      },
      type: "parallel",
      states: {
        purge: {
          initial: "requested",
          states: {
            requested: {
              meta: { waitsFor: ["purge"] },
              on: { purgeConfirmed: "confirmed", purgeFailed: "failed" },
            },
            failed: {
              meta: { waitsFor: ["purge"], holds: ["purge"] },
              on: {
                purgeRetried: { target: "requested", actions: "retryCancellation" },
                purgeConfirmed: "confirmed",
              },
            },
            confirmed: { id: "purgeConfirmed" },
          },
        },
        marketData: {
          initial: "awaited",
          states: {
            awaited: {
              id: "marketDataAwaited",
              meta: { waitsFor: ["market-data"] },
              on: { marketDataArrived: "complete" },
            },
            complete: {
              on: { marketDataWentMissing: "awaited" },
              always: { guard: "isPurged", target: "computed", actions: "compute" },
            },
            computed: { on: { inputsChanged: "awaited", checksPassed: "#adjustmentComputed" } },
          },
        },
      },
    },

    adjustmentComputed: {
      id: "adjustmentComputed",
      meta: { alerts: ["not-published"] },
      initial: "underReview",
      states: {
        underReview: {
          meta: AFTER_PURGE,
          on: {
            inputsChanged: { target: RECOMPUTE },
            reworded: { actions: "adoptChange" },
            termsChanged: { guard: "isApproved", actions: "adoptChange" },
            ...CHANGES_AFTER_PURGE,
          },
          initial: "checking",
          states: {
            checking: {
              on: {
                resultsNeedApproval: "awaitingApproval",
                checksPassed: { target: "#withPublisher", actions: "sendToPublisher" },
              },
            },
            awaitingApproval: { meta: AWAITING_APPROVAL, on: { resultsApproved: "checking" } },
          },
        },
        withPublisher: {
          id: "withPublisher",
          meta: WITH_PUBLISHER,
          on: { published: { target: "#finalNoticePublished", actions: "sendPayments" } },
        },
      },
    },

    finalNoticePublished: {
      id: "finalNoticePublished",
      type: "parallel",
      states: {
        // Whatever would change the published results becomes a next version, once it is approved.
        correction: {
          initial: "open",
          states: {
            open: {
              meta: {
                stage: "published",
                holds: ["sources", "publishedTwice", "correctionData"],
                offers: ["correct", "withdraw"],
                needsSecondPerson: ["withdraw"],
              },
              on: {
                inputsCorrected: { target: ".none", actions: "compute" },
                purgeMoved: {
                  guard: "isApproved",
                  target: "#effectiveDatePending",
                  actions: ["withdrawNotice", "adoptChange", "liftClosure"],
                },
                calledOff: {
                  guard: "isApproved",
                  target: "#withdrawn",
                  actions: ["withdrawNotice", "liftClosure"],
                },
              },
              initial: "none",
              states: {
                none: { on: { changeProposed: "proposed" } },
                proposed: {
                  meta: { holds: ["proposal"] },
                  on: { proposalDropped: "none", resultsApproved: "approved" },
                },
                approved: {
                  on: {
                    resultsNeedApproval: "none",
                    contractsAdded: {
                      target: "#cancellingOrders",
                      actions: ["adoptChange", "requestCancellation"],
                    },
                    checksPassed: {
                      target: "#correctionWithPublisher",
                      actions: ["adoptChange", "sendToPublisher"],
                    },
                  },
                },
              },
            },
            cancellingOrders: {
              id: "cancellingOrders",
              meta: { waitsFor: ["purge"] },
              on: { purgeConfirmed: { target: "withPublisher", actions: "sendToPublisher" } },
              initial: "requested",
              states: {
                requested: { on: { purgeFailed: "failed" } },
                failed: {
                  meta: { holds: ["purge"] },
                  on: { purgeRetried: { target: "requested", actions: "retryCancellation" } },
                },
              },
            },
            withPublisher: {
              id: "correctionWithPublisher",
              meta: WITH_PUBLISHER,
              on: { published: { target: "open", actions: "sendPayments" } },
            },
          },
        },
        margin: {
          initial: "notDue",
          states: {
            notDue: { on: { marginFellDue: "awaited" } },
            awaited: {
              meta: { waitsFor: ["settlement-prices"] },
              on: {
                marginLapsed: "notDue",
                settlementPricesArrived: { target: "paid", actions: "settleMargin" },
              },
            },
            paid: {
              on: {
                marginDoubted: "withheld",
                settlementPricesArrived: { actions: "settleMargin" },
              },
            },
            withheld: {
              meta: { holds: ["margin"] },
              on: {
                marginReleased: { target: "paid", actions: "settleMargin" },
                settlementPricesArrived: { target: "paid", actions: "settleMargin" },
              },
            },
          },
        },
        // The price for a fraction of a share comes days later, and makes a next version.
        cashInLieu: {
          initial: "notDue",
          states: {
            notDue: { on: { fractionsLeft: "awaited" } },
            awaited: { meta: { waitsFor: ["cash-in-lieu"] }, on: { cashInLieuFixed: "notDue" } },
          },
        },
      },
    },

    withdrawn: { id: "withdrawn" },
  },
});
