import { type Evidence, historyOf } from "./evidence.ts";

/** Nothing of one market's is taken for the other's. The other rules judge each market alone. */
export function* marketsStayApart(evidence: Evidence): Iterable<string> {
  const { scenario, topics } = evidence;
  const isOther = ({ market = scenario.market }): boolean => market !== scenario.market;
  for (const { id, data } of topics.all("orders-cancelled"))
    if (data.orders.some(isOther)) yield `${id} cancels another market's order`;
  for (const { id, data } of topics.all("closure-changed"))
    if (data.market !== scenario.market) yield `${id} closes the contracts of ${data.market}`;
  for (const { id, data } of topics.all("adjustment-published")) {
    const [first] = historyOf(evidence, data.actionId);
    if (isOther(data.finalNotice) || isOther(first.data.action)) yield `${id} changed its market`;
  }
}

/** The places of an option's lot and of a future's, by market and effective date. */
export function* ownRulebook({ scenario, topics }: Evidence): Iterable<string> {
  for (const { id, data } of topics.all("adjustment-published")) {
    const { ratio, series, effectiveDate } = data.finalNotice;
    const isEurex = scenario.market === "XEUR";
    const places = {
      option: isEurex && effectiveDate < "2025-11-14" ? 4 : 0,
      future: isEurex ? 4 : 0,
    };
    for (const { seriesId, kind, before, after } of +(ratio ?? 1) === 1 ? [] : series) {
      const error = Math.abs(+after.lotSize - +before.lotSize / +ratio) * 10 ** places[kind];
      const written = after.lotSize.split(".")[1]?.length ?? 0;
      if (written !== places[kind] || error > 0.501)
        yield `${id} gives ${seriesId} the lot ${after.lotSize}`;
      if (after.version !== (isEurex ? before.version + 1 : undefined))
        yield `${id} gives ${seriesId} the version ${after.version}`;
    }
  }
}
