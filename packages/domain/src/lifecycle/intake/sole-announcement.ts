import type { Advice, Announcement, IsoDate, Reading } from "@exdate/schemas";
import { isHalf } from "../../announcement/rights-halves.ts";
import { compareText } from "../../basics/ordering.ts";
import { Refusal } from "../../basics/refusal.ts";
import type { Action } from "../record/action.ts";
import { offerDateIn } from "../record/offer.ts";
import { UNKNOWN_SHARE, withOrdinaryDividend } from "../record/share.ts";
import { leadingSources, openConditionOf, sourceOf, statedBy } from "../record/sources.ts";
import { placeOnEachMarket } from "./each-market.ts";
import { ordinaryAdvicesOn } from "./ordinary-dividend.ts";
import { statedIn } from "./resolve.ts";

export interface SoleAnnouncement {
  readonly announcement: Announcement;
  /** The announcement whose condition nothing has confirmed, if there is one. */
  readonly conditional?: Announcement | Advice | undefined;
  /** For an offer: the day of its first firm price. */
  readonly offerDate?: IsoDate | undefined;
  /** Those that go ex on its effective date. */
  readonly ordinaryDividends: readonly Advice[];
}

/** What several messages about one event add up to, by the rules of the lifecycle. */
export function soleAnnouncement(readings: readonly Reading[]): SoleAnnouncement {
  const withdrawals = readings.flatMap(({ kind, data }) => (kind === "withdrawn" ? [data] : []));
  const messages = filedUnderTheirShares(
    readings.flatMap(({ kind, data }) => (kind === "withdrawn" ? [] : [data])),
  ).sort((a, b) => compareText(a.issueDate ?? "", b.issueDate ?? ""));

  const actions = new Map<string, Action>();
  for (const message of messages) {
    const source = sourceOf(message, `${message.issueDate ?? "2000-01-01"}T00:00:00Z`);
    const ofShare = [...actions.values()].filter(({ isin }) => isin === message.isin);
    for (const action of placeOnEachMarket(source, ofShare, { listings: [], withdrawals }))
      actions.set(action.id, action);
  }
  const action = soleAction([...actions.values()].filter(({ mergedInto }) => !mergedInto));
  const stated = statedIn(action);
  if ("code" in stated) throw new Refusal(stated.reason);

  const { announcement } = stated;
  const share = messages
    .flatMap((each) => ("reason" in each && each.reason === "ordinary-dividend" ? [each] : []))
    .filter(({ isin }) => isin === announcement.isin)
    .reduce(withOrdinaryDividend, { ...UNKNOWN_SHARE, withdrawals });
  return {
    announcement,
    conditional: openConditionOf(action),
    offerDate: offerDateIn(action),
    ordinaryDividends: ordinaryAdvicesOn(announcement, share),
  };
}

/** An exercise belongs to the share on which its rights were distributed. */
function filedUnderTheirShares(
  messages: readonly (Announcement | Advice)[],
): (Announcement | Advice)[] {
  const distributions = messages.filter((each) => isHalf(each, "distribution"));
  const shares = new Map(distributions.map(({ rights, isin }) => [rights.isin, isin]));
  shares.delete(undefined);
  return messages.map((each) =>
    isHalf(each, "exercise") ? { ...each, isin: shares.get(each.rights.isin) ?? each.isin } : each,
  );
}

function soleAction(actions: readonly Action[]): Action {
  const standing = actions.filter((action) =>
    leadingSources(action).some((source) => source.standing === "current"),
  );
  const [action = actions[0], another] = standing;
  if (action === undefined) throw new Refusal("no message announces an event to adjust for");
  if (another !== undefined) {
    const names = standing
      .map(statedBy)
      .map(({ notice, effectiveDate = "no date" }) => `${notice} (${effectiveDate})`);
    throw new Refusal(
      `the messages are not about one event, but ${names.length}: ${names.join(", ")}; ` +
        "give one event's messages, or take them all through exdate run",
    );
  }
  const [withdrawal] = action.withdrawals;
  if (withdrawal === undefined) return action;
  const { notice, reason } = withdrawal;
  throw new Refusal(`${notice} is withdrawn${reason ? `: ${reason}` : ""}`);
}
