import { FinalNotice, type Terms } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import {
  CHAIN,
  dividendFuture,
  future,
  inputsWith,
  noticeWith,
  option,
  split,
} from "../../test/builders.ts";
import {
  adjust,
  cumulativeRatio,
  followOnInputs,
  POLICIES,
  seriesExplainer,
  seriesIdOf,
} from "../index.ts";

const special = (amount: string, rest: object = {}): Terms => ({
  type: "special-dividend",
  special: amount,
  ...rest,
});

describe("adjust", () => {
  it("prints Orange's figures with the policy's decimals", () => {
    const notice = noticeWith({ cumPrice: "10.4500", series: CHAIN });
    expect(notice).toMatchObject({
      policy: "euronext",
      cumPrice: "10.45",
      ratio: "0.98029557",
      notes: [],
    });
    expect(
      notice.series.map(({ before, after, equalisationPayment }) => [
        before,
        after,
        equalisationPayment,
      ]),
    ).toEqual([
      [{ strike: "10.00", lotSize: "100" }, { strike: "9.80", lotSize: "102" }, "0.02"],
      [
        { settlementPrice: "10.1780", lotSize: "100" },
        { referencePrice: "9.9774", lotSize: "102" },
        undefined,
      ],
      [
        { settlementPrice: "0.7000", lotSize: "10000" },
        { referencePrice: "0.6862", lotSize: "10201" },
        undefined,
      ],
    ]);
  });

  it("gives a lot of 210 for 105 at a ratio of 0.5, with no cum price", () => {
    const notice = noticeWith({
      terms: split("1", "2"),
      cumPrice: undefined,
      series: [option("10", { lotSize: "105" })],
    });
    expect(notice.series[0]).toMatchObject({
      after: { strike: "5.00", lotSize: "210" },
      equalisationPayment: "0.00",
    });
  });

  it.each(["12", "10"])(
    "changes nothing for rights at %s on a close of 10, not even by rounding",
    (subscriptionPrice) => {
      const notice = noticeWith({
        terms: { type: "rights-issue", newShares: "1", heldShares: "4", subscriptionPrice },
        cumPrice: "10",
        series: [option("9.805", { lotSize: "102.01" }), future("10.17805"), dividendFuture("0.7")],
      });
      expect(notice.ratio).toBe("1.00000000");
      expect(notice.notes).toEqual([expect.stringContaining("The rights are worthless")]);
      expect(notice.series[0]).toMatchObject({
        after: { strike: "9.805", lotSize: "102.01" },
        equalisationPayment: "0.00",
      });
      expect(notice.series[1]?.after.referencePrice).toBe("10.17805");
    },
  );

  it("never prints a negative zero", () => {
    // 0.001 × (100 - 67 × 1.5) = -0.0005
    const notice = noticeWith({
      terms: split("3", "2"),
      series: [option("10", { settlementPrice: "0.001" })],
    });
    expect(notice.series[0]?.equalisationPayment).toBe("0.00");
  });

  it("converts terms in another currency, and pounds to pence at 100", () => {
    const dollars = noticeWith({
      cumPrice: "10",
      terms: special("1", { currency: "USD", exchangeRate: "0.9" }),
    });
    expect(dollars.ratio).toBe("0.91000000");
    expect(dollars.working[0]).toMatchObject({
      name: "Special dividend in EUR",
      numbers: "1.00 × 0.9",
      unrounded: "0.90",
    });

    const pence = {
      currency: "GBX",
      cumPrice: "200",
      terms: special("0.13", { currency: "GBP" }),
      series: [option("130")],
    };
    expect(noticeWith(pence).series[0]?.after.strike).toBe("121.55");
    expect(noticeWith({ ...pence, policy: POLICIES.eurex }).series[0]?.after.strike).toBe("122");
  });

  it("names the new ISIN, and the version", () => {
    const terms: Terms = {
      type: "share-merger",
      offeredShares: "0.55",
      heldShares: "1",
      newIsin: "FI0009000681",
    };
    expect(adjust(inputsWith({ terms }), 2)).toMatchObject({
      isin: "FR0000133308",
      newIsin: "FI0009000681",
      version: 2,
    });
  });

  it("keeps colliding strikes apart, and notes them with all that it leaves out", () => {
    const notice = noticeWith({
      terms: split("1", "4"),
      series: [
        option("0.05"),
        option("0.04"),
        option("0.04", { right: "put" }),
        option("0.06"),
        future("10", { expiry: "2021-06-14" }),
        dividendFuture("1", { expiry: "2021-06-15" }),
        option("10", { contract: "ZZ1" }),
      ],
    });
    expect(
      notice.series.map(({ seriesId, after, strikeCollision }) => [
        seriesId,
        after.strike,
        strikeCollision,
      ]),
    ).toEqual([
      ["FT1-2021-12-17-C-0.04", "0.01", true],
      ["FT1-2021-12-17-C-0.05", "0.01", true],
      ["FT1-2021-12-17-C-0.06", "0.02", undefined],
      ["FT1-2021-12-17-P-0.04", "0.01", undefined],
      ["FT8-2021-06-15", undefined, undefined],
    ]);
    expect(notice.notes).toEqual([
      expect.stringMatching(/share an adjusted strike.*: FT1 2021-12-17 call 0.01\.$/),
      "Contracts with no series to adjust: FT6.",
      expect.stringMatching(/expire on or before.*: FT6 2021-06-14\.$/),
      expect.stringMatching(/does not list.*: ZZ1\.$/),
    ]);
    expect(adjust(notice.inputs)).toEqual(notice);
  });

  it("survives a schema parse byte for byte with every optional field set", () => {
    const json = JSON.stringify(
      noticeWith({
        terms: { newIsin: "FI0009000681", newShares: "4", oldShares: "1", type: "split" },
        blockTrades: { timeZone: "CET", until: "17:30", contracts: ["FT1"] },
        dividendFutureMaturities: ["2021-12"],
        replaces: "N0",
        issueDate: "2021-02-18",
        follows: "N1",
        policy: { ...POLICIES.eurex, strikeByCurrency: { ZAC: 0, GBX: 0 } },
        series: [option("0.04"), option("0.05"), ...CHAIN],
        dividends: [{ amount: "0.4", exDate: "2021-03-01" }],
      }),
    );
    expect(JSON.stringify(FinalNotice.parse(JSON.parse(json)))).toBe(json);
    expect(json).toContain('{"GBX":0,"ZAC":0}');
  });

  it.each<[string, Parameters<typeof noticeWith>[0]]>([
    [
      "the special dividend of 15.00 is not below the cum price of 10.00",
      { cumPrice: "10", terms: special("15") },
    ],
    ["the special dividend of 10.00 is not below", { cumPrice: "10", terms: special("10") }],
    // Both parts of the fraction are negative here, so the ratio itself would look sound.
    [
      "less the ordinary dividend of 11.00",
      { cumPrice: "10", terms: special("1", { ordinary: "11" }) },
    ],
    ["the cum price must be above zero, not 0", { cumPrice: "0" }],
    ["the cum price must be above zero, not -1", { cumPrice: "-1" }],
    ["these terms need the cum price", { cumPrice: undefined }],
    [
      "rounds to zero at the 5 decimals of policy liffe",
      { terms: split("1", "1000000"), policy: POLICIES.liffe },
    ],
    ["is too large", { terms: split("999999999999999999", "0.1") }],
    ["give terms.exchangeRate, in EUR for one USD", { terms: special("1", { currency: "USD" }) }],
    ["convert at 1;", { terms: special("1", { exchangeRate: "0.9" }) }],
    [
      "convert at 100;",
      { currency: "GBX", terms: special("0.01", { currency: "GBP", exchangeRate: "1" }) },
    ],
    [
      "more than one series has the id FT1-2021-12-17-C-10.00",
      { series: [option("10"), option("10.0")] },
    ],
    [
      "FT1 is listed as an option, so the series needs a right and a strike",
      { series: [future("1", { contract: "FT1" })] },
    ],
    [
      "FT6 is listed as a future, so the series can have no right",
      { series: [option("1", { contract: "FT6" })] },
    ],
    [
      "the strike 0.01 × 0.1 would round to zero",
      { terms: split("1", "10"), series: [option("0.01")] },
    ],
  ])("refuses: %s", (message, changes) => {
    expect(() => noticeWith(changes)).toThrow(message);
  });
});

