import { describe, expect, it } from "vitest";
import {
  EDF,
  example,
  feed,
  formOf,
  ORANGE,
  ORANGE_CUT_OFF,
  openDesk,
  orangeOrdersToCancel,
  rowsOf,
  runOrange,
  tableOf,
} from "./desk.ts";

const NOTICE = example("notices/orange-2021.txt");
const linesOf = (csv: string) => csv.trim().split("\n").slice(1);

it("takes one share's rows from a whole market's series, if it is asked to", async () => {
  const desk = await openDesk();
  const form = formOf({
    series: example("market/series.csv"),
    positions: example("market/positions.csv"),
  });
  const receipt = await desk.api.post(`/v1/market-data/snapshots?only=${EDF}`, form);
  expect(receipt).toMatchObject({ shares: 1, records: rowsOf("series", EDF).length });
  expect(receipt.warnings).toContain("the rows of 5 other shares are left out");
  expect((await desk.sent("snapshot-taken")).map(({ isin }) => isin)).toEqual([EDF, EDF]);
  const other = await desk.api.call(
    "POST",
    `/v1/market-data/snapshots?only=${EDF}`,
    tableOf("series", ORANGE),
  );
  expect(other.status).toBe(422);
});

it("filters the CSV of payments and of orders as it filters their pages", async () => {
  const desk = await openDesk();
  const action = await runOrange(desk);
  const held = rowsOf("positions", ORANGE).filter(({ account }) => account === "M05-HOUSE");
  const payments = await desk.api.get(`${action}/payments.csv?kind=equalisation&account=M05-HOUSE`);
  expect(linesOf(payments).map((line) => line.split(",", 2).join())).toEqual(
    held.filter(({ right }) => right).map(() => "equalisation,M05-HOUSE"),
  );
  const orders = await desk.api.get(`${action}/cancelled-orders.csv?member=M05&contract=FT1`);
  expect(
    linesOf(orders)
      .map((line) => line.split(",")[0])
      .sort(),
  ).toEqual(
    orangeOrdersToCancel()
      .filter(({ member, contract }) => member === "M05" && contract === "FT1")
      .map(({ order_id }) => order_id)
      .sort(),
  );
});

it("refuses a close that is dated tomorrow, as JSON or in a table", async () => {
  const desk = await openDesk({ at: ORANGE_CUT_OFF });
  const table = `${tableOf("prices", ORANGE)}\n2021-06-15,${ORANGE},10.20`;
  for (const body of [{ isin: ORANGE, date: "2021-06-15", close: "10.20" }, table]) {
    const { status, json } = await desk.api.call("POST", "/v1/market-data/closes", body);
    expect([status, json.detail]).toEqual([422, expect.stringContaining("is dated 2021-06-15")]);
  }
  expect(await desk.sent("close-reported")).toEqual([]);
});

it("says which feeds have never been heard from", async () => {
  const venue = { hasAnswered: false };
  const desk = await openDesk({ hasVenueAnswered: async () => venue.hasAnswered });
  async function missing() {
    const { connections, hearsOfOrders } = await desk.api.get("/v1/today");
    const names = connections.filter(({ state }) => state === "missing").map(({ name }) => name);
    expect(hearsOfOrders).toBe(!names.includes("orders"));
    return names;
  }
  expect(await missing()).toEqual(["orders", "closes", "series", "positions", "alerts"]);
  await desk.api.post("/v1/announcements", NOTICE);
  await desk.api.post("/v1/market-data/closes", tableOf("prices", ORANGE));
  await desk.api.post("/v1/market-data/snapshots", tableOf("series", ORANGE));
  await desk.advanceTo(ORANGE_CUT_OFF);
  expect(await missing()).toEqual(["orders", "positions", "alerts"]);
  venue.hasAnswered = true;
  expect(await missing()).toEqual(["positions", "alerts"]);
});

