import type { ActionState } from "@exdate/schemas";
import type { VNode } from "preact";
import type { ActionDetail } from "../api/contract.ts";
import { clockTime, dateIn, shortDay, zoneOf } from "../text/time.ts";
import { STATES } from "../text/words.ts";
import { milestonesOf } from "./history.tsx";

const STEPS: readonly ActionState[] = [
  "announced",
  "effectiveDatePending",
  "orderCancellation",
  "adjustmentComputed",
  "finalNoticePublished",
];

/** A withdrawn action shows the steps that it took, and then its end. */
function stepsOf({ status, history }: ActionDetail): readonly ActionState[] {
  if (status.state !== "withdrawn") return STEPS;
  const last = history.findLast(({ state }) => state !== "withdrawn")?.state ?? "announced";
  return [...STEPS.slice(0, STEPS.indexOf(last) + 1), "withdrawn"];
}

export function Lifecycle({ detail }: { detail: ActionDetail }): VNode {
  const { state, schedule, market } = detail.status;
  const steps = stepsOf(detail);
  const zone = zoneOf(market);
  const when = (at: string): string => `${shortDay(dateIn(at, zone))}, ${clockTime(at, zone)}`;

  function captionOf(step: ActionState, isReached: boolean): string | undefined {
    const entered = milestonesOf(detail.history).findLast((line) => line.state === step);
    if (isReached) return entered && when(entered.at);
    if (schedule && step === "orderCancellation") return `Due ${when(schedule.cutOffAt)}`;
    return schedule && step === "finalNoticePublished"
      ? `Before ${when(schedule.tradingOpensAt)}`
      : undefined;
  }

  return (
    <ol
      class={`lifecycle ${detail.summary.attention ? "warning" : STATES[state].tone}`}
      aria-label="Lifecycle"
    >
      {steps.map((step, index) => {
        const isReached = index <= steps.indexOf(state);
        return (
          <li
            key={step}
            class={isReached ? "reached" : undefined}
            aria-current={step === state ? "step" : undefined}
          >
            {STATES[step].text}
            <small>{captionOf(step, isReached)}</small>
          </li>
        );
      })}
    </ol>
  );
}
