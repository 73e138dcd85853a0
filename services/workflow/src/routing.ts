import { noticesOf, withdrawnIn, withLink } from "@exdate/domain/lifecycle";
import type { EventData, Reading } from "@exdate/schemas";
import { advance } from "./advance.ts";
import { type Sender, takeReading } from "./announcements.ts";
import type { Dossier } from "./dossier.ts";
import { concerns, forward, readingOf } from "./isin-links.ts";
import { SNAPSHOTS } from "./tables.ts";

/** Takes a message up here, unless its event belongs to an action under the share's old ISIN. */
export async function route(reading: Reading, sender: Sender, dossier: Dossier): Promise<void> {
  const link = dossier.share().links.find((each) => concerns(each, reading));
  if (link === undefined) return takeReading(reading, sender, dossier);
  forward(reading, link, sender.author, dossier);
}

/** Hands over what was heard of the event under this ISIN before the link was known. */
export async function takeLink(
  { isin, ...link }: EventData<"isin-linked">,
  dossier: Dossier,
): Promise<void> {
  const { tx } = dossier;
  const { oldIsin, effectiveDate } = link;
  dossier.keepShare(withLink(dossier.share(), link));

  const day = dossier.share().snapshots.find(({ date }) => date === effectiveDate);
  const series = day && (await tx.get(SNAPSHOTS, day.id))?.series;
  if (day && series) {
    const data = { isin: oldIsin, date: day.date, number: day.number, series: [...series] };
    tx.send("settlement-forwarded", `${oldIsin}/settlement/${day.id}`, data);
  }
  for (const data of dossier
    .share()
    .withdrawals.filter(({ notice }) => link.notices.includes(notice))) {
    forward({ kind: "withdrawn", data }, link, undefined, dossier);
  }

  const twins = dossier
    .actions()
    .filter(
      ({ state, sources }) =>
        state !== "withdrawn" && sources.some((source) => concerns(link, readingOf(source))),
    );
  const reason = `it is the same event as the action on ${oldIsin}, the share's old ISIN`;
  const nudges = twins.map((twin) => {
    for (const source of twin.sources) forward(readingOf(source), link, source.by, dossier);
    return {
      action: noticesOf(twin).reduce(
        (action, notice) => withdrawnIn(action, { isin, notice, reason }),
        twin,
      ),
    };
  });
  return advance(dossier, nudges);
}
