import { isHalf, utcDateOf } from "@exdate/domain";
import {
  type Action,
  hasOwnContracts,
  isWithdrawn,
  messageOf,
  noticesOf,
  placeOnEachMarket,
  sourceOf,
  withdrawnIn,
  withOrdinaryDividend,
  withPassedOn,
  withWithdrawal,
} from "@exdate/domain/lifecycle";
import {
  type Advice,
  type Announcement,
  Reading,
  type Source,
  type Withdrawal,
} from "@exdate/schemas";
import { advance } from "./advance.ts";
import type { OpenShare } from "./open-share.ts";
import { packagesOf, passToPackages, passWithdrawal } from "./package-links.ts";
import { keepAndRelay, noteUnderRight } from "./rights-relay.ts";

export interface Sender {
  readonly time: string;
  readonly author?: string | undefined;
}

export function takeReading(
  { kind, data }: Reading,
  sender: Sender,
  share: OpenShare,
): Promise<void> {
  return kind === "withdrawn"
    ? takeWithdrawal(data, sender, share)
    : takeMessage(data, sender, share);
}

/**
 * Another share's step built this by changing a message's fields. It is parsed even if it was
 * handed over in memory, so that it is kept and shown in the same bytes as after a restart.
 */
export function takeForwarded(reading: Reading, sender: Sender, share: OpenShare): Promise<void> {
  return takeReading(Reading.parse(JSON.parse(JSON.stringify(reading))), sender, share);
}

async function takeMessage(
  message: Announcement | Advice,
  { time, author }: Sender,
  share: OpenShare,
): Promise<void> {
  if ("reason" in message && message.reason === "ordinary-dividend") {
    share.keepKnown(withOrdinaryDividend(share.known(), message));
  }
  if (isHalf(message) && message.component === undefined) noteUnderRight(message, author, share);
  // Under the ISIN of its right, half of a rights issue is only noted.
  if (message.isin !== share.tx.scope) return;
  const source = sourceOf(message, time, author);
  const packages = packagesOf(source, share);
  passToPackages(source, packages, share);
  if (packages.length === 0 || hasOwnContracts(message, packages, share.known()))
    return takeSource(source, share);
  share.keepKnown(withPassedOn(share.known(), [source]));
}

/** What was passed to a package alone concerns the share itself too, once that has contracts. */
export async function takePassedOn(share: OpenShare): Promise<void> {
  const { passedOn = [] } = share.known();
  const today = utcDateOf(share.tx.now);
  const due = passedOn.filter((source) => {
    const message = messageOf(source);
    const isAhead = (message.effectiveDate ?? today) >= today;
    return isAhead && hasOwnContracts(message, packagesOf(source, share), share.known());
  });
  if (due.length === 0) return;
  share.keepKnown({ ...share.known(), passedOn: passedOn.filter((each) => !due.includes(each)) });
  for (const source of due) await takeSource({ ...source, standing: "current" }, share);
}

function takeSource(source: Source, share: OpenShare): Promise<void> {
  const author = source.by;
  const updates = placeOnEachMarket(source, share.actions(), share.known()).map((action) => ({
    action,
    cause:
      action.mergedInto === undefined ? { text: arrivalOf(source, action), by: author } : undefined,
  }));
  return advance(share, updates);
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
  share: OpenShare,
): Promise<void> {
  keepAndRelay(withWithdrawal(share.known(), withdrawal), share);
  passWithdrawal(withdrawal, author, share);
  const cause = { text: `the withdrawal of ${withdrawal.notice} arrives`, by: author };
  const updates = share
    .actions()
    .filter((action) => !isWithdrawn(action) && noticesOf(action).includes(withdrawal.notice))
    .map((action) => {
      const withdrawnBy =
        author === undefined ? action.withdrawnBy : [...(action.withdrawnBy ?? []), author];
      return { action: { ...withdrawnIn(action, withdrawal), withdrawnBy }, cause };
    });
  return advance(share, updates);
}
