import type { ActionState } from "@exdate/schemas";
import { setup, transition } from "xstate";

/**
 * What the guards may ask about an action. They are worked out afresh for each step, and never
 * stored.
 */
export interface Facts {
  readonly isHeld: boolean;
  /** The announcement in force has passed its checks, and has its approval if it needs one. */
  readonly isAccepted: boolean;
  readonly isPurged: boolean;
  /**
   * The last cum date's price and series are in, and so are the results of any earlier action on
   * that day.
   */
  readonly hasInputs: boolean;
  /** The calculation has been run on the inputs as they now are. */
  readonly isComputed: boolean;
  /** Those results need no approval, or have it. */
  readonly isApproved: boolean;
  /** Results are on their way to the publisher, and can no longer be called back. */
  readonly isWithPublisher: boolean;
}

export type LifecycleEvent =
  /** Something about the action may have changed. */
  | { readonly type: "review" }
  | { readonly type: "cutOff" }
  | { readonly type: "published" }
  /**
   * `revise` changes the terms; `postpone` changes when, or in which contracts, orders are
   * cancelled.
   */
  | { readonly type: "revise" | "postpone" | "withdraw"; readonly byOperator: boolean };

/**
 * The machine only names these. The workflow service carries them out, in the same commit as the
 * new state.
 */
export type Effect =
  "requestCancellation" | "liftClosure" | "compute" | "releaseResults" | "sendPayments";

const named = (): void => undefined;

export const lifecycle = setup({
  types: { context: {} as Facts, events: {} as LifecycleEvent },
  actions: {
    requestCancellation: named,
    liftClosure: named,
    compute: named,
    releaseResults: named,
    sendPayments: named,
  } satisfies Record<Effect, unknown>,
  guards: {
    withPublisher: ({ context }) => context.isWithPublisher,
    checksPassed: ({ context }) => context.isAccepted && !context.isHeld,
    inputsAreNew: ({ context }) =>
      context.isPurged && context.hasInputs && !context.isComputed && !context.isWithPublisher,
    resultsStand: ({ context }) => context.isPurged && context.isComputed && !context.isHeld,
    resultsAreStale: ({ context }) => !context.isComputed && !context.isWithPublisher,
    resultsApproved: ({ context }) =>
      context.isComputed && context.isApproved && !context.isHeld && !context.isWithPublisher,
    // Cancelled orders stay cancelled, so after the purge a person must weigh any change.
    byOperator: ({ context, event }) =>
      "byOperator" in event && event.byOperator && !context.isWithPublisher,
  },
}).createMachine({
  id: "action",
  context: {
    isHeld: false,
    isAccepted: false,
    isPurged: false,
    hasInputs: false,
    isComputed: false,
    isApproved: false,
    isWithPublisher: false,
  },
  initial: "announced",
  states: {
    announced: {
      on: {
        review: { guard: "checksPassed", target: "effectiveDatePending" },
        revise: { target: "announced" },
        postpone: { target: "announced" },
        withdraw: { target: "withdrawn" },
      },
    },
    effectiveDatePending: {
      on: {
        cutOff: {
          guard: "checksPassed",
          target: "orderCancellation",
          actions: "requestCancellation",
        },
        revise: { target: "effectiveDatePending" },
        postpone: { target: "effectiveDatePending" },
        withdraw: { target: "withdrawn" },
      },
    },
    orderCancellation: {
      on: {
        review: [
          { guard: "inputsAreNew", actions: "compute" },
          { guard: "resultsStand", target: "adjustmentComputed" },
        ],
        revise: { guard: "byOperator", target: "orderCancellation" },
        postpone: { guard: "byOperator", target: "effectiveDatePending", actions: "liftClosure" },
        withdraw: { guard: "byOperator", target: "withdrawn", actions: "liftClosure" },
      },
    },
    adjustmentComputed: {
      on: {
        review: [
          { guard: "resultsAreStale", target: "orderCancellation" },
          { guard: "resultsApproved", actions: "releaseResults" },
        ],
        published: {
          guard: "withPublisher",
          target: "finalNoticePublished",
          actions: "sendPayments",
        },
        revise: { guard: "byOperator", target: "orderCancellation" },
        postpone: { guard: "byOperator", target: "effectiveDatePending", actions: "liftClosure" },
        withdraw: { guard: "byOperator", target: "withdrawn", actions: "liftClosure" },
      },
    },
    // A correction is computed, approved and published as a next version without leaving this
    // state.
    finalNoticePublished: {
      on: {
        review: [
          { guard: "inputsAreNew", actions: "compute" },
          { guard: "resultsApproved", actions: "releaseResults" },
        ],
        published: { guard: "withPublisher", actions: "sendPayments" },
      },
    },
    withdrawn: {},
  },
});

export interface Move {
  readonly state: ActionState;
  readonly effects: readonly Effect[];
}

/** States, events and facts are few, so this stays small. */
const moves = new Map<string, Move | undefined>();

/**
 * One pure transition. Undefined if the machine does not take the event in this state, given these
 * facts.
 */
export function move(state: ActionState, facts: Facts, event: LifecycleEvent): Move | undefined {
  const key = JSON.stringify([state, facts, event]);
  if (!moves.has(key)) {
    const snapshot = lifecycle.resolveState({ value: state, context: facts });
    const [next, actions] = transition(lifecycle, snapshot, event);
    const effects = actions.map(({ type }) => type as Effect);
    moves.set(key, snapshot.can(event) ? { state: next.value, effects } : undefined);
  }
  return moves.get(key);
}
