import { dividendsOn, Exact, ordinaryDividendBeside, Refusal } from "@exdate/domain";
import type { Advice, Amount, Announcement, Dividend, Terms } from "@exdate/schemas";

interface Given {
  /** With --ordinary-dividend. */
  readonly declared?: Amount | undefined;
  readonly dividends: readonly Dividend[];
  /** The messages about ordinary dividends of the effective date. */
  readonly advices?: readonly Advice[];
}

/**
 * The terms with the ordinary dividend that goes ex on their day. The announcement's `currency`
 * must be the share's by now.
 */
export function withOrdinaryDividend(announcement: Announcement, given: Given): Terms {
  const { terms, effectiveDate } = announcement;
  const { declared, advices = [] } = given;
  if (terms.type !== "special-dividend") {
    if (declared === undefined) return terms;
    throw new Refusal(
      "--ordinary-dividend is for a special dividend, " +
        `and this is a ${terms.type.replace("-", " ")}`,
    );
  }
  const listed = dividendsOn(effectiveDate, given.dividends);
  const found = ordinaryDividendBeside({ ...announcement, terms }, advices, listed);
  const having = (ordinary: Amount): Terms =>
    terms.ordinary !== undefined || new Exact(ordinary).isZero() ? terms : { ...terms, ordinary };
  if (declared === undefined) {
    if ("amount" in found) return having(found.amount);
    throw new Refusal(
      `${found.doubt}. The ratio depends on it: give the ordinary dividend with ` +
        "--ordinary-dividend AMOUNT (0 if there is none), " +
        "or list only ordinary ones in --dividends FILE",
    );
  }

  // The flag settles a doubt, but it does not overrule a figure that is plainly given.
  const isPlain = "amount" in found && (announcement.source !== undefined || advices.length > 0);
  const stated = terms.ordinary ?? (isPlain ? found.amount : declared);
  if (new Exact(declared).equals(stated)) return having(declared);
  const by = advices.length > 0 ? "the messages give" : "the dividends file has";
  throw new Refusal(
    `--ordinary-dividend is ${declared}, ` +
      `but ${terms.ordinary ? "the announcement says" : by} ${stated} on ${effectiveDate}`,
  );
}
