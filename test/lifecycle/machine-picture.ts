import { lifecycle } from "@exdate/domain/lifecycle";

/**
 * The machine in Mermaid: an arrow for each pair of states, with `event [guard] / effect` on it.
 */
export function machinePicture(): string {
  const lines = Object.values(lifecycle.root.states).flatMap((state) => {
    const labels = new Map<string, string[]>();
    for (const { eventType, guard, actions, target } of [...state.transitions.values()].flat()) {
      const to = target?.[0]?.key ?? state.key;
      const label = [eventType, guard && `[${guard}]`, actions.length > 0 && `/ ${actions}`]
        .filter(Boolean)
        .join(" ");
      labels.set(to, [...(labels.get(to) ?? []), label]);
    }
    return [...labels].map(([to, all]) => `  ${state.key} --> ${to}: ${all.join("<br>")}`);
  });
  return ["stateDiagram-v2", `  [*] --> ${lifecycle.config.initial}`, ...lines].join("\n");
}

/** The page with its Mermaid block brought up to date. */
export function withMachinePicture(page: string): string {
  return page.replace(/(```mermaid\n)[^`]*(```)/, `$1${machinePicture()}\n$2`);
}
