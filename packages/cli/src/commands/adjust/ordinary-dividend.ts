import { Exact, Refusal } from "@exdate/domain";
import type { Amount, Announcement, Dividend } from "@exdate/schemas";

/**
 * An ordinary dividend that goes ex with a special one enters the ratio. An exchange's notice
 * states it, but a custodian sends it as a message of its own, so there silence does not mean that
 * there is none.
 */
export function withOrdinaryDividend(
  announcement: Announcement,
  given: { declared?: Amount; dividends: readonly Dividend[] },
): Announcement {
  const { terms, source, effectiveDate } = announcement;
  const { declared } = given;
  if (terms.type !== "special-dividend") {
    if (declared === undefined) return announcement;
    throw new Refusal(
      `--ordinary-dividend is for a special dividend, and this is a ${terms.type.replace("-", " ")}`,
    );
  }
  if (terms.ordinary !== undefined) {
    if (declared === undefined || new Exact(declared).equals(terms.ordinary)) return announcement;
    throw new Refusal(
      `--ordinary-dividend is ${declared}, but the announcement says ${terms.ordinary}`,
    );
  }
  if (source === undefined && declared === undefined) return announcement;

  // The table is in the share's currency, so it says nothing of terms that are in another.
  const listed = terms.exchangeRate ? undefined : totalOn(effectiveDate, given.dividends);
  if (declared !== undefined && listed !== undefined && !new Exact(declared).equals(listed)) {
    throw new Refusal(
      `--ordinary-dividend is ${declared}, but the dividends file has ${listed} on ${effectiveDate}`,
    );
  }
  const ordinary = declared ?? listed;
  if (ordinary === undefined) {
    throw new Refusal(
      `an ISO message does not say whether an ordinary dividend also goes ex on ${effectiveDate}, and the ratio ` +
        "depends on it; give it with --ordinary-dividend AMOUNT (0 if there is none) or in --dividends FILE",
    );
  }
  return new Exact(ordinary).isZero()
    ? announcement
    : { ...announcement, terms: { ...terms, ordinary } };
}

function totalOn(date: string, dividends: readonly Dividend[]): Amount | undefined {
  const amounts = dividends.filter(({ exDate }) => exDate === date).map(({ amount }) => amount);
  return amounts.length < 2 ? amounts[0] : Exact.sum(...amounts).toFixed();
}
