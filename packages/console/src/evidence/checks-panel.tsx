import { counted, sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import type { CheckOutcome } from "../api/contract.ts";
import { Badge } from "../parts/feedback.tsx";
import { Panel } from "../parts/panel.tsx";
import { entriesOf, type Label } from "../text/words.ts";

/** In the order in which an approver should read them. */
const OUTCOMES: Record<CheckOutcome["outcome"], Label> = {
  failed: { text: "Failed", tone: "danger" },
  released: { text: "Released", tone: "warning" },
  passed: { text: "Passed", tone: "good" },
  "not-made": { text: "Not made", tone: "neutral" },
};

function withOutcome(checks: readonly CheckOutcome[], wanted: string): CheckOutcome[] {
  return checks.filter(({ outcome }) => outcome === wanted);
}

/** "1 released, 8 passed". */
export function tallyOf(checks: readonly CheckOutcome[]): string {
  return ["failed", "released", "passed"]
    .map((outcome) => [withOutcome(checks, outcome).length, outcome] as const)
    .filter(([count]) => count > 0)
    .map((words) => words.join(" "))
    .join(", ");
}

function CheckList({ checks }: { checks: readonly CheckOutcome[] }): VNode {
  return (
    <ul class="checks">
      {checks.map(({ check, confirms, limit, outcome, finding, releasedBy }) => (
        <li key={check}>
          <Badge {...OUTCOMES[outcome]} />
          <div>
            {confirms}{" "}
            {limit && <small class="limit">(limit {limit.replace(" percent", "%")})</small>}
            {finding && <p>{sentence(`it found that ${finding}`)}</p>}
            {outcome === "released" && <p>Released by {releasedBy ?? "the server’s settings"}.</p>}
          </div>
        </li>
      ))}
    </ul>
  );
}

export function ChecksPanel({ checks }: { checks: readonly CheckOutcome[] }): VNode {
  const inOrder = entriesOf(OUTCOMES).flatMap(([outcome]) => withOutcome(checks, outcome));
  const notMade = withOutcome(checks, "not-made");
  return (
    <Panel title="Checks" tools={<span class="muted">{tallyOf(checks)}</span>}>
      <CheckList checks={inOrder.filter((check) => !notMade.includes(check))} />
      {notMade.length > 0 && (
        <details class="not-made">
          <summary>{counted(notMade.length, "more check")} had nothing to compare</summary>
          <CheckList checks={notMade} />
        </details>
      )}
    </Panel>
  );
}
