import type { EventData } from "@exdate/schemas";
import { advance } from "./advance.ts";
import type { Dossier } from "./dossier.ts";

// An answer to a request that the action has since left behind finds no action here, and is
// ignored.

export async function takePurgeConfirmation(
  { actionId = "", requestId }: EventData<"purge-confirmed">,
  dossier: Dossier,
): Promise<void> {
  const action = dossier.action(actionId);
  if (action?.purge?.requestId !== requestId || action.purge.isConfirmed) return;
  const purge = { requestId, attempt: action.purge.attempt, isConfirmed: true };
  // How many orders went stays on the private topic.
  const cause = {
    text: `the orders in ${action.announcement?.cancelOrdersIn.join(", ")} are cancelled`,
  };
  return advance(dossier, [{ action: { ...action, purge }, cause }]);
}

export async function takePurgeFailure(
  failed: EventData<"purge-failed">,
  dossier: Dossier,
): Promise<void> {
  const { actionId = "", requestId, attempt, cause, detail } = failed;
  const action = dossier.action(actionId);
  if (
    action?.purge?.requestId !== requestId ||
    action.purge.attempt !== attempt ||
    action.purge.isConfirmed
  )
    return;
  return advance(dossier, [
    { action: { ...action, purge: { ...action.purge, failure: { cause, detail } } } },
  ]);
}

export async function takePublication(
  { actionId, finalNotice }: EventData<"adjustment-published">,
  dossier: Dossier,
): Promise<void> {
  const action = dossier.action(actionId);
  const { version, ratio } = finalNotice;
  if (action?.withPublisher?.version !== version) return;
  const text = `${version === 1 ? "the Final Notice" : `version ${version} of the Final Notice`} is published, with ratio ${ratio}`;
  return advance(dossier, [{ action, prompt: "published", cause: { text } }]);
}
