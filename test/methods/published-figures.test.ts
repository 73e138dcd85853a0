import { readFileSync } from "node:fs";
import { POLICIES, packageOf, verifyFinalNotice, withBaskets } from "@exdate/domain";
import type { FinalNotice, Series } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { dividendFuture, future, option } from "../../packages/domain/test/builders.ts";
import { fraction, halfUp, minus, over, times } from "../calculation/oracle.ts";
import { lacksShared, shared } from "../support/needs.ts";
import { byValue, delivered, noticeOf, OLD, PACKAGE, SPUN_OFF, THIRD } from "./builders.ts";

type Pairs = [before: string, after: string][];
type Figure = "lotSize" | "strike" | "referencePrice";

describe.skipIf(lacksShared())("../shared/figures/methods.json", () => {
  const events = lacksShared()
    ? []
    : JSON.parse(readFileSync(shared("figures/methods.json"), "utf8"));
  const event = (id: string) => events.find((each: { id: string }) => each.id === id);
  const noticeFor = (id: string, changes: Parameters<typeof noticeOf>[0]): FinalNotice => {
    const { policy, terms, cumPrice, solved = {} } = event(id);
    const notice = noticeOf({
      policy: POLICIES[policy as keyof typeof POLICIES],
      terms: solved.bidderPrice ? { ...terms, bidderPrice: solved.bidderPrice } : terms,
      cumPrice: cumPrice ?? solved.cumPrice,
      ...changes,
    });
    expect(verifyFinalNotice(JSON.parse(JSON.stringify(notice)))).toEqual([]);
    return notice;
  };

  it.each([
    ["ubi-banca-2020", 0],
    ["mediobanca-2025", 72],
    ["popolare-di-sondrio-2025", 33],
    ["meyer-burger-2024-lepo", 3],
    ["eckert-ziegler-2025", 14],
    ["verbund-2024", 11],
    ["hannover-rueck-2024", 12],
    ["fugro-2020-lepo", 2],
    ["richemont-2023", 12],
    ["fiat-chrysler-2021-milan", 0],
  ])("%s: the ratio and %i pairs", (id, count) => {
    const published = event(id);
    const rowsOf = (list: string, figure: Figure, seriesOf: (before: string) => Series) =>
      ((published[list] ?? []) as Pairs).map(([before, after], index) => ({
        series: { ...seriesOf(before), seriesId: `${list} ${index}` },
        figure,
        after,
      }));
    const rows = [
      ...rowsOf("lots", "lotSize", (lotSize) => option("1000", { lotSize })),
      ...rowsOf("lepoLots", "lotSize", (lotSize) => option("0.01", { lotSize })),
      ...rowsOf("strikes", "strike", option),
      ...rowsOf("futures", "referencePrice", future),
      ...rowsOf("dividendFutures", "referencePrice", dividendFuture),
    ];
    const year = id.match(/\d{4}/)?.[0];
    const notice = noticeFor(id, {
      lastCumDate: `${year}-06-14`,
      effectiveDate: `${year}-06-15`,
      series: rows.map(({ series }) => ({ ...series, expiry: "2030-12-20" })),
    });

    const afters = new Map(notice.series.map(({ seriesId, after }) => [seriesId, after]));
    const computed = rows.map(({ series, figure }) => afters.get(series.seriesId)?.[figure]);
    expect(rows).toHaveLength(count);
    expect([notice.ratio, ...computed.map(byValue)]).toEqual([
      published.ratio,
      ...rows.map(({ after }) => byValue(after)),
    ]);
    if (published.lepoLots) expect(afters.get("lepoLots 0")?.strike).toBe("0.01");
  });

  it("metso-2020: what one contract delivers", () => {
    const { deliverable, lots } = event("metso-2020");
    const notice = noticeFor("metso-2020", { isin: "FI0009007835", series: [option("30")] });
    const [{ after }] = notice.series;
    expect(after).toMatchObject({ strike: "30.00", lotSize: lots[0][1], cash: "0.00" });
    expect(after.deliverable).toEqual(
      deliverable.components.map(({ isin, shares }) => ({ isin, quantity: shares })),
    );
  });

  it("siemens-osram-2013: one Osram share for every ten", () => {
    const { terms, basketIsin, entitlement } = event("siemens-osram-2013");
    const notice = noticeFor("siemens-osram-2013", {
      isin: terms.components[0].isin,
      terms: { ...terms, packageIsin: basketIsin },
      series: [future("80", { lotSize: entitlement.heldShares })],
    });
    expect(notice).toMatchObject({ method: "package", newIsin: basketIsin });
    expect(Object.values(delivered(notice.series[0]))).toEqual(["10", entitlement.newShares]);
  });

  it("fiat-chrysler-ferrari-2016: a later distribution on one component", () => {
    const id = "fiat-chrysler-ferrari-2016";
    const { terms, laterAction: later, solved } = event(id);
    const [fiat, ferrari] = terms.components;
    const series = [
      option("10", { lotSize: later.optionComponentShares[0][0] }),
      future(later.futures[0][0], { lotSize: later.futureLots[0][0] }),
    ];
    const { baskets } = packageOf(noticeFor(id, { isin: fiat.isin, series }));
    // The page gives the basket's price, and Ferrari's close is what is left of it.
    const rest = minus(fraction(later.basketPrice), fraction(later.cumPrice));
    const close = halfUp(over(minus(rest, fraction(terms.cash)), fraction(ferrari.shares)), 2);
    const value = times(fraction(later.distributedShares), fraction(solved.distributedSharePrice));

    const notice = noticeFor(id, {
      isin: PACKAGE,
      component: later.component,
      terms: { type: "demerger", demergedValue: halfUp(value, 9) },
      cumPrice: later.cumPrice,
      closes: { [ferrari.isin]: close },
      series: withBaskets(series, baskets),
    });
    const [call, forward] = notice.series;
    expect(notice.working[0].rounded).toBe(later.ratio);
    expect(delivered(call)).toEqual({
      [fiat.isin]: later.optionComponentShares[0][1],
      [ferrari.isin]: "50",
    });
    expect(call.after).toMatchObject({ strike: "10.00", lotSize: "500.0000", cash: "5.00" });
    expect(forward).toMatchObject({
      ratio: later.basketRatio,
      after: { lotSize: later.futureLots[0][1], referencePrice: later.futures[0][1] },
    });
  });

  it("vivendi-2024: the weights after one component is removed", () => {
    const { removal } = event("vivendi-2024");
    // Three ISINs and every close are missing from the page. These closes give its price and ratio.
    const canal = "GB00B03MLX29";
    const removed = times(
      fraction(removal.basketPrice),
      minus(fraction("1"), fraction(removal.ratio)),
    );
    const vivendi = minus(minus(fraction(removal.basketPrice), removed), fraction("3"));
    const deliverable = [OLD, SPUN_OFF, THIRD, canal].map((isin) => ({ isin, quantity: "1" }));
    const notice = noticeFor("vivendi-2024", {
      isin: PACKAGE,
      terms: { type: "component-removal", removedIsin: canal },
      closes: {
        [OLD]: halfUp(vivendi, 16),
        [SPUN_OFF]: "1.80",
        [THIRD]: "1.20",
        [canal]: halfUp(removed, 16),
      },
      series: [option("9", { lotSize: "1", deliverable })],
    });
    expect(Object.values(delivered(notice.series[0]))).toEqual(
      removal.components.map(({ shares }) => shares),
    );
  });

  it("arcelormittal-2016-o-class: a lot of 100, and one of the rest", () => {
    const { before, standardLot, remainderLot, code } = event("arcelormittal-2016-o-class").oClass;
    const notice = noticeFor("arcelormittal-2016-o-class", {
      oClass: { FT1: code },
      series: [option("5", { lotSize: before })],
    });
    expect(notice.series[0].after).toMatchObject({
      lotSize: standardLot,
      remainder: { contract: code, lotSize: remainderLot },
    });
  });

  it("has no event that is left untested, but for one without its rates and dividends", () => {
    const source = readFileSync(new URL(import.meta.url), "utf8");
    const untested = events.filter(({ id }: { id: string }) => !source.includes(`"${id}`));
    expect(untested.map(({ terms }) => terms.type)).toEqual(["cash-takeover"]);
  });
});