describe("the consequence of a release", () => {
  const RELEASE = { kind: "release", reason: "checked" };

  /** What the dry run promises, and which events the release then really brings. */
  async function released(desk, actionId: string) {
    const path = `/v1/actions/${actionId}/decisions`;
    const names = ["cancellation-requested", "adjustment-published", "payments-computed"];
    const counts = () => Promise.all(names.map(async (name) => (await desk.sent(name)).length));
    const { consequence } = await desk.api.post(`${path}?dryRun=true`, RELEASE);
    const before = await counts();
    await desk.api.post(path, RELEASE);
    await desk.advanceTo(new Date(desk.clock.now() + 1000).toISOString());
    const brought = (await counts()).flatMap((count, at) => (count > before[at] ? names[at] : []));
    expect(consequence.irreversible).toBe(brought.length > 0);
    return { said: consequence.effects.join(" "), brought };
  }

  async function late(options = {}) {
    const desk = await openDesk({ at: "2021-06-14T19:00:00+02:00", ...options });
    await feed(desk.api, ORANGE);
    return released(desk, (await desk.api.post("/v1/announcements", NOTICE)).actionId);
  }

  it("of a late action tells of the Final Notice as well as the orders", async () => {
    const { said, brought } = await late();
    expect(brought).toContain("adjustment-published");
    expect(said).toMatch(/^Cancels \d+ orders.*is published.*may be at once/);
  });

  it("that names one hold tells of the other, and the last decision warns of the purge", async () => {
    const desk = await openDesk({
      at: "2021-06-14T19:00:00+02:00",
      settings: { approveAnnouncements: true },
    });
    await feed(desk.api, ORANGE);
    const { reading } = await desk.api.post("/v1/announcements?dryRun=true", NOTICE);
    const conditional = { ...reading.data, conditional: true };
    const { actionId } = await desk.api.post("/v1/announcements", conditional);
    const path = `/v1/actions/${actionId}/decisions`;
    const dryRun = async (body, api = desk.api) =>
      (await api.post(`${path}?dryRun=true`, body)).consequence;

    expect((await dryRun({ ...RELEASE, holds: ["late"] })).effects).toEqual([
      "Accepts that its cut-off, on 2021-06-14, has passed.",
      expect.stringMatching(/^It stays held: CA210218DE is conditional/),
    ]);
    const unknown = { ...RELEASE, holds: ["price-jump"] };
    expect((await desk.api.call("POST", `${path}?dryRun=true`, unknown)).status).toBe(409);
    await desk.api.post(path, RELEASE);

    const [supervisor, approval] = [desk.named("supervisor"), { ...RELEASE, kind: "approve" }];
    const { irreversible, effects } = await dryRun(approval, supervisor);
    expect([irreversible, effects[0]]).toEqual([
      true,
      expect.stringMatching(/^Cancels \d+ orders/),
    ]);
    expect(await desk.sent("cancellation-requested")).toEqual([]);
    await supervisor.post(path, approval);
    expect(await desk.sent("cancellation-requested")).toHaveLength(1);
  });

  it("is only a proposal where decisions need a second person", async () => {
    const fourEyes = { decisions: true, publication: false };
    const { said, brought } = await late({ settings: { approveDecisions: true }, fourEyes });
    expect([said, brought]).toEqual([expect.stringMatching(/^Proposes this/), []]);
  });

  it("promises no publication where the results need approval", async () => {
    const fourEyes = { decisions: false, publication: true };
    const desk = await openDesk({ settings: { approvePublication: true }, fourEyes });
    const { actionId } = await desk.api.post("/v1/announcements", NOTICE);
    await feed(desk.api, ORANGE);
    await desk.api.post("/v1/market-data/closes", {
      isin: ORANGE,
      date: "2021-06-11",
      close: "20",
    });
    await desk.advanceTo(ORANGE_CUT_OFF);
    const { said, brought } = await released(desk, actionId);
    expect([said, brought]).toEqual([expect.stringContaining("The results wait for approval"), []]);

    const path = `/v1/actions/${actionId}/decisions`;
    await desk.api.post(path, { kind: "correct", cumPrice: "10.54", reason: "Restated" });
    const { consequence } = await desk
      .named("supervisor")
      .post(`${path}?dryRun=true`, { kind: "approve", reason: "Checked" });
    expect(consequence.irreversible).toBe(false);
    expect(consequence.effects.at(-1)).toMatch(/^The results wait for approval/);
  });

  it("after publication says that variation margin is sent", async () => {
    const desk = await openDesk();
    const actionId = (await runOrange(desk)).split("/").at(-1);
    const [header, ...lines] = tableOf("series", ORANGE).split("\n");
    const doubled = lines
      .filter((line) => line.startsWith("2021-06-15"))
      .map((line) => line.replace(/[\d.]+$/, (price) => (Number(price) * 2).toFixed(4)));
    await desk.api.post("/v1/market-data/snapshots", [header, ...doubled].join("\n"));
    const { said, brought } = await released(desk, actionId);
    expect([said, brought]).toEqual([
      expect.stringMatching(/^Sends the variation margin/),
      ["payments-computed"],
    ]);
  });
});
