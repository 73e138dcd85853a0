import type { DecisionKind } from "@exdate/schemas";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { actionAddress, ask, write } from "../api/client.ts";
import type { ActionDetail, DecisionOutcome } from "../api/contract.ts";
import { changeOf, TYPING_MS, useAnswer } from "../api/use-answer.ts";
import { useTask } from "../api/use-task.ts";
import { EvidenceInBrief } from "../evidence/evidence-tab.tsx";
import { ConfirmDialog } from "../parts/dialog.tsx";
import { Note } from "../parts/feedback.tsx";
import { ReasonField } from "../parts/fields.tsx";
import { useSignedIn } from "../state/signed-in.ts";
import { companyOf } from "../text/words.ts";
import { ConsequenceNote, DRY_RUN_REASON } from "./consequence.tsx";
import { DecisionFields, type Particulars } from "./decision-fields.tsx";
import { decisionTitle } from "./decision-words.ts";

interface Props {
  readonly kind: DecisionKind;
  readonly detail: ActionDetail;
  onClose(): void;
}

export function DecisionDialog({ kind, detail, onClose }: Props): VNode {
  const signedIn = useSignedIn();
  // The page behind goes on updating, but the decision rests on the action as it stood when the
  // person chose it.
  const [seen] = useState(detail);
  const { actionId, fingerprint, notice } = seen.status;
  const title = decisionTitle(kind, seen.status);
  const [particulars, setParticulars] = useState<Particulars>();
  const [reason, setReason] = useState("");
  const task = useTask();
  const hasChanged = detail.status.fingerprint !== fingerprint && !task.isRunning;

  const question =
    particulars && JSON.stringify({ ...particulars, fingerprint, reason: DRY_RUN_REASON });
  const dryRun = useAnswer(
    question,
    (signal) =>
      ask<DecisionOutcome>(
        actionAddress(actionId, "decisions", { dryRun: true }),
        question ?? "",
        signal,
      ),
    { delayMs: TYPING_MS, refreshOn: (change) => !task.isRunning && changeOf(actionId)(change) },
  );
  const consequence =
    dryRun.data?.outcome === "dry-run" && !dryRun.error ? dryRun.data.consequence : undefined;

  async function decide(): Promise<void> {
    const body = JSON.stringify({ ...particulars, fingerprint, reason: reason.trim() });
    const { outcome } = await write<DecisionOutcome>(actionAddress(actionId, "decisions"), body);
    signedIn.confirm(
      outcome === "pending"
        ? "Your decision is recorded, but not yet carried out. Watch the history."
        : "Your decision is carried out.",
    );
    onClose();
  }

  return (
    <ConfirmDialog
      title={title}
      subject={`${companyOf(seen.status)} · ${notice}`}
      verb={title}
      isGrave={consequence?.irreversible || kind === "withdraw"}
      isReady={consequence !== undefined && reason.trim() !== "" && !hasChanged}
      task={task}
      onConfirm={decide}
      onClose={onClose}
    >
      <DecisionFields kind={kind} detail={seen} onChange={setParticulars} />
      {kind === "approve" && !hasChanged && <EvidenceInBrief status={seen.status} />}
      {hasChanged ? (
        <Note tone="danger" isAlert>
          The action has changed since you opened this. Go back, and look at it again.
        </Note>
      ) : (
        <ConsequenceNote
          consequence={consequence}
          error={dryRun.error}
          isComplete={!!particulars}
          onRetry={dryRun.reload}
        />
      )}
      <ReasonField value={reason} onChange={setReason} />
    </ConfirmDialog>
  );
}
