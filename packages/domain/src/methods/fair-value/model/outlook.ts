import type { Amount, Dividend, FairValueModel, IsoDate, RateCurve } from "@exdate/schemas";
import { Exact } from "../../../basics/amount.ts";
import { Refusal } from "../../../basics/refusal.ts";
import { daysBetween } from "../../../calendar/dates.ts";

/** For results that never end, such as an exponential. They would be slow at `Exact`'s length. */
const Precise = Exact.clone({ precision: 40 });

/** The share and the interest rates on one day. */
export interface MarketDay {
  readonly date: IsoDate;
  readonly sharePrice: Amount;
  /** In order of days. */
  readonly rates: RateCurve;
  readonly dividends: readonly Dividend[];
}

/** A day to come: how far off it is, and the interest until then as a fraction a year. */
export interface Term {
  readonly days: number;
  readonly years: Exact;
  readonly rate: Exact;
}

export interface ComingDividend extends Term, Pick<Dividend, "exDate" | "amount"> {
  readonly presentValue: Exact;
}

/** What lies between one day and one expiry. Every series of that expiry is valued from it. */
export interface Outlook extends Term {
  readonly sharePrice: Amount;
  readonly dividends: readonly ComingDividend[];
  /** The share's price less the present value of those dividends. */
  readonly netPrice: Exact;
}

/** In percent a year. */
export function rateFor(days: number, curve: RateCurve, model: FairValueModel): Exact {
  const before = curve.findLast((point) => point.days <= days);
  const after = curve.find((point) => point.days > days);
  if (before === undefined || after === undefined || before.days === days)
    return new Precise((before ?? after)?.rate ?? Number.NaN);
  const between = (from: Exact, to: Exact): Exact =>
    from.plus(
      to
        .minus(from)
        .times(days - before.days)
        .dividedBy(after.days - before.days),
    );
  const [from, to] = [new Precise(before.rate), new Precise(after.rate)];
  return model.interpolation === "linear-rate"
    ? between(from, to)
    : between(from.times(before.days), to.times(after.days)).dividedBy(days);
}

/**
 * Gives the outlook from `day` to any expiry. A dividend counts if it goes ex after that day and
 * no later than the expiry: on its ex-date, a price is already without it.
 */
export function outlooksFrom(day: MarketDay, model: FairValueModel): (expiry: IsoDate) => Outlook {
  const { date, sharePrice, rates } = day;
  function termTo(end: IsoDate): Term {
    const days = daysBetween(date, end);
    const years = new Precise(days).dividedBy(model.daysInYear);
    return { days, years, rate: rateFor(days, rates, model).dividedBy(100) };
  }
  const coming = day.dividends
    .filter(({ exDate }) => exDate > date)
    .map(({ exDate, amount }): ComingDividend => {
      const term = termTo(exDate);
      const presentValue = term.rate.times(term.years).negated().naturalExponential().times(amount);
      return { ...term, exDate, amount, presentValue };
    });

  return (expiry) => {
    const dividends = coming.filter(({ exDate }) => exDate <= expiry);
    const netPrice = dividends.reduce(
      (price, { presentValue }) => price.minus(presentValue),
      new Precise(sharePrice),
    );
    if (!netPrice.greaterThan(0)) {
      throw new Refusal(
        `the dividends that go ex between ${date} and ${expiry} are worth more than the share, ` +
          `at ${sharePrice}: give them in the share's currency, and each once`,
      );
    }
    return { ...termTo(expiry), sharePrice, dividends, netPrice };
  };
}

/** A future's value by cost of carry: the net price, with interest until expiry. */
export function forwardPrice({ netPrice, rate, years }: Outlook, model: FairValueModel): Exact {
  const interest = rate.times(years);
  return netPrice.times(
    model.carry === "continuous" ? interest.naturalExponential() : interest.plus(1),
  );
}
