import { CHECKS, DEFAULT_MODEL, POLICIES } from "@exdate/domain";
import type { Service } from "@exdate/runtime";
import type { Sabotage } from "./simulate.ts";

/** Changes what one service is told. */
function mishearing(
  name: string,
  distort: (event: Parameters<Service["onEvent"]>[0]) => typeof event,
): Sabotage {
  return {
    service: (service) =>
      service.name === name
        ? { ...service, onEvent: (event, tx) => service.onEvent(distort(event), tx) }
        : service,
  };
}

/** Each with a rule that must catch it. */
export const PLANTED_FAULTS: readonly { fault: string; rule: string; sabotage: Sabotage }[] = [
  {
    fault: "no inbox check",
    rule: "one id, one content",
    sabotage: { store: (store) => ({ ...store, open: (place) => store.open(place, []) }) },
  },
  {
    fault: "an outbox that is not sent after a crash",
    rule: "ends, or says why not",
    sabotage: { store: (store) => ({ ...store, unsent: async () => [] }) },
  },
  {
    fault: "a workflow that does not see what a notice replaces",
    rule: "never adjusted twice",
    sabotage: mishearing("workflow", (event) =>
      event.type === "exdate.announced.v1"
        ? { ...event, data: { ...event.data, replaces: undefined } }
        : event,
    ),
  },
  {
    fault: "a workflow that takes the close that came last for the latest",
    rule: "ends on the truth",
    sabotage: mishearing("workflow", (event) =>
      event.type === "exdate.close-reported.v1"
        ? { ...event, time: "2020-01-01T00:00:00Z", data: { ...event.data, number: 1 } }
        : event,
    ),
  },
  {
    fault: "a workflow that does not know who sent what",
    rule: "approved where needed",
    sabotage: mishearing("workflow", (event) => ({ ...event, author: undefined })),
  },
  {
    fault: "a workflow that releases every check",
    rule: "nothing is paid on faults",
    sabotage: { settings: { releasedChecks: CHECKS.map(({ name }) => name) } },
  },
  {
    fault: "a purge that does not know a request's market",
    rule: "markets stay apart",
    sabotage: mishearing("order-book-purge", (event) =>
      event.name === "cancellation-requested"
        ? { ...event, data: { ...event.data, market: undefined } }
        : event,
    ),
  },
  {
    fault: "a workflow that takes Eurex's series for those of Paris",
    rule: "the right day's data",
    sabotage: mishearing("workflow", (event) =>
      event.name === "snapshot-taken" && event.data.market
        ? {
            ...event,
            data: { ...event.data, market: event.data.market === "XPAR" ? "XEUR" : "XPAR" },
          }
        : event,
    ),
  },
  {
    fault: "one policy for every market",
    rule: "its own rulebook",
    sabotage: { settings: { policy: POLICIES.euronext } },
  },
  {
    fault: "a check that is too strict",
    rule: "no needless doubt",
    sabotage: { settings: { thresholds: { "close-against-futures": "1" } } },
  },
  {
    fault: "a purge that reopens on publication, before the effective date",
    rule: "due orders and no others",
    sabotage: mishearing("order-book-purge", (event) =>
      event.type === "exdate.cancellation-requested.v1"
        ? { ...event, data: { ...event.data, reopensAt: undefined } }
        : event,
    ),
  },
  {
    fault: "a year of 360 days in fair values",
    rule: "takeovers are settled in cash",
    sabotage: { settings: { model: { ...DEFAULT_MODEL, daysInYear: 360 } } },
  },
];
