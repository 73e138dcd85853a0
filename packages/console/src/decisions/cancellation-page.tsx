import { counted, sentence } from "@exdate/schemas/words";
import type { VNode } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { address, ask, write } from "../api/client.ts";
import type {
  CancellationOrder,
  CancellationOutcome,
  CancellationProgress,
} from "../api/contract.ts";
import { useAnswer, useGet } from "../api/use-answer.ts";
import { useTask } from "../api/use-task.ts";
import { ConfirmDialog } from "../parts/dialog.tsx";
import { Note } from "../parts/feedback.tsx";
import { Form, ReasonField, Select, TextField } from "../parts/fields.tsx";
import { HearsOfOrders, NoOrdersNote } from "../parts/no-orders-note.tsx";
import { useTitle } from "../state/route.ts";
import { useSignedIn } from "../state/signed-in.ts";
import { marketOptions } from "../text/markets.ts";
import { CLOCK_ZONE, instantOf, moment } from "../text/time.ts";
import { contractCodes } from "../text/words.ts";
import { ConsequenceNote } from "./consequence.tsx";

const POLL_MS = 1000;

function Progress({ url }: { url: string }): VNode {
  const progress = useGet<CancellationProgress>(url);
  const {
    state = "requested",
    cancelledOrders = 0,
    contracts = [],
    failure = "",
  } = progress.data ?? {};
  // The stream has no event for the confirmation of a cancellation that belongs to no action.
  useEffect(() => {
    if (state !== "requested") return;
    const timer = setInterval(progress.reload, POLL_MS);
    return () => clearInterval(timer);
  }, [state]);
  const orders = counted(cancelledOrders, "order");
  const hearsOfOrders = useContext(HearsOfOrders) || cancelledOrders > 0;
  return (
    <div role="status">
      {state === "requested" && (
        <Note tone="info">
          Requested, and not yet confirmed.{cancelledOrders > 0 && ` ${orders} cancelled so far.`}
        </Note>
      )}
      {state === "confirmed" && !hearsOfOrders && (
        <Note tone="warning">It is recorded, but it reached no order.</Note>
      )}
      {state === "confirmed" && hearsOfOrders && (
        <Note tone="good">
          Confirmed: {orders} cancelled in {contracts.join(", ")}.
        </Note>
      )}
      {state === "failed" && (
        <Note tone="danger">The cancellation failed. {sentence(failure)}</Note>
      )}
    </div>
  );
}

function Review(props: {
  order: CancellationOrder;
  onRequested(requestId: string): void;
  onClose(): void;
}): VNode {
  const { isin, contracts, reopensAt } = props.order;
  const body = JSON.stringify(props.order);
  const signedIn = useSignedIn();
  const task = useTask();
  const dryRun = useAnswer(body, (signal) =>
    ask<CancellationOutcome>(address("cancellations", { dryRun: true }), body, signal),
  );
  const consequence = dryRun.data?.outcome === "dry-run" ? dryRun.data.consequence : undefined;

  async function cancel(): Promise<void> {
    const answer = await write<CancellationOutcome>(address("cancellations"), body);
    if (answer.outcome === "repeat")
      signedIn.confirm("This was requested a moment ago. Nothing more is cancelled.");
    if (answer.outcome !== "dry-run") props.onRequested(answer.requestId);
    props.onClose();
  }

  return (
    <ConfirmDialog
      title="Cancel these orders?"
      subject={`${isin} · ${contracts.join(", ")}${reopensAt ? ` · closed until ${moment(reopensAt, CLOCK_ZONE)}` : ""}`}
      verb="Cancel the orders"
      isGrave
      isReady={consequence !== undefined}
      task={task}
      onConfirm={cancel}
      onClose={props.onClose}
    >
      <ConsequenceNote
        consequence={consequence}
        error={dryRun.error}
        isComplete
        onRetry={dryRun.reload}
      />
    </ConfirmDialog>
  );
}

export function CancellationPage(): VNode {
  const [isin, setIsin] = useState("");
  const [contracts, setContracts] = useState("");
  const [market, setMarket] = useState("");
  const [until, setUntil] = useState("");
  const [reason, setReason] = useState("");
  const [order, setOrder] = useState<CancellationOrder>();
  const [progressUrl, setProgressUrl] = useState<string>();
  const reopensAt = until === "" ? undefined : instantOf(until, CLOCK_ZONE);
  const timeFault =
    until && !reopensAt
      ? "The clocks change then, so that time is not clear. Give another."
      : undefined;
  useTitle("Cancel orders");

  function review(): void {
    if (!timeFault)
      setOrder({
        isin,
        market: market || undefined,
        contracts: contractCodes(contracts),
        reason: reason.trim(),
        reopensAt,
      });
  }

  return (
    <div class="stack narrow">
      <h1>Cancel orders</h1>
      <NoOrdersNote />
      <p class="muted">
        Cancels every outstanding order in some of a share’s contracts, now. An action does this by
        itself at its cut-off; this page is for anything else.
      </p>
      <Form class="panel padded stack" onSubmit={review}>
        <TextField
          label="ISIN of the share"
          required
          value={isin}
          onChange={(typed) => setIsin(typed.trim().toUpperCase())}
        />
        <TextField
          label="Contracts"
          hint="Such as DF1, DF3."
          required
          value={contracts}
          onChange={setContracts}
        />
        <Select
          label="Market"
          options={[["", "Every market"], ...marketOptions("contracts")]}
          value={market}
          onChange={setMarket}
        />
        <TextField
          label="Keep them closed until, Paris time"
          type="datetime-local"
          hint="Leave it empty, and they take new orders at once."
          fault={timeFault}
          value={until}
          onChange={setUntil}
        />
        <ReasonField value={reason} onChange={setReason} />
        <div class="tools">
          <button type="submit" class="primary">
            Review
          </button>
        </div>
      </Form>
      {progressUrl && <Progress key={progressUrl} url={progressUrl} />}
      {order && (
        <Review
          order={order}
          onRequested={(id) =>
            setProgressUrl(address(`shares/${order.isin}/cancellations/${encodeURIComponent(id)}`))
          }
          onClose={() => setOrder(undefined)}
        />
      )}
    </div>
  );
}
