import { isWithdrawn, noticesOf, withdrawnIn, withLink } from "@exdate/domain/lifecycle";
import type { EventData, Reading } from "@exdate/schemas";
import { advance } from "./advance.ts";
import { type Sender, takeReading } from "./announcements.ts";
import { concerns, forward, readingOf } from "./isin-links.ts";
import type { OpenShare } from "./open-share.ts";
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
