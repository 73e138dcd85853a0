import {
  hasOwnContracts,
  isBeforePurge,
  isWithdrawn,
  messageOf,
  noticesOf,
  sourceOf,
  withdrawnIn,
  withLink,
  withPackage,
  withPassedOn,
} from "@exdate/domain/lifecycle";
import type { EventData, Package, Reading, Source } from "@exdate/schemas";
import { advance } from "./advance.ts";
import { type Sender, takePassedOn, takeReading } from "./announcements.ts";
import { concerns, forward, readingOf } from "./isin-links.ts";
import type { OpenShare } from "./open-share.ts";
import { packagesOf, passToPackages } from "./package-links.ts";
import { SNAPSHOTS } from "./tables.ts";

/** Takes a message up here, unless its event belongs to an action under the share's old ISIN. */
export async function route(reading: Reading, sender: Sender, share: OpenShare): Promise<void> {
  const link = share.known().links.find((each) => concerns(each, reading));
  if (link === undefined) return takeReading(reading, sender, share);
  forward(reading, link, sender.author, share);
}

/** Hands over what was heard of the event under this ISIN before the link was known. */
export async function takeLink(
  { isin, ...link }: EventData<"isin-linked">,
  share: OpenShare,
): Promise<void> {
  const { tx } = share;
  const { oldIsin, effectiveDate } = link;
  share.keepKnown(withLink(share.known(), link));

  for (const day of share.known().snapshots.filter(({ date }) => date === effectiveDate)) {
    const { market, date, number } = day;
    const series = (await tx.get(SNAPSHOTS, day.id))?.series;
    if (series === undefined) continue;
    const data = { isin: oldIsin, market, date, number, series: [...series] };
    tx.send("settlement-forwarded", `${oldIsin}/settlement/${day.id}`, data);
  }
  for (const data of share
    .known()
    .withdrawals.filter(({ notice }) => link.notices.includes(notice))) {
    forward({ kind: "withdrawn", data }, link, undefined, share);
  }

  const twins = share
    .actions()
    .filter(
      (action) =>
        !isWithdrawn(action) && action.sources.some((source) => concerns(link, readingOf(source))),
    );
  const reason = `it is the same event as the action on ${oldIsin}, the share's old ISIN`;
  const updates = twins.map((twin) => {
    for (const source of twin.sources) forward(readingOf(source), link, source.by, share);
    return {
      action: noticesOf(twin).reduce(
        (action, notice) => withdrawnIn(action, { isin, notice, reason }),
        twin,
      ),
    };
  });
  return advance(share, updates);
}

/** Passes on what was heard of this share's coming events before it was known to be a component. */
export async function takePackage(linked: Package, share: OpenShare): Promise<void> {
  const { tx } = share;
  const { ordinaryDividends, passedOn = [] } = share.known();
  const open = share.actions().filter((each) => !isWithdrawn(each) && !each.published);
  const time = new Date(tx.now).toISOString();
  const heard = [
    ...ordinaryDividends.map((advice) => sourceOf(advice, time, undefined)),
    ...passedOn,
    ...open.flatMap(({ sources }) => sources.filter(({ standing }) => standing !== "set-aside")),
  ];
  // The share that published the package knows of it already, and has yet to pass anything on.
  const others = share.known().packages?.filter(({ formedBy }) => formedBy !== linked.formedBy);
  const known = share.known();
  share.keepKnown({ ...known, packages: others });
  const before = heard.map((source) => packagesOf(source, share));
  share.keepKnown(withPackage(known, linked));
  heard.forEach((source, index) => {
    const isNew = ({ packageIsin, market }: Package): boolean =>
      !before[index]?.some((each) => each.packageIsin === packageIsin && each.market === market);
    passToPackages(source, packagesOf(source, share).filter(isNew), share);
  });

  const isOnlyOfPackages = (source: Source): boolean => {
    const packages = packagesOf(source, share);
    return packages.length > 0 && !hasOwnContracts(messageOf(source), packages, share.known());
  };
  const reason = `it concerns only the package ${linked.packageIsin}, and is passed on to that`;
  const passed = open.filter((each) => isBeforePurge(each) && each.sources.every(isOnlyOfPackages));
  const updates = passed.map((action) => {
    share.keepKnown(withPassedOn(share.known(), action.sources));
    const withdrawals = noticesOf(action).map((notice) => ({ isin: tx.scope, notice, reason }));
    return { action: withdrawals.reduce(withdrawnIn, action) };
  });
  await advance(share, updates);
  // A package that is withdrawn gives its contracts back to the share.
  return takePassedOn(share);
}
