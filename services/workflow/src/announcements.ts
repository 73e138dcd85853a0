import { isHalf } from "@exdate/domain";
import {
  type Action,
  messageOf,
  noticesOf,
  place,
  sourceOf,
  withdrawnIn,
  withOrdinaryDividend,
  withWithdrawal,
} from "@exdate/domain/lifecycle";
import type { Advice, Announcement, Reading, Source, Withdrawal } from "@exdate/schemas";
import { advance } from "./advance.ts";
import type { Dossier } from "./dossier.ts";
import { keepAndRelay, noteUnderRight } from "./rights-relay.ts";

export interface Sender {
  readonly time: string;
  readonly author?: string | undefined;
}

export function takeReading(
  { kind, data }: Reading,
  sender: Sender,
  dossier: Dossier,
): Promise<void> {
  return kind === "withdrawn"
    ? takeWithdrawal(data, sender, dossier)
    : takeMessage(data, sender, dossier);
}

async function takeMessage(
  message: Announcement | Advice,
  { time, author }: Sender,
  dossier: Dossier,
): Promise<void> {
  if ("reason" in message && message.reason === "ordinary-dividend") {
    dossier.keepShare(withOrdinaryDividend(dossier.share(), message));
  }
  if (isHalf(message)) noteUnderRight(message, author, dossier);
  // Under the ISIN of its right, half of a rights issue is only noted.
  if (message.isin !== dossier.tx.scope) return;
  const source = sourceOf(message, time, author);
  const nudges = place(source, dossier.actions(), dossier.share().withdrawals).map((action) => ({
    action,
    cause:
      action.mergedInto === undefined ? { text: arrivalOf(source, action), by: author } : undefined,
  }));
  return advance(dossier, nudges);
}

function arrivalOf(source: Source, { sources }: Action): string {
  const { notice, replaces } = messageOf(source);
  if (sources.some(({ id, standing }) => id === source.id && standing === "replaced")) {
    return `${notice} arrives, and has been replaced already`;
  }
  if (replaces === undefined)
    return sources.length === 1 ? `${notice} arrives` : `${notice} arrives, on the same event`;
  return replaces === notice
    ? `a replacement of ${notice} arrives`
    : `${notice} arrives, and replaces ${replaces}`;
}

function takeWithdrawal(
  withdrawal: Withdrawal,
  { author }: Sender,
  dossier: Dossier,
): Promise<void> {
  keepAndRelay(withWithdrawal(dossier.share(), withdrawal), dossier);
  const cause = { text: `the withdrawal of ${withdrawal.notice} arrives`, by: author };
  const nudges = dossier
    .actions()
    .filter(
      (action) => action.state !== "withdrawn" && noticesOf(action).includes(withdrawal.notice),
    )
    .map((action) => ({ action: withdrawnIn(action, withdrawal), cause }));
  return advance(dossier, nudges);
}
