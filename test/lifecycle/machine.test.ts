import { readFileSync } from "node:fs";
import { lifecycle } from "@exdate/domain/lifecycle";
import { ActionState, Alert, DecisionKind, Hold } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { getNextTransitions, transition } from "xstate";
import { getShortestPaths, toDirectedGraph } from "xstate/graph";
import { machinePicture } from "./machine-picture.ts";

const FACTS = Object.keys(lifecycle.config.context);
/** Facts are worked out afresh for each step, so any of their combinations may meet any state. */
const ALL_FACTS = Array.from({ length: 2 ** FACTS.length }, (_, bits) =>
  Object.fromEntries(FACTS.map((fact, index) => [fact, Boolean((bits >> index) & 1)])),
);
const EVENTS = [
  ...["review", "cutOff", "published"].map((type) => ({ type })),
  ...["revise", "postpone", "withdraw"].flatMap((type) =>
    [true, false].map((byOperator) => ({ type, byOperator })),
  ),
];

/** Every step that the machine takes, from any state, on any facts. */
const STEPS = ActionState.options.flatMap((from) =>
  ALL_FACTS.flatMap((facts) => {
    const snapshot = lifecycle.resolveState({ value: from, context: facts });
    return EVENTS.filter((event) => snapshot.can(event)).map((event) => {
      const [next, actions] = transition(lifecycle, snapshot, event);
      return { from, ...facts, ...event, to: next.value, effects: actions.map(({ type }) => type) };
    });
  }),
);

describe("the machine's graph", () => {
  it("leads from the first state to every other, given the facts of the moment", () => {
    const reached = new Set<string>([lifecycle.config.initial]);
    for (const value of reached) {
      for (const context of ALL_FACTS.filter(({ isHeld, hasInputs }) => !isHeld && hasInputs)) {
        const fromState = lifecycle.resolveState({ value, context });
        for (const { state } of getShortestPaths(lifecycle, { events: EVENTS, fromState }))
          reached.add(state.value);
      }
    }
    expect([...reached].sort()).toEqual(ActionState.options.toSorted());
  });

  const edges = toDirectedGraph(lifecycle).children.flatMap((state) => state.edges);
  it("has an edge for every transition", () => {
    const transitions = ActionState.options.flatMap((value) =>
      getNextTransitions(lifecycle.resolveState({ value })),
    );
    expect(edges).toHaveLength(transitions.length);
  });

  it.each(
    edges.map(({ source, target, transition }) => [
      source.key,
      transition.eventType,
      target.key,
      transition,
    ]),
  )("goes from %s on %s to %s", (from, type, to, { actions }) => {
    expect(STEPS).toContainEqual(expect.objectContaining({ from, type, to, effects: actions }));
  });
});

describe("whatever the facts", () => {
  const does = (effect: string) => (step) => step.effects.includes(effect);
  const isPastPurge = ({ from }) => from === "orderCancellation" || from === "adjustmentComputed";
  const isChange = (step) => "byOperator" in step;

  it.each([
    [
      "orders are cancelled only at the cut-off of an accepted action that is not held",
      does("requestCancellation"),
      { from: "effectiveDatePending", type: "cutOff", isAccepted: true, isHeld: false },
    ],
    [
      "an announcement is accepted only once it has passed its checks",
      ({ from, to }) => from === "announced" && to === "effectiveDatePending",
      { isAccepted: true, isHeld: false },
    ],
    [
      "nothing is computed before the purge and the inputs, or twice",
      does("compute"),
      { isPurged: true, hasInputs: true, isComputed: false, isWithPublisher: false },
    ],
    [
      "results stand only after the purge",
      ({ from, to }) => from !== to && to === "adjustmentComputed",
      { from: "orderCancellation", isPurged: true, isComputed: true, isHeld: false },
    ],
    [
      "results go to the publisher only if current, approved and not held, and once",
      does("releaseResults"),
      { isComputed: true, isApproved: true, isHeld: false, isWithPublisher: false },
    ],
    [
      "only the publisher's word on released results publishes an action",
      ({ from, to }) => from !== to && to === "finalNoticePublished",
      { from: "adjustmentComputed", type: "published", isWithPublisher: true },
    ],
    [
      "payments follow only a publication",
      does("sendPayments"),
      { type: "published", isWithPublisher: true },
    ],
    [
      "after the purge a change needs an operator",
      (step) => isPastPurge(step) && isChange(step),
      { byOperator: true, isWithPublisher: false },
    ],
    [
      "contracts reopen when a purged action is postponed or withdrawn",
      (step) => isPastPurge(step) && ["postpone", "withdraw"].includes(step.type),
      { effects: ["liftClosure"] },
    ],
    [
      "results that are with the publisher cannot be called back",
      ({ from, isWithPublisher }) => from === "adjustmentComputed" && isWithPublisher,
      { type: "published" },
    ],
    [
      "a published action stays published",
      ({ from }) => from === "finalNoticePublished",
      { to: "finalNoticePublished" },
    ],
  ])("%s", (_rule, isOfThisKind, expected) => {
    const steps = STEPS.filter(isOfThisKind);
    expect(steps).not.toEqual([]);
    for (const step of steps) expect(step).toMatchObject(expected);
  });

  it("nothing moves a withdrawn action", () => {
    expect(STEPS.filter(({ from }) => from === "withdrawn")).toEqual([]);
  });
});

describe("docs/lifecycle.md", () => {
  const page = readFileSync(new URL("../../docs/lifecycle.md", import.meta.url), "utf8");

  it("shows the machine as it is (if not, run: npm run docs)", () => {
    expect(page).toContain(`\`\`\`mermaid\n${machinePicture()}\n\`\`\``);
  });

  it("has a row for every state, hold, decision and alert", () => {
    const names = [ActionState, Hold.shape.code, DecisionKind, Alert.shape.kind].flatMap(
      ({ options }) => options,
    );
    expect(names.filter((name) => !page.includes(`\n| \`${name}\` `))).toEqual([]);
  });
});
