import { eventsMentioning } from "@exdate/client/mentions";
import { type Bus, isEvent } from "@exdate/runtime";
import { type Step, stepsOf } from "@exdate/workflow";
import { findAction, storedActions, workflowRows } from "../../engine/actions.ts";
import { describeEngine, withRuntime } from "../../engine/connect.ts";
import type { RuntimeFlags } from "../../options/runtime.ts";
import { print, printJson } from "../../terminal/output.ts";
import { actionText, listText } from "../../terminal/status-text.ts";

export interface StatusFlags extends RuntimeFlags {
  readonly json?: boolean;
}

export function status(name: string | undefined, flags: StatusFlags): Promise<void> {
  return withRuntime(flags, async (runtime) => {
    if (name !== undefined) {
      const action = await findAction(runtime, name);
      const history =
        (await stepsOf(workflowRows(runtime), action)) ??
        (await stepsOnTopic(runtime.bus, action.actionId));
      return flags.json ? printJson({ ...action, history }) : print(actionText(action, history));
    }
    const actions = await storedActions(runtime);
    actions.sort((a, b) => (a.effectiveDate ?? "").localeCompare(b.effectiveDate ?? ""));
    if (flags.json) return printJson(actions);
    print(actions.length === 0 ? `${describeEngine(flags)} holds no action.` : listText(actions));
  });
}

/** For an action that release 0.1.0 began: its steps as far back as the lifecycle topic goes. */
async function stepsOnTopic(bus: Bus, actionId: string): Promise<Step[]> {
  const steps = new Map<string, Step>();
  const names = ["action-changed", "alert-raised", "decision-answered"] as const;
  for await (const event of eventsMentioning(bus, names, actionId)) {
    const { id, time } = event;
    if (event.data.actionId !== actionId) continue;
    if (isEvent(event, "action-changed")) {
      const { action, cause, by } = event.data;
      steps.set(id, { time, state: action.state, cause, by });
    } else if (isEvent(event, "alert-raised")) {
      // A hold is a step already.
      if (event.data.kind !== "held")
        steps.set(id, { time, cause: `alert: ${event.data.message}` });
    } else if (event.data.refusal !== undefined) {
      const { kind, refusal, by } = event.data;
      steps.set(id, { time, cause: `${kind} is refused: ${refusal}`, by });
    }
  }
  return [...steps.values()];
}
