import type { IsoDate } from "@exdate/schemas";
import { type Piece, within } from "../grammar/phrase.ts";
import type { Account, Fact } from "./account.ts";

/** "same" is also what a dividend gets if the notice says nothing of its day. */
export type Day = "same" | "other" | "unclear";

const TIMES = "EX_ON PAST SAME_DAY PAID_ON DATE MONTH YEAR PERIOD AFTER THEN LAST_YEAR".split(" ");
/** Payment follows the ex-date by days. Two dividends that are named together may wait longer. */
const PAID_WITHIN_DAYS = { alone: 7, together: 31 };
const DAY_MS = 86_400_000;

export function dateIn(piece: Piece): string | undefined {
  return within(piece).findLast(({ date }) => date)?.date;
}

/** Whether a day, or a month, is that of the effective date. */
export function isOn(date: string | undefined, effectiveDate: IsoDate): boolean {
  return [effectiveDate, effectiveDate.slice(0, 7), effectiveDate.slice(5, 7)].includes(date ?? "");
}

/**
 * Whether a dividend goes ex on the effective date, by the words of time that belong to it. `said`
 * are all the places that speak of this dividend, and `all` those of any.
 */
export function dayOf(
  said: readonly Fact[],
  all: readonly Fact[],
  account: Account,
  effectiveDate: IsoDate | undefined,
): Day {
  const days = new Set<Day | "unstated" | undefined>();
  for (const time of account.look(...TIMES)) {
    const owner = ownerOf(time, all, account);
    if (!owner || !said.includes(owner) || !effectiveDate) continue;
    account.accept([time]);
    const neighbours = all.filter((each) => each.sentence === owner.sentence && each !== owner);
    const day = dayBy(time, effectiveDate, neighbours.length > 0);
    const isShared = day === "other" && neighbours.some((each) => mayShare(time, owner, each));
    days.add(isShared ? "unclear" : day);
  }
  if (days.has("other")) return days.has("same") ? "unclear" : "other";
  if (days.has("same")) return "same";
  const isRecalled = said.some(({ span }) => span.some(({ key }) => key === "was"));
  return days.has("unclear") || isRecalled ? "unclear" : "same";
}

/** The dividend named last before a word of time, or else first after it. */
function ownerOf(time: Fact, all: readonly Fact[], account: Account): Fact | undefined {
  const beside = all.filter(({ sentence }) => sentence === time.sentence);
  const opening = time.sentence.pieces[0]?.key;
  if (beside.length === 0 && (opening === "it" || opening === "this"))
    return all.findLast((each) => account.precedes(each, time));
  const [last, next] = [
    beside.findLast(({ at }) => at < time.at),
    beside.find(({ at }) => at > time.at),
  ];
  // In "…, and on 18 May an ordinary dividend", a new clause has begun.
  const isNewClause =
    last && next && keysBetween(last, time).some((key) => /^(?:and|;)$/.test(key));
  return isNewClause ? next : (last ?? next);
}

function dayBy(time: Fact, effectiveDate: IsoDate, isTogether: boolean): Day | undefined {
  const date = dateIn(time) ?? "";
  switch (time.key) {
    case "SAME_DAY":
      return "same";
    case "PAST":
      return "other";
    case "LAST_YEAR":
      return time.sentence.pieces.some(({ key }) => key === "was") ? "other" : "unclear";
    case "EX_ON":
      return date === effectiveDate ? "same" : isOn(date, effectiveDate) ? "unclear" : "other";
    case "YEAR": {
      const age =
        Number(effectiveDate.slice(0, 4)) - Number(time.year ?? effectiveDate.slice(0, 4));
      return age === 0 || age === 1 ? undefined : "unclear";
    }
    case "AFTER":
      return isTogether ? undefined : "unclear";
    default: {
      const delay =
        date.length === 10 ? (Date.parse(date) - Date.parse(effectiveDate)) / DAY_MS : -1;
      if (time.key === "PAID_ON" && date.length === 10 && delay < 0) return "other";
      const limit = isTogether && time.key === "PAID_ON" ? "together" : "alone";
      return delay >= 0 && delay <= PAID_WITHIN_DAYS[limit] ? undefined : "unclear";
    }
  }
}

/** In "a special and an ordinary dividend go ex on 18 May", the date may be that of both. */
function mayShare(time: Fact, owner: Fact, neighbour: Fact): boolean {
  const [first, second] = neighbour.at < owner.at ? [neighbour, owner] : [owner, neighbour];
  if (keysBetween(first, second).some((key) => /^(?:EX_ON|SAME_DAY|PAST|;|while)$/.test(key)))
    return false;
  if (time.at < first.at) return true;
  const keys = [...keysBetween(owner, time), ...within(time).map(({ key }) => key)];
  const isPlural =
    keys.some((key) => /^(?:both|are|were|have|they)$/.test(key)) || keys[0] === "go";
  return (
    isPlural || !keys.some((key) => /^(?:which|that|with|already|was|has|goes|went|,)$/.test(key))
  );
}

function keysBetween(first: Fact, second: Fact): string[] {
  return first.sentence.pieces
    .filter(({ at }) => at >= first.end && at < second.at)
    .map(({ key }) => key);
}
