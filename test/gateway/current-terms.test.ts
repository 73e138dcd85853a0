import { describe, expect, it } from "vitest";
import { EDF, ORANGE, openDesk } from "./desk.ts";

// Made-up splits, so that each expected strike and lot is a plain halving or doubling.

const HEADER = "contract,expiry,right,strike,lot_size,settlement_price";
const JUNE = { lastCumDate: "2021-06-14", effectiveDate: "2021-06-15" };
const SEPTEMBER = { lastCumDate: "2021-09-14", effectiveDate: "2021-09-15" };
const TWO_FOR_ONE = { type: "split", oldShares: "1", newShares: "2" };

async function desk() {
  const { api, named, advanceTo, replay } = await openDesk();
  return {
    api,
    named,
    async publish(
      isin: string,
      { lastCumDate, effectiveDate, ...place },
      notices,
      series: string[],
    ) {
      const option = [...new Set(series.map((line) => line.split(",")[0]))];
      const share = {
        isin,
        market: "XPAR",
        company: "Made Up",
        currency: "EUR",
        effectiveDate,
        ...place,
      };
      for (const [notice, terms] of Object.entries(notices))
        await api.post("/v1/announcements", { ...share, notice, terms, contracts: { option } });
      await replay.settle();
      const { items } = await api.get(`/v1/actions?from=${effectiveDate}`);
      const actions = Object.keys(notices).map(
        (notice) => items.find((each) => each.notice === notice).actionId,
      );
      const order = { kind: "order", actions, reason: "As the notices say" };
      if (actions.length > 1) await api.post(`/v1/actions/${actions[0]}/decisions`, order);
      await advanceTo(`${lastCumDate}T15:45:00Z`);
      const table = [HEADER, ...series].join("\n");
      await api.post(`/v1/market-data/snapshots?isin=${isin}&date=${lastCumDate}`, table);
      await api.post("/v1/market-data/closes", { isin, date: lastCumDate, close: "20" });
      await advanceTo(`${lastCumDate}T21:50:00Z`);
    },
    async terms(isin: string, query = "") {
      const { items } = await api.get(`/v1/shares/${isin}/terms?${query}`);
      return items.map(({ contract, expiry, strike, lotSize, notice }) =>
        [contract, expiry.slice(0, 7), Number(strike), Number(lotSize), notice].join(" "),
      );
    },
  };
}

const JUNE_SERIES = ["MU1,2021-07,C,20,100,1", "MU1,2021-12,C,20,100,1", "MU3,2021-12,C,24,10,1"];

describe("a share's current terms", () => {
  it("are each contract's from the last notice on it, or from the last by a day", async () => {
    const { api, publish, terms } = await desk();
    expect(await terms(ORANGE)).toEqual([]);
    await publish(ORANGE, JUNE, { S1: TWO_FOR_ONE }, JUNE_SERIES);
    await publish(ORANGE, SEPTEMBER, { S2: TWO_FOR_ONE }, ["MU1,2021-12,C,10,200,1"]);

    expect(await terms(ORANGE)).toEqual(["MU3 2021-12 12 20 S1", "MU1 2021-12 5 400 S2"]);
    expect(await terms(ORANGE, "on=2021-09-14")).toEqual([
      "MU1 2021-12 10 200 S1",
      "MU3 2021-12 12 20 S1",
    ]);
    expect(await terms(ORANGE, "on=2021-06-14")).toEqual([]);
    expect(await terms(ORANGE, "contract=MU3")).toEqual(["MU3 2021-12 12 20 S1"]);
    expect(await terms(ORANGE, "market=XAMS")).toEqual([]);
    expect(await api.get(`/v1/shares/${ORANGE}/terms?offset=1&limit=1`)).toMatchObject({
      total: 2,
      items: [{ contract: "MU1", isin: ORANGE, effectiveDate: "2021-09-15", noticeVersion: 1 }],
    });
  });

  it("are found under the old ISIN and the new", async () => {
    const { api, publish, terms } = await desk();
    await publish(ORANGE, JUNE, { S1: { ...TWO_FOR_ONE, newIsin: EDF } }, JUNE_SERIES);
    expect(await terms(EDF)).toHaveLength(3);
    expect(await terms(EDF)).toEqual(await terms(ORANGE));
    expect((await api.get(`/v1/shares/${ORANGE}/terms`)).items[0].isin).toBe(EDF);

    const later = ["MU1,2021-12,C,10,200,1", "NEW,2021-12,C,30,100,1"];
    await publish(EDF, SEPTEMBER, { S2: TWO_FOR_ONE }, later);
    const moved = ["MU3 2021-12 12 20 S1", "MU1 2021-12 5 400 S2"];
    expect(await terms(ORANGE)).toEqual(moved);
    expect(await terms(EDF)).toEqual([...moved, "NEW 2021-12 15 200 S2"]);
  });

  it("follow a US option to its new root", async () => {
    const { publish, terms } = await desk();
    const [share, us] = ["US0000000002", { market: "XCBO", currency: "USD" }];
    const threeForTwo = { type: "split", oldShares: "2", newShares: "3" };
    await publish(share, { ...JUNE, ...us }, { S1: threeForTwo }, ["ABC,2021-12-17,C,30,100,1"]);
    const adjusted = await terms(share, "contract=ABC1");
    expect(adjusted).toEqual(["ABC1 2021-12 20 150 S1"]);
    // The old root is used again, for standard options.
    await publish(share, { ...SEPTEMBER, ...us }, { S2: TWO_FOR_ONE }, [
      "ABC,2021-12-17,C,24,100,1",
    ]);
    expect(await terms(share)).toEqual([...adjusted, "ABC 2021-12 12 100 S2"]);
  });

  it.each([
    ["A", "B"],
    ["B", "A"],
  ])("hold both adjustments of one day, numbered %s and %s", async (first, second) => {
    const { publish, terms } = await desk();
    const notices = { [first]: { type: "special-dividend", special: "4" }, [second]: TWO_FOR_ONE };
    await publish(ORANGE, JUNE, notices, ["MU1,2021-12,C,20,100,1"]);
    // The ratios are 16 / 20 and 1 / 2.
    expect(await terms(ORANGE)).toEqual([`MU1 2021-12 8 250 ${second}`]);
  });

  it("leave out a notice that is withdrawn, as the cumulative ratio does", async () => {
    const { api, named, publish, terms } = await desk();
    await publish(ORANGE, JUNE, { S1: TWO_FOR_ONE }, JUNE_SERIES);
    const [{ actionId }] = (await api.get("/v1/actions")).items;
    const decisions = `/v1/actions/${actionId}/decisions`;
    await named("night-desk").post(decisions, { kind: "withdraw", reason: "Called off" });
    expect(await terms(ORANGE)).toHaveLength(3);
    await named("day-desk").post(decisions, { kind: "approve", reason: "Agreed" });

    expect(await terms(ORANGE)).toEqual([]);
    const { adjustments, cumulativeRatio } = await api.get(`/v1/shares/${ORANGE}/adjustments`);
    expect([adjustments, Number(cumulativeRatio)]).toEqual([[], 1]);
  });
});
