import type { VNode } from "preact";
import type { ApiError } from "../api/client.ts";
import type { Consequence } from "../api/contract.ts";
import { Failure, Note } from "../parts/feedback.tsx";
import { figure } from "../text/figures.ts";

/** A dry run needs a reason too. The real one is left out, so that typing it does not ask again. */
export const DRY_RUN_REASON = "dry run";

interface Props {
  readonly consequence?: Consequence;
  readonly error?: ApiError;
  readonly isComplete: boolean;
  onRetry(): void;
}

export function ConsequenceNote({ consequence, error, isComplete, onRetry }: Props): VNode {
  if (error) return <Failure error={error} onRetry={onRetry} />;
  const orders = consequence?.orders.filter(({ count }) => count > 0) ?? [];
  return (
    <div class="consequence" role="status">
      <Note tone={consequence?.irreversible ? "warning" : "neutral"}>
        <h3>What this does</h3>
        {!consequence && (
          <p>{isComplete ? "Working it out…" : "Fill in the fields above to see."}</p>
        )}
        {consequence?.effects.map((effect) => (
          <p key={effect}>{effect}</p>
        ))}
        {orders.length > 1 && (
          <small>
            Orders by contract:{" "}
            {orders.map(({ contract, count }) => `${contract} (${figure(`${count}`)})`).join(", ")}
          </small>
        )}
        {consequence?.irreversible && <strong>This cannot be taken back.</strong>}
      </Note>
    </div>
  );
}
