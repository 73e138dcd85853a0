import type { Amount, CheckMade } from "@exdate/schemas";
import { Exact } from "../basics/amount.ts";
import { fingerprint } from "../basics/fingerprint.ts";
import type { Check, Finding, Subjects } from "./check.ts";
import { closeAgainstFutures } from "./close-against-futures.ts";
import { closeCurrency } from "./close-currency.ts";
import { closedExpiry } from "./closed-expiry.ts";
import { closedSeries } from "./closed-series.ts";
import { dividendPeriod } from "./dividend-period.ts";
import { dividendUnit } from "./dividend-unit.ts";
import { equalPositions } from "./equal-positions.ts";
import { lowStrike } from "./low-strike.ts";
import { marginPrice } from "./margin-price.ts";
import { missingDividends } from "./missing-dividends.ts";
import { missingPrice } from "./missing-price.ts";
import { offerPrice } from "./offer-price.ts";
import { oldTerms } from "./old-terms.ts";
import { openContracts } from "./open-contracts.ts";
import { priceHistory } from "./price-history.ts";
import { priceJump } from "./price-jump.ts";
import { priceUnit } from "./price-unit.ts";
import { repeatedDividend } from "./repeated-dividend.ts";
import { rootLeftOut } from "./root-left-out.ts";
import { rowsLost } from "./rows-lost.ts";
import { specialAsOrdinary } from "./special-as-ordinary.ts";
import { unknownSeries } from "./unknown-series.ts";
import { unnamedMaturity } from "./unnamed-maturity.ts";
import { valuationUnit } from "./valuation-unit.ts";

/** Every check on market data. docs/checks.md has a row for each. */
export const CHECKS: readonly Check[] = [
  priceJump,
  closeAgainstFutures,
  priceUnit,
  missingPrice,
  marginPrice,
  oldTerms,
  rowsLost,
  unknownSeries,
  rootLeftOut,
  equalPositions,
  closedExpiry,
  repeatedDividend,
  specialAsOrdinary,
  dividendUnit,
  dividendPeriod,
  unnamedMaturity,
  lowStrike,
  closeCurrency,
  closedSeries,
  openContracts,
  offerPrice,
  valuationUnit,
  priceHistory,
  missingDividends,
];

const FINDINGS_SHOWN = 3;

/** By the check's name. One that is left out keeps its default. */
export type Thresholds = Readonly<Record<string, Amount>>;

/**
 * All that one check found. Nothing is paid on it until the input is put right or it is released.
 */
export interface Doubt {
  readonly check: string;
  /** A release is of these very findings, so other figures need a new one. */
  readonly id: string;
  readonly reason: string;
  readonly remedy: string;
  readonly seriesIds: readonly string[];
}

export function doubtsAbout<Moment extends keyof Subjects>(
  moment: Moment,
  subject: Subjects[Moment],
  thresholds: Thresholds = {},
): Doubt[] {
  return CHECKS.flatMap((check) => {
    const find = check[moment] as
      | ((of: Subjects[Moment], threshold: Exact) => Finding[])
      | undefined;
    const findings =
      find?.(subject, new Exact(thresholds[check.name] ?? check.threshold?.default ?? 0)) ?? [];
    const texts = [...new Set(findings.map(({ text }) => text))];
    if (texts.length === 0) return [];
    const more =
      texts.length > FINDINGS_SHOWN ? [`and ${texts.length - FINDINGS_SHOWN} more like these`] : [];
    return {
      check: check.name,
      id: fingerprint([check.name, texts]).slice(0, 16),
      reason: [...texts.slice(0, FINDINGS_SHOWN), ...more].join("; "),
      remedy: check.remedy,
      seriesIds: findings.flatMap(({ seriesId }) => seriesId ?? []),
    };
  });
}

/** Every check of that moment, with what it found. */
export function checksMade(
  moment: keyof Subjects,
  doubts: readonly Doubt[],
  thresholds: Thresholds,
  wasMade: (check: Check) => boolean,
): CheckMade[] {
  return CHECKS.filter((check) => check[moment]).map((check) => {
    const { name, confirms, threshold } = check;
    const doubt = doubts.find((each) => each.check === name);
    return {
      check: name,
      confirms,
      limit: threshold && `${thresholds[name] ?? threshold.default} ${threshold.unit}`,
      outcome: doubt ? "failed" : wasMade(check) ? "passed" : "not-made",
      finding: doubt?.reason,
      releaseId: doubt?.id,
    };
  });
}
