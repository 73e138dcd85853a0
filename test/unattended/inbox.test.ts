import {
  appendFileSync,
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { example, ORANGE, ORANGE_CUT_OFF, rowsOf, tableOf } from "../gateway/desk.ts";
import { deskWithInbox, fileOf, NOTICE, TOTAL, visibleIn } from "./folders.ts";

const [SERIES, POSITIONS, PRICES] = ["series", "positions", "prices"].map((table) =>
  fileOf(table, ORANGE),
);
const BEFORE = {
  "notice.txt": NOTICE,
  "prices.csv": PRICES,
  "dividends.csv": fileOf("dividends", ORANGE),
};
const DIVIDENDS = rowsOf("dividends", ORANGE).length;
const LAST_CUM_SERIES = SERIES.replaceAll(/^2021-06-15.*\n/gm, "");
const HELD = rowsOf("positions", ORANGE);

async function lastCumSnapshots(desk) {
  return (await desk.sent("snapshot-taken")).filter(({ date }) => date === "2021-06-14");
}

/** Each position in an option gets an equalisation payment. */
async function expectEveryonePaid(desk, version = 1) {
  const paid = (await desk.sent("payments-computed")).findLast(
    ({ kind }) => kind === "equalisation",
  );
  expect(paid.version).toBe(version);
  expect(paid.payments.map(({ account, quantity }) => `${account} ${quantity}`).sort()).toEqual(
    HELD.filter(({ right }) => right)
      .map(({ account, quantity }) => `${account} ${quantity}`)
      .sort(),
  );
}

describe("a day's series and positions", () => {
  it.for([
    ["series first", { "series.csv": SERIES }, { "positions.csv": POSITIONS }],
    ["positions first", { "positions.csv": POSITIONS }, { "series.csv": SERIES }],
    [
      "positions first, naming no share",
      { "positions.csv": POSITIONS.replace("isin,", "").replaceAll(`${ORANGE},`, "") },
      { "series.csv": SERIES },
    ],
    ["under any names", { "clearing/EOD_0614.txt": SERIES }, { "clearing/OI.csv": POSITIONS }],
  ])("pay everyone, though the cut-off and a restart part them: %s", async ([, first, second]) => {
    const desk = await deskWithInbox();
    await desk.drop({ ...BEFORE, ...first });
    await desk.advanceTo(ORANGE_CUT_OFF);
    expect(await desk.sent("adjustment-published")).toEqual([]);
    expect(desk.filesIn("waiting")).toHaveLength(1);

    await desk.restart();
    await desk.drop(second);
    await expectEveryonePaid(desk);
    expect(await lastCumSnapshots(desk)).toMatchObject([
      { counts: { series: 368, dividends: DIVIDENDS } },
    ]);
    expect([desk.filesIn("waiting"), desk.filesIn("refused")]).toEqual([[], []]);
    expect(await desk.openAlerts()).toEqual([]);
  });

  it("go on alone after the wait, with an alert, and late positions make a correction", async () => {
    const desk = await deskWithInbox();
    await desk.drop({ ...BEFORE, "series.csv": SERIES });
    await desk.advanceTo(ORANGE_CUT_OFF);
    await desk.restart({ positionsWaitMs: 1 });
    await desk.rounds();
    const [{ actionId }] = await desk.sent("adjustment-published");
    expect(await desk.openAlerts()).toMatchObject([{ kind: "positions-missing", actionId }]);

    await desk.drop({ "positions.csv": POSITIONS });
    expect(await desk.openAlerts()).toMatchObject([{ kind: "held", actionId }]);
    const approval = { kind: "approve", reason: "the positions were late" };
    await desk.named("supervisor").post(`/v1/actions/${actionId}/decisions`, approval);
    await expectEveryonePaid(desk, 2);
  });

  it("do not bring back series that a person has corrected", async () => {
    const desk = await deskWithInbox({ positionsWaitMs: 0 });
    const series = LAST_CUM_SERIES;
    await desk.drop({ ...BEFORE, "series.csv": series });
    await desk.advanceTo("2021-06-14T18:00:00+02:00");
    await desk.api.post("/v1/market-data/snapshots", series.replace(/,[\d.]+\n/, ",7.77\n"));
    await desk.drop({ "positions.csv": POSITIONS });
    const last = (await lastCumSnapshots(desk)).at(-1);
    expect(last.positions).toHaveLength(HELD.length);
    expect(last.series.filter(({ settlementPrice }) => settlementPrice === "7.77")).toHaveLength(1);
  });

  it("wait on, if the positions are in a series that is not listed", async () => {
    const desk = await deskWithInbox();
    const stray = `${POSITIONS}2021-06-14,M01-HOUSE,${ORANGE},FT1,2031-12-19,call,9.00,5\n`;
    await desk.drop({ ...BEFORE, "series.csv": SERIES, "positions.csv": stray });
    await desk.rounds();
    expect(desk.reasonFor("positions.csv")).toContain(`line ${HELD.length + 2}`);
    expect(await lastCumSnapshots(desk)).toEqual([]);
    await desk.drop({ "positions.csv": POSITIONS });
    await desk.advanceTo(ORANGE_CUT_OFF);
    await expectEveryonePaid(desk);
  });

  it("are not wiped out by another member's part of the day", async () => {
    const desk = await deskWithInbox();
    const other = `${POSITIONS.split("\n", 2)
      .join("\n")
      .replace(/M\d\d-/, "X99-")}\n`;
    await desk.drop({ "series.csv": SERIES, "positions.csv": POSITIONS });
    await desk.drop({ "positions-x99.csv": other });
    expect(desk.reasonFor("positions-x99.csv")).toContain("has none of their accounts");
    expect(await lastCumSnapshots(desk)).toMatchObject([{ counts: { positions: HELD.length } }]);
  });

  it("are paired market by market", async () => {
    const desk = await deskWithInbox();
    const on = (market: string, table: string) =>
      table.replace("isin,", "isin,market,").replaceAll(`${ORANGE},`, `${ORANGE},${market},`);
    await desk.drop({
      "series-paris.csv": on("XPAR", LAST_CUM_SERIES),
      "series-amsterdam.csv": on("XAMS", LAST_CUM_SERIES),
      "positions-paris.csv": on("XPAR", POSITIONS),
    });
    expect(desk.filesIn("waiting")).toEqual(["series-amsterdam.csv"]);
    await desk.drop({
      "positions-amsterdam.csv": on("XAMS", `${POSITIONS.split("\n", 3).join("\n")}\n`),
    });
    expect(await lastCumSnapshots(desk)).toMatchObject([
      { market: "XPAR", counts: { positions: HELD.length } },
      { market: "XAMS", counts: { positions: 2 } },
    ]);
  });

  it("are paired when the series came by the API", async () => {
    const desk = await deskWithInbox();
    await desk.drop({ ...BEFORE, "positions.csv": POSITIONS });
    await desk.api.post("/v1/market-data/snapshots", LAST_CUM_SERIES);
    await desk.rounds();
    await desk.advanceTo(ORANGE_CUT_OFF);
    await expectEveryonePaid(desk);
  });

  it("get dividends that come after them", async () => {
    const desk = await deskWithInbox();
    await desk.drop({ "series.csv": SERIES, "positions.csv": POSITIONS });
    await desk.drop({ "dividends.csv": BEFORE["dividends.csv"] });
    expect(await lastCumSnapshots(desk)).toMatchObject([
      { unchanged: ["dividends"] },
      { unchanged: ["positions"], counts: { dividends: DIVIDENDS } },
    ]);
  });
});

describe("a file that is still being written", () => {
  const half = PRICES.slice(0, PRICES.indexOf("2021-06-14"));

  it("is left while it has a temporary name", async () => {
    const desk = await deskWithInbox();
    await desk.drop({ "prices.csv.filepart": half, ".prices.csv.Xa81": half });
    expect(await desk.sent("close-reported")).toEqual([]);
    renameSync(join(desk.folder, "prices.csv.filepart"), join(desk.folder, "prices.csv"));
    appendFileSync(join(desk.folder, "prices.csv"), PRICES.slice(half.length));
    await desk.rounds();
    expect(await desk.sent("close-reported")).toHaveLength(rowsOf("prices", ORANGE).length);
  });

  it.runIf(existsSync("/proc/self/fdinfo"))("is left while its writer has it open", async () => {
    const desk = await deskWithInbox();
    const file = openSync(join(desk.folder, "prices.csv"), "w");
    writeSync(file, half);
    await desk.rounds();
    expect(await desk.sent("close-reported")).toEqual([]);
    writeSync(file, PRICES.slice(half.length));
    closeSync(file);
    await desk.rounds();
    expect(await desk.sent("close-reported")).toHaveLength(rowsOf("prices", ORANGE).length);
  });

  it("is taken again, with an alert, if it goes on growing after all", async () => {
    const desk = await deskWithInbox();
    await desk.drop({ "prices.csv": half });
    appendFileSync(join(desk.folder, "done/2021-06-14/prices.csv"), PRICES.slice(half.length));
    await desk.rounds();
    await desk.rounds();
    expect((await desk.sent("close-reported")).at(-1)).toMatchObject({ close: "10.45" });
    expect(await desk.openAlerts()).toMatchObject([
      { message: expect.stringContaining("it grew") },
    ]);
  });
});

describe("a file", () => {
  it("is moved aside under its own name with its bytes, and never over another", async () => {
    const desk = await deskWithInbox();
    const message = example("iso/orange-special.mt564");
    await desk.drop({ "dividends notice.txt": NOTICE });
    await desk.drop({ "dividends notice.txt": message });
    writeFileSync(Buffer.from(join(desk.folder, "clôtures.csv"), "latin1"), PRICES);
    await desk.rounds();
    const done = join(desk.folder, "done/2021-06-14");
    const [closes, second, first] = visibleIn(done).filter((name) => !name.includes("warnings"));
    expect([closes, first]).toEqual(["clôtures.csv", "dividends notice.txt"]);
    expect([first, second].map((name) => readFileSync(join(done, name)))).toEqual([
      NOTICE,
      message,
    ]);
    const { status } = await desk.api.get(
      `/v1/actions/${(await desk.api.get("/v1/actions")).items[0].actionId}`,
    );
    expect(status.sources.map(({ by }) => by)).toEqual(["inbox", "inbox"]);
  });

  it("is refused with the reason and one alert, while the others go on", async () => {
    const desk = await deskWithInbox();
    symlinkSync(join(desk.folder, "done"), join(desk.folder, "link.csv"));
    await desk.drop({
      "letter.txt": "Dear Sir,\n\nthe lunch is on Friday.\n",
      "report.csv": "colour,size\nred,4\n",
      "prices-next.csv": `date,isin,close\n2021-06-15,${ORANGE},10.20\n`,
      "prices.csv": fileOf("prices", ORANGE, TOTAL).replace("40.82", "4O.82"),
      "notice.txt": NOTICE,
    });
    await desk.restart();
    await desk.rounds();

    expect(desk.reasonFor("link.csv")).toBe("link.csv: it is not a plain file\n");
    expect(desk.reasonFor("letter.txt")).toContain("letter.txt");
    expect(desk.reasonFor("report.csv")).toContain("start its name with one of prices, series");
    expect(desk.reasonFor("prices-next.csv")).toContain(
      "is dated 2021-06-15, and today is 2021-06-14",
    );
    expect(desk.reasonFor("prices.csv")).toMatch(
      new RegExp(`line \\d+: .*4O.82.*\nNo row of ${TOTAL}`),
    );
    const closes = await desk.sent("close-reported");
    expect(closes.map(({ close }) => close)).toEqual(
      rowsOf("prices", ORANGE).map(({ close }) => close),
    );
    expect((await desk.openAlerts()).map(({ kind }) => kind)).toEqual(
      Array(5).fill("file-refused"),
    );
    expect(await desk.sent("announced")).toHaveLength(1);
  });

  it("is read by the desk's mapping", async () => {
    const columns = {
      positions: { columns: { Zz: "account" } },
      prices: { columns: { Yy: "close" } },
    };
    const desk = await deskWithInbox({ columns });
    await desk.drop({
      "a.csv": LAST_CUM_SERIES,
      "b.csv": POSITIONS.replace("account", "Zz"),
      "c.csv": PRICES.replace("close", "Yy"),
    });
    expect(desk.filesIn("done")).toEqual(["a.csv", "b.csv", "c.csv"]);
    expect(await lastCumSnapshots(desk)).toMatchObject([{ counts: { positions: HELD.length } }]);
  });

  it("is taken once, though the process dies just after each send", async () => {
    const desk = await deskWithInbox();
    const sends = new Map<string, number>();
    const dying = {
      ...desk.host,
      async publish(events) {
        await desk.host.publish(events);
        const [{ id }] = events;
        if (sends.set(id, (sends.get(id) ?? 0) + 1).get(id) === 1) throw new Error("killed");
      },
    };
    const orders = `${tableOf("orders", ORANGE)}\n`;
    desk.put({ ...BEFORE, "series.csv": SERIES, "positions.csv": POSITIONS, "orders.csv": orders });
    for (let life = 0; life < 8; life++) {
      await desk.restart({}, dying);
      await desk.rounds().catch(() => undefined);
    }
    // A notice, closes, orders and two days' snapshots: each is sent again under its first id.
    expect([...sends.values()]).toEqual([2, 2, 2, 2, 2]);
    await desk.advanceTo(ORANGE_CUT_OFF);
    await expectEveryonePaid(desk);
    expect(desk.filesIn("done")).toHaveLength(6);
    expect(await desk.openAlerts()).toEqual([]);
  });
});
