import type { CompleteAnnouncement, Isin, IsoDate, Policy } from "@exdate/schemas";
import { subjectOf } from "../../announcement/terms.ts";
import { needsOf } from "../../calculation/methods.ts";
import type { Outlook } from "../../methods/method.ts";
import { basketsOn } from "../../methods/package/known-packages.ts";
import type { Action } from "../record/action.ts";
import type { KnownClose, Share } from "../record/share.ts";
import type { World } from "../record/world.ts";
import { policyOfAction } from "./policy.ts";

// A share's rows hold its own closes. Those of a bidder or of a package's components are passed to
// it once an action has asked for them.

/** Any share's closes, as far as they are known under the announcement's ISIN. Oldest first. */
export function closesOf(
  isin: Isin,
  announcement: Pick<CompleteAnnouncement, "isin">,
  share: Share,
): readonly KnownClose[] {
  return isin === announcement.isin ? share.closes : (share.otherCloses?.[isin] ?? []);
}

export function latestClose(closes: readonly KnownClose[], until: IsoDate): KnownClose | undefined {
  return closes.findLast(({ date }) => date <= until);
}

/** What is known of an action by now: what its contracts deliver, and the latest other closes. */
export function outlookOf(
  announcement: CompleteAnnouncement,
  policy: Policy,
  share: Share,
): Outlook {
  const { lastCumDate } = announcement;
  const stated = share.snapshots.findLast(({ date }) => date <= lastCumDate)?.onPackages ?? [];
  const remembered = basketsOn(announcement, share.packages).filter(
    ({ contract }) => !stated.some((series) => series.contract === contract),
  );
  const otherCloses = Object.entries(share.otherCloses ?? {}).flatMap(([isin, closes]) => {
    const latest = latestClose(closes, lastCumDate);
    return latest ? { isin, close: latest.close } : [];
  });
  return { announcement, policy, series: [...stated, ...remembered], otherCloses };
}

/** The other shares whose closes an announcement needs. */
export function sharesWatchedBy(
  action: Action,
  announcement: CompleteAnnouncement,
  { share, settings }: World,
): Isin[] {
  const policy = policyOfAction(action, announcement, settings);
  if (policy === undefined) return [];
  const needs = needsOf(outlookOf(announcement, policy, share));
  const own = needs.cumPrice === "unused" ? [] : [subjectOf(announcement)];
  return [...own, ...needs.closesOf].filter((isin) => isin !== announcement.isin);
}