describe("the working", () => {
  it("shows the entitlement and the ratio before rounding", () => {
    const terms: Terms = {
      type: "rights-issue",
      newShares: "3",
      heldShares: "10",
      subscriptionPrice: "6.35",
    };
    // 3.65 × 3 / 13 = 0.8423076923076923..., and 119.05 / 130 = 0.9157692307692307...
    expect(noticeWith({ terms, cumPrice: "10" }).working).toMatchObject([
      { numbers: "(10.00 - 6.35) / (10 / 3 + 1)", unrounded: "0.84230769230769..." },
      {
        numbers: "(10.00 - 0.84230769230769...) / 10.00",
        unrounded: "0.91576923076923...",
        rounded: "0.91576923",
      },
    ]);
  });

  it("shows each figure of a series", () => {
    const notice = noticeWith({ terms: split("3", "2"), series: CHAIN });
    const [call, stockFuture] = notice.series.map(seriesExplainer(notice));
    expect(call?.map(({ numbers, unrounded, rounded }) => [numbers, unrounded, rounded])).toEqual([
      ["100 / 1.50000000", "66.66666666666666...", "67"],
      ["10.00 × 1.50000000", "15", "15.00"],
      ["2.50 × (100 - 67 × 1.50000000)", "-1.25", "-1.25"],
    ]);
    expect(stockFuture?.at(-1)).toMatchObject({
      name: "Reference price",
      unrounded: "15.267",
      rounded: "15.2670",
    });
  });
});

