import type { Close } from "@exdate/schemas";
import { Refusal } from "../basics/refusal.ts";
import { utcDateOf } from "../calendar/dates.ts";

const CLOSES_SHOWN = 10;

/**
 * A close with a mistyped date would wait, and become the cum price when that day came. No market
 * closes before its day has begun in UTC, so the rule needs no time zone. It cannot be released.
 */
export function refuseFutureCloses(closes: readonly Close[], now: number): void {
  const today = utcDateOf(now);
  const problems = closes
    .filter(({ date }) => date > today)
    .slice(0, CLOSES_SHOWN)
    .map(({ isin, date }) => ({
      message: `the close of ${isin} is dated ${date}, and today is ${today}; correct the date, or send it on that day`,
    }));
  if (problems.length > 0) throw new Refusal(problems);
}
