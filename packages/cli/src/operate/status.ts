import type { Bus } from "@exdate/runtime";
import { eventsMentioning } from "../client/mentions.ts";
import type { StatusFlags } from "../commands/status.ts";
import { print, printJson } from "../terminal/output.ts";
import { findAction, storedActions } from "./actions.ts";
import { describeEngine, withRuntime } from "./engine.ts";
import { actionText, listText, type Step } from "./status-text.ts";

export function status(name: string | undefined, flags: StatusFlags): Promise<void> {
  return withRuntime(flags, async (runtime) => {
    if (name !== undefined) {
      const action = await findAction(runtime, name);
      const history = await historyOf(runtime.bus, action.actionId);
      return flags.json ? printJson({ ...action, history }) : print(actionText(action, history));
    }
    const actions = await storedActions(runtime);
    actions.sort((a, b) => (a.effectiveDate ?? "").localeCompare(b.effectiveDate ?? ""));
    if (flags.json) return printJson(actions);
    print(actions.length === 0 ? `${describeEngine(flags)} holds no action.` : listText(actions));
  });
}

/** The action's steps, alerts and refused decisions, as far back as the lifecycle topic goes. */
async function historyOf(bus: Bus, actionId: string): Promise<Step[]> {
  const steps = new Map<string, Step>();
  const names = ["action-changed", "alert-raised", "decision-answered"] as const;
  for await (const { id, time, type, data } of eventsMentioning(bus, names, actionId)) {
    if (data.actionId !== actionId) continue;
    if (type === "exdate.action-changed.v1") {
      steps.set(id, { time, state: data.action.state, cause: data.cause, by: data.by });
    } else if (type === "exdate.alert-raised.v1") {
      // A hold is a step already.
      if (data.kind !== "held") steps.set(id, { time, cause: `alert: ${data.message}` });
    } else if (data.refusal !== undefined) {
      steps.set(id, { time, cause: `${data.kind} is refused: ${data.refusal}`, by: data.by });
    }
  }
  return [...steps.values()];
}
