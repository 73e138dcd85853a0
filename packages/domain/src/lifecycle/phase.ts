import { getNextTransitions, transition } from "xstate";
import { memoise } from "../basics/memoise.ts";
import { lifecycle } from "./machine.ts";
import type { Phase } from "./record/action.ts";
import type { Effect, LifecycleEvent, StateNotes } from "./vocabulary.ts";

// All that the rest of exdate reads from the machine. The machine has no context, so each answer
// depends on the phase and the event alone, and is worked out once.

type Lists = Required<Omit<StateNotes, "stage" | "showsPreview">>;

/** The notes of all the states of one phase, with the events that it takes. */
export interface PhaseNotes extends Lists, Pick<StateNotes, "stage" | "showsPreview"> {
  readonly events: ReadonlySet<string>;
  /** Its innermost states, such as `orderCancellation.purge.requested`. */
  readonly paths: readonly string[];
}

export interface Move {
  readonly phase: Phase;
  readonly effects: readonly Effect[];
}

/** Throws if a stored phase names a state that this machine does not have. */
function snapshotOf(phase: Phase): ReturnType<typeof lifecycle.resolveState> {
  return lifecycle.resolveState({ value: phase });
}

function pathsOf(phase: Phase): string[] {
  if (typeof phase === "string") return [phase];
  return Object.entries(phase).flatMap(([key, inner]) =>
    pathsOf(inner).map((path) => `${key}.${path}`),
  );
}

const notesByPhase = memoise((text: string): PhaseNotes => {
  const phase: Phase = JSON.parse(text);
  const snapshot = snapshotOf(phase);
  const all = Object.values(snapshot.getMeta()).filter((notes) => notes !== undefined);
  return {
    waitsFor: all.flatMap((notes) => notes.waitsFor ?? []),
    holds: all.flatMap((notes) => notes.holds ?? []),
    offers: all.flatMap((notes) => notes.offers ?? []),
    needsSecondPerson: all.flatMap((notes) => notes.needsSecondPerson ?? []),
    alerts: all.flatMap((notes) => notes.alerts ?? []),
    stage: all.find((notes) => notes.stage)?.stage,
    showsPreview: all.some((notes) => notes.showsPreview),
    events: new Set(getNextTransitions(snapshot).map(({ eventType }) => eventType)),
    paths: pathsOf(phase),
  };
});

const texts = new WeakMap<object, string>();

function textOf(phase: Phase): string {
  if (typeof phase === "string") return `"${phase}"`;
  if (!texts.has(phase)) texts.set(phase, JSON.stringify(phase));
  return texts.get(phase) ?? "";
}

export function notesOn(phase: Phase): PhaseNotes {
  return notesByPhase(textOf(phase));
}

const moves = memoise((text: string): { readonly move?: Move } => {
  const [phase, event]: [Phase, LifecycleEvent] = JSON.parse(text);
  const snapshot = snapshotOf(phase);
  if (!snapshot.can(event)) return {};
  const [next, actions] = transition(lifecycle, snapshot, event);
  return { move: { phase: next.value, effects: actions.map(({ type }) => type as Effect) } };
});

/** One pure transition. Undefined if the machine does not take the event in this phase. */
export function move(phase: Phase, event: LifecycleEvent): Move | undefined {
  return moves(JSON.stringify([phase, event])).move;
}
