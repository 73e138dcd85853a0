import { ACTIONS } from "../grammar/actions.ts";
import { has, within } from "../grammar/phrase.ts";
import { type Account, isAboutTerms, quoted } from "./account.ts";
import { kindNamedBy, type Occasion, paysCash } from "./action-kind.ts";
import { dateIn, isOn } from "./dividend-day.ts";
import type { Statement } from "./statement.ts";

/** Accounts for the phrases that are no term of this action, but may show that one is missing. */
export function weighSideFacts(account: Account, statement: Statement, occasion: Occasion): void {
  account.take("SAME_DAY", "SOURCE", "NOMINAL", "FORMER", "MARKET_PRICE", "ROUNDING", "FREE");
  account.take("OTHER_CLASS", "CONDITION", "TO_FOLLOW");
  checkSpellings(account);
  checkDates(account, statement, occasion);
  checkOtherActions(account, statement, occasion);

  const amounts = Object.values(statement.cash).flatMap((cash) => cash ?? []);
  for (const net of account.take("NET")) {
    // A net amount is harmless beside the gross one, unless it is the only amount of some dividend.
    if (
      amounts.length === 0 ||
      within(net).some(
        (piece) =>
          kindNamedBy(piece) && has(piece, "ordinary|final|interim") && !statement.cash.ordinary,
      )
    )
      account.doubt(net, `${quoted(net)} is net of tax, and the ratio needs the gross amount`);
  }
  if (!paysCash(occasion.kind) && occasion.kind.type !== "rights-issue") {
    const cash = account.left("cash", "MONEY").find(({ key, sentence, at }) => {
      const lead = sentence.pieces.findLast(({ end }) => end <= at)?.key;
      return key === "cash" ? isAboutTerms(sentence) : lead === "and" || lead === "ALSO";
    });
    if (cash) account.stop(cash, "cash comes with the shares, and exdate has no terms for both");
  }
}

function checkSpellings(account: Account): void {
  for (const sentence of account.sentences.filter(isAboutTerms)) {
    for (const piece of sentence.pieces.flatMap(within)) {
      const fact = { ...piece, sentence };
      if (piece.figure?.fault && piece.key !== "BULK") account.stop(fact, piece.figure.fault);
      if (piece.key === "MINUS") account.stop(fact, "the details give a negative figure");
    }
  }
}

function checkDates(
  account: Account,
  { cash }: Statement,
  { effectiveDate, kind }: Occasion,
): void {
  for (const fact of account.take("EX_ON")) {
    const isOfMissedDividend = cash.dividendDisadvantage?.fact.sentence === fact.sentence;
    if (effectiveDate && !isOn(dateIn(fact), effectiveDate) && !isOfMissedDividend)
      account.stop(fact, `${quoted(fact)} disagrees with the effective date, ${effectiveDate}`);
  }
  for (const fact of paysCash(kind) ? account.left("PAID_ON") : []) {
    const date = dateIn(fact) ?? "";
    if (effectiveDate && date.length === 10 && date < effectiveDate)
      account.doubt(fact, `${quoted(fact)} is before the effective date, ${effectiveDate}`);
  }
}

/** The details may name their own action. Another one has terms that the ratio would leave out. */
function checkOtherActions(account: Account, { ratio, cash }: Statement, { kind }: Occasion): void {
  for (const fact of account.take(...Object.keys(ACTIONS))) {
    const named = kindNamedBy(fact);
    if (!named || named.type === kind.type) continue;
    if (named.type === "split" && paysCash(kind)) {
      if (!ratio) account.lack(fact, `the ratio of ${quoted(fact)}`, { isFirm: true });
    } else if (named.type === "capital-return" && kind.type === "special-dividend") {
      if (cash.special?.fact.key !== "PAYMENT")
        account.doubt(fact, `cannot tell whether ${quoted(fact)} is paid on top of the dividend`);
    } else if (isAboutTerms(fact.sentence) || named.type === "demerger") {
      account.doubt(fact, `the details name a second action, ${quoted(fact)}, without its terms`);
    }
  }
}
