import { Exact } from "@exdate/domain";
import { has, matches, pattern } from "../grammar/phrase.ts";
import { type Account, type Cash, type Fact, quoted, type ShareRatio } from "./account.ts";
import type { Occasion } from "./action-kind.ts";
import { basisOf, cashOf, oneOf, perOldShare } from "./amounts.ts";

const OF_WHAT_STAYS = pattern(
  "(stay~ | remain~ | continu~ | COMPANY shares? (is | are | will be)) ANY{0,10} MONEY",
);
/** Where a notice names no new share, a value for each share can only be for the existing one. */
const OF_THE_WHOLE = pattern(`^ [the] (demerg~ | spin off | entitlement) value per share
  | value of the (demerg~ | spun off) (business | activities | assets | part) ANY{0,8} MONEY per share`);
const OF_THE_NEW_COMPANY = pattern("^ [the | each | a] [new] (NAME | COUNT)");

/** The value may be given for each existing share, for each demerged share, or for both. */
export function demergedValueOf(
  account: Account,
  ratio: ShareRatio | undefined,
  { currency }: Occasion,
): Cash | undefined {
  const isOneForOne = ratio !== undefined && new Exact(ratio.received).eq(ratio.held);
  const values = account.take("VALUE").map((fact) => cashOf(fact, currency));
  for (const { fact } of values.filter(({ fact }) => matches(fact.sentence.words, OF_WHAT_STAYS)))
    account.doubt(fact, `cannot tell whether ${quoted(fact)} is the value of what is demerged`);
  // "Each Newco share is valued at EUR 4".
  const subjectOf = ({ fact }: Cash): Fact | undefined =>
    account
      .look("COUNT")
      .find(
        (count) => count.sentence === fact.sentence && count.at < fact.at && has(count, "NAME"),
      );
  account.accept(values.flatMap((value) => subjectOf(value) ?? []));
  const isPerNew = (value: Cash): boolean =>
    basisOf(value) === "new" ||
    (basisOf(value) === undefined && subjectOf(value) !== undefined) ||
    (basisOf(value) === undefined &&
      has(value.fact, "price|COUNT") &&
      (matches(value.fact.sentence.words, OF_THE_NEW_COMPANY) ||
        has(value.fact, "COUNT") ||
        value.fact.span.some(({ key }) => key === "NAME")));
  const perOld = values.filter((value) => basisOf(value) === "old");
  const perNew = values.filter(isPerNew);
  for (const value of values.filter((each) => !perOld.includes(each) && !perNew.includes(each))) {
    if (isOneForOne || (!ratio && matches(value.fact.sentence.words, OF_THE_WHOLE)))
      perOld.push(value);
    else if (perOld.length > 0) perNew.push(value);
    else
      account.doubt(
        value.fact,
        `cannot tell whether ${quoted(value.fact)} is per existing share or per demerged share`,
      );
  }
  const [stated, unit] = [oneOf(perOld, account), oneOf(perNew, account)];
  if (!unit) return stated;
  if (!stated)
    return (
      perOldShare(unit, ratio) ??
      account.doubt(unit.fact, `${quoted(unit.fact)} is not the value for each existing share`)
    );
  const worked = ratio && new Exact(unit.value).times(ratio.received).div(ratio.held);
  const places = stated.value.split(".")[1]?.length ?? 0;
  if (worked && !worked.toDecimalPlaces(places).eq(stated.value))
    account.doubt(
      stated.fact,
      `${quoted(stated.fact)} disagrees with ${quoted(unit.fact)} at ${ratio.received} for ${ratio.held}`,
    );
  return stated;
}
