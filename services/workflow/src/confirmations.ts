import { fingerprint, outcomeInWords } from "@exdate/domain";
import { move } from "@exdate/domain/lifecycle";
import type { EventData } from "@exdate/schemas";
import { advance, type Update } from "./advance.ts";
import { raiseAndKeep } from "./history.ts";
import type { OpenShare } from "./open-share.ts";

/**
 * An answer that comes twice, or after the action has moved on, is one that the machine does not
 * take.
 */
async function offer(
  update: Update & Required<Pick<Update, "event">>,
  share: OpenShare,
): Promise<void> {
  if (move(update.action.phase, update.event) !== undefined) await advance(share, [update]);
}

export async function takePurgeConfirmation(
  { actionId = "", requestId }: EventData<"purge-confirmed">,
  share: OpenShare,
): Promise<void> {
  const action = share.action(actionId);
  if (action?.purge?.requestId !== requestId) return;
  // How many orders went stays on the private topic.
  const contracts = action.purge.contracts ?? action.announcement?.cancelOrdersIn ?? [];
  const cause = { text: `the orders in ${contracts.join(", ")} are cancelled` };
  return offer({ action, event: { type: "purgeConfirmed" }, cause }, share);
}

export async function takePurgeFailure(
  { actionId = "", requestId, attempt, cause, detail }: EventData<"purge-failed">,
  share: OpenShare,
): Promise<void> {
  const action = share.action(actionId);
  if (action?.purge?.requestId !== requestId || action.purge.attempt !== attempt) return;
  if (!action.waitingFor.includes("purge")) {
    // The action may be published by now, so only a person can put this right at the venue.
    const message = `the cancellation was confirmed, but the venue has since said: ${detail}`;
    return raiseAndKeep(
      action,
      `order-still-live/${requestId}/${fingerprint(detail).slice(0, 8)}`,
      { kind: "order-still-live", message },
      share.tx,
    );
  }
  const purge = { ...action.purge, failure: { cause, detail } };
  return offer({ action: { ...action, purge }, event: { type: "purgeFailed" } }, share);
}

export async function takePublication(
  { actionId, finalNotice }: EventData<"adjustment-published">,
  share: OpenShare,
): Promise<void> {
  const action = share.action(actionId);
  const { version } = finalNotice;
  if (action?.withPublisher?.version !== version) return;
  const what = version === 1 ? "the Final Notice" : `version ${version} of the Final Notice`;
  const cause = { text: `${what} is published, with ${outcomeInWords(finalNotice)}` };
  return offer({ action, event: { type: "published" }, cause }, share);
}
