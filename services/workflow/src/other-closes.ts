import { fingerprint } from "@exdate/domain";
import {
  type Action,
  isWithdrawn,
  type KnownClose,
  type Situation,
  sharesWatchedBy,
  withOtherClose,
  withWatcher,
} from "@exdate/domain/lifecycle";
import type { Received } from "@exdate/runtime";
import type { EventData, Isin } from "@exdate/schemas";
import type { OpenShare } from "./open-share.ts";

// A step sees the rows of one share. So an action asks a bidder or a component for its closes, and
// that share passes them on as they come.

/** The close that is needed, and the one that it is checked against. */
const CLOSES_PASSED = 2;

/** Asks each share once. A correction that is not yet approved may need another bidder's close. */
export function askForCloses(
  action: Action,
  { change, world }: Situation,
  share: OpenShare,
): Action {
  const { closesWanted = [] } = action;
  const announcements = isWithdrawn(action)
    ? []
    : [action.announcement, change?.resolved?.announcement].filter((each) => each !== undefined);
  const asked = new Set(closesWanted);
  for (const announcement of announcements) {
    for (const isin of sharesWatchedBy(action, announcement, world)) {
      const until = announcement.lastCumDate;
      const wanted = `${isin}/${until}`;
      if (asked.has(wanted)) continue;
      asked.add(wanted);
      const data = { isin, wantedBy: action.isin, until };
      share.tx.send("closes-wanted", `${action.id}/closes/${wanted}`, data);
    }
  }
  return asked.size === closesWanted.length ? action : { ...action, closesWanted: [...asked] };
}

export function takeWatcher(
  { wantedBy, until }: EventData<"closes-wanted">,
  share: OpenShare,
): void {
  share.keepKnown(withWatcher(share.known(), wantedBy, until));
  const known = share.known().closes.filter(({ date }) => date <= until);
  for (const close of known.slice(-CLOSES_PASSED)) pass(close, wantedBy, share);
}

export function passToWatchers(close: KnownClose, share: OpenShare): void {
  const waiting = (share.known().watchers ?? []).filter(({ until }) => close.date <= until);
  for (const isin of new Set(waiting.map((watcher) => watcher.isin))) pass(close, isin, share);
}

function pass({ date, close, number, sentAt, by }: KnownClose, to: Isin, { tx }: OpenShare): void {
  const data = { isin: to, reported: { isin: tx.scope, date, close, number }, sentAt };
  tx.send("close-forwarded", `${to}/close/${fingerprint(data).slice(0, 16)}`, data, by);
}

export function keepOtherClose(
  { data, author }: Received<"close-forwarded">,
  share: OpenShare,
): void {
  const { isin, date, close, number = 1 } = data.reported;
  const day = { date, close, number, sentAt: data.sentAt, by: author };
  share.keepKnown(withOtherClose(share.known(), isin, day, share.actions()));
}
