import { calendarOf, type Markets, needsPerson } from "@exdate/domain";
import { draftHint } from "@exdate/formats/announcement";
import type { Advice, Announcement, Currency, Isin, Market, Reading } from "@exdate/schemas";

type WithoutTerms = Exclude<Reading, { kind: "announced" }>;

const OUTCOMES: Record<Advice["reason"], string> = {
  "ordinary-dividend": "needs no adjustment",
  "no-adjustment": "needs no adjustment",
  incomplete: "is incomplete",
  "other-method": "cannot be adjusted by a ratio",
};

export function whyNoTerms({ kind, data }: WithoutTerms): string {
  if (kind === "advised") {
    const hint = needsPerson({ kind, data }) ? `\n${draftHint()}` : "";
    return `${data.notice} ${OUTCOMES[data.reason]}: ${data.detail}${hint}`;
  }
  return `${data.notice} is withdrawn${data.reason ? `: ${data.reason}` : ""}`;
}

/**
 * A notice's `currency` is the share's; a custodian's message knows only that of its own amounts.
 */
export function currenciesIn(
  readings: readonly Reading[],
  markets: Markets,
): (isin: Isin) => Currency | undefined {
  const currencies = new Map(
    readings.flatMap(({ kind, data }) => {
      if (kind === "withdrawn") return [];
      const inNotice = kind === "announced" && !data.source ? data.currency : undefined;
      const currency = data.shareCurrency ?? inNotice;
      return currency ? [[data.isin, currency] as const] : [];
    }),
  );
  const atHome = new Map(
    readings.flatMap(({ kind, data }) =>
      kind !== "withdrawn" && data.homeMarket && !data.source
        ? [[data.isin, calendarOf(data.homeMarket, markets).currency] as const]
        : [],
    ),
  );
  return (isin) => currencies.get(isin) ?? atHome.get(isin);
}

/** Where the custodians' messages say that each share is listed. */
export function placesIn(readings: readonly Reading[]): (isin: Isin) => Market | undefined {
  const places = new Map(
    readings.flatMap(({ kind, data }) =>
      kind !== "withdrawn" && data.source && data.homeMarket
        ? [[data.isin, data.homeMarket] as const]
        : [],
    ),
  );
  return (isin) => places.get(isin);
}

export function namesContracts({ contracts = {} }: Announcement): boolean {
  return Object.values(contracts).some((codes) => codes.length > 0);
}
