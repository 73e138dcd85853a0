import {
  type AdjustmentInputs,
  CompleteAnnouncement,
  type ContractCode,
  type ContractKind,
  type Deliverable,
  Policy,
  type Series,
} from "@exdate/schemas";
import { canonicalContracts, kindsOf } from "../announcement/contracts.ts";
import { canonicalTerms } from "../announcement/terms.ts";
import { CASH_PLACES, pad } from "../basics/amount.ts";
import { compareAmounts, compareText } from "../basics/ordering.ts";
import { listOf } from "../basics/phrases.ts";
import { Refusal } from "../basics/refusal.ts";
import { type Places, placesOf } from "../rulebooks/policies.ts";
import { dividendsThatMatter } from "./dividends.ts";

function canonicalPolicy(policy: Policy): Policy {
  if (policy.strikeByCurrency === undefined) return Policy.parse(policy);
  const overrides = Object.entries(policy.strikeByCurrency).sort(([a], [b]) => compareText(a, b));
  return Policy.parse({ ...policy, strikeByCurrency: Object.fromEntries(overrides) });
}

function refuseRepeatedIds(series: readonly Series[]): void {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { seriesId } of series) (seen.has(seriesId) ? repeated : seen).add(seriesId);
  if (repeated.size > 0)
    throw new Refusal(`more than one series has the id ${listOf([...repeated].sort())}`);
}

function respell(series: Series, places: Places): Series {
  const { seriesId, contract, expiry, right, strike } = series;
  const lotSize = pad(series.lotSize, places.lotSize);
  const settlementPrice = series.settlementPrice && pad(series.settlementPrice, places.price);
  if (right === undefined && strike === undefined)
    return { seriesId, contract, expiry, lotSize, settlementPrice };
  return {
    seriesId,
    contract,
    expiry,
    right,
    strike: strike && pad(strike, places.strike),
    lotSize,
    settlementPrice,
  };
}

function deliveryOf({ deliverable, cash, cashInLieuOf = [] }: Series): Partial<Series> {
  const respelt = (parts: Deliverable): Deliverable =>
    parts.map(({ isin, quantity }) => ({ isin, quantity: pad(quantity, 0) }));
  return {
    ...(deliverable && { deliverable: respelt(deliverable) }),
    ...(cash && { cash: pad(cash, CASH_PLACES) }),
    ...(cashInLieuOf.length > 0 && { cashInLieuOf: respelt(cashInLieuOf) }),
  };
}

function compareSeries(a: Series, b: Series): number {
  return (
    compareText(a.contract, b.contract) ||
    compareText(a.expiry, b.expiry) ||
    compareText(a.right ?? "", b.right ?? "") ||
    compareAmounts(a.strike ?? "", b.strike ?? "") ||
    compareText(a.seriesId, b.seriesId)
  );
}

/** Every series of the inputs, with or without a price. Canonical inputs give them in order. */
export function allSeriesOf({ series, unpricedSeries }: AdjustmentInputs): Series[] {
  return unpricedSeries === undefined ? series : [...series, ...unpricedSeries].sort(compareSeries);
}

function canonicalSeries(
  series: readonly Series[],
  kinds: ReadonlyMap<ContractCode, ContractKind>,
  places: Readonly<Record<ContractKind, Places>>,
  { seriesVersions, method }: Policy,
): Series[] {
  refuseRepeatedIds(series);
  const kindOf = ({ contract, right }: Series): ContractKind =>
    kinds.get(contract) ?? (right ? "option" : "future");
  const canonical = (one: Series): Series => {
    if (method === "deliverable") return { ...respell(one, places.option), ...deliveryOf(one) };
    const terms = respell(one, places[kindOf(one)]);
    const respelt = one.deliverable ? { ...terms, ...deliveryOf({ cash: "0", ...one }) } : terms;
    return seriesVersions && one.version ? { ...respelt, version: one.version } : respelt;
  };
  return series.map(canonical).sort(compareSeries);
}

/**
 * The inputs as a Final Notice carries them: keys in the schemas' order, rows sorted, each amount
 * in its one spelling, and no dividend that has no bearing. Series that are not adjusted stay,
 * because the notes speak of them.
 */
export function canonicalInputs(inputs: AdjustmentInputs): AdjustmentInputs {
  const { cumPrice, follows } = inputs;
  const otherCloses = (inputs.otherCloses ?? [])
    .map(({ isin, close }) => ({ isin, close: pad(close, CASH_PLACES) }))
    .sort((a, b) => compareText(a.isin, b.isin));
  const announcement = CompleteAnnouncement.parse({
    ...inputs.announcement,
    terms: canonicalTerms(inputs.announcement.terms),
    contracts: canonicalContracts(inputs.announcement.contracts),
  });
  const policy = canonicalPolicy(inputs.policy);
  const series = canonicalSeries(
    allSeriesOf(inputs),
    kindsOf(announcement.contracts),
    placesOf(policy, announcement.currency),
    policy,
  );
  const unpricedSeries = series.filter(({ settlementPrice }) => settlementPrice === undefined);
  return {
    announcement,
    policy,
    ...(cumPrice !== undefined && { cumPrice: pad(cumPrice, CASH_PLACES) }),
    ...(otherCloses.length > 0 && { otherCloses }),
    series: series.filter(({ settlementPrice }) => settlementPrice !== undefined),
    ...(unpricedSeries.length > 0 && { unpricedSeries }),
    dividends: dividendsThatMatter({ announcement, policy, series }, inputs.dividends),
    ...(follows !== undefined && { follows }),
  };
}
