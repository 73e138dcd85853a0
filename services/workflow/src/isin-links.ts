import { fingerprint, newUnderlyingOf } from "@exdate/domain";
import {
  type Action,
  areClose,
  type IsinLink,
  messageOf,
  noticesOf,
  withLink,
} from "@exdate/domain/lifecycle";
import type { Transaction } from "@exdate/runtime";
import type { Reading, Source } from "@exdate/schemas";
import type { OpenShare } from "./open-share.ts";

// A share's rows live under its ISIN, so an action that changes the ISIN tells the new one, which
// from then on passes back whatever it hears of that event.

export function announceNewIsin(action: Action, before: Action, tx: Transaction): void {
  const { announcement, revision, sources } = action;
  if (
    announcement === undefined ||
    (revision === before.revision && sources.length === before.sources.length)
  )
    return;
  const { terms, effectiveDate } = announcement;
  const isin = newUnderlyingOf(announcement);
  if (isin === undefined || isin === action.isin) return;
  const link = {
    isin,
    oldIsin: action.isin,
    termsType: terms.type,
    effectiveDate,
    notices: noticesOf(action),
  };
  tx.send("isin-linked", `${action.id}/linked/${action.sequence}`, link);
}

export function readingOf(source: Source): Reading {
  const message = messageOf(source);
  return "terms" in message
    ? { kind: "announced", data: message }
    : { kind: "advised", data: message };
}

export function concerns(
  { notices, termsType, effectiveDate }: IsinLink,
  { kind, data }: Reading,
): boolean {
  if (
    notices.includes(data.notice) ||
    (kind !== "withdrawn" && notices.includes(data.replaces ?? ""))
  )
    return true;
  return (
    kind === "announced" &&
    data.terms.type === termsType &&
    (areClose(data.effectiveDate, effectiveDate) ||
      notices.some((notice) => data.mentions?.includes(notice)))
  );
}

export function forward(
  reading: Reading,
  link: IsinLink,
  author: string | undefined,
  share: OpenShare,
): void {
  const { notice } = reading.data;
  const withdrawal = share.known().withdrawals.find((each) => each.notice === notice);
  const readings: Reading[] = withdrawal
    ? [reading, { kind: "withdrawn", data: withdrawal }]
    : [reading];
  for (const { kind, data } of readings) {
    const passed = { kind, data: { ...data, isin: link.oldIsin } } as Reading;
    const id = `${link.oldIsin}/forwarded/${fingerprint(passed).slice(0, 16)}`;
    share.tx.send("reading-forwarded", id, { isin: link.oldIsin, reading: passed }, author);
  }
  share.keepKnown(withLink(share.known(), { ...link, notices: [notice] }));
}