describe("a second action on the same day", () => {
  it("starts from the first's results, and from what the first left alone", () => {
    const other = future("10", { contract: "FT7" });
    const all = {
      series: [...CHAIN, other],
      dividends: [{ exDate: "2021-12-13", amount: "0.30" }],
    };
    const start = followOnInputs(noticeWith(all), all);
    expect(start).toMatchObject({
      cumPrice: "9.9500000355",
      series: [
        { lotSize: "10201", settlementPrice: "0.6862" },
        { lotSize: "102", settlementPrice: "9.9774" },
        {
          seriesId: "FT1-2021-12-17-C-10.00",
          strike: "9.80",
          lotSize: "102",
          settlementPrice: "2.450738925",
        },
        other,
      ],
    });
    const second = noticeWith({
      ...start,
      notice: "N2",
      terms: split("1", "2"),
      follows: "CA210218DE",
    });
    expect(second.series[0]?.after).toEqual({ strike: "4.90", lotSize: "204" });
    expect(second.dividends).toEqual([
      { exDate: "2021-06-15", before: "0.294088671", after: "0.1470443355" },
    ]);
    expect(second.notes[0]).toContain("starts from the results of CA210218DE");
  });
});

it("gives a series one id however its strike is written", () => {
  const id = (strike: string) =>
    seriesIdOf({ contract: "FT1", expiry: "2021-12-17", right: "put", strike });
  expect(["10", "10.00", "010.0000"].map(id)).toEqual(Array(3).fill("FT1-2021-12-17-P-10.00"));
  expect(["100", "10.005"].map(id)).toEqual(["FT1-2021-12-17-P-100.00", "FT1-2021-12-17-P-10.005"]);
});

it("multiplies ratios without rounding them again", () => {
  expect(cumulativeRatio([])).toBe("1");
  expect(cumulativeRatio(["0.50000000", "0.20000000"])).toBe("0.10000000");
  expect(cumulativeRatio(["0.98029557", "0.50000000"])).toBe("0.490147785");
});
