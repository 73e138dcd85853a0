import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { exdate, scratchFolder, startExdate } from "../support/exdate.ts";
import { lacksShared, ROOT, shared } from "../support/needs.ts";

const ORANGE = "examples/notices/orange-2021.txt";
const table = (path: string) => parse(readFileSync(path), { columns: true, bom: true });
const json = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const events = (folder: string) =>
  readFileSync(join(folder, "events.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

function marketCopy(edit: Record<string, (text: string) => string> = {}) {
  const market = scratchFolder();
  cpSync(join(ROOT, "examples/market"), market, { recursive: true });
  for (const [name, change] of Object.entries(edit))
    writeFileSync(join(market, name), change(readFileSync(join(market, name), "utf8")));
  return market;
}

async function orangeAs(changes) {
  const file = join(scratchFolder(), "notice.json");
  writeFileSync(
    file,
    JSON.stringify({ ...JSON.parse((await exdate("read", ORANGE, "--json")).stdout), ...changes }),
  );
  return file;
}

describe("exdate run", () => {
  it.skipIf(lacksShared())("takes the five real notices through all five states", async () => {
    const out = scratchFolder();
    const expected = json(shared("notices/expected.json"));
    const files = Object.keys(expected).map((name) => shared(`notices/${name}`));
    const run = await startExdate(["run", ...files, "--market", "examples/market", "--out", out], {
      env: { TZ: "Pacific/Auckland" },
    }).finished;
    expect(run.code).toBe(0);

    const orders = table(join(ROOT, "examples/market/orders.csv"));
    for (const { notice, isin, cancelOrdersIn, effectiveDate } of Object.values(expected)) {
      const folder = join(out, notice.replaceAll("/", "-"));
      const states = events(folder).flatMap(({ data }) => data.action?.state ?? []);
      expect([...new Set(states)].join()).toBe(
        "announced,effectiveDatePending,orderCancellation,adjustmentComputed,finalNoticePublished",
      );
      const due = orders.filter(
        (each) =>
          each.isin === isin &&
          cancelOrdersIn.includes(each.contract) &&
          each.entered_at < effectiveDate,
      );
      const ids = (rows) => rows.map((row) => row.order_id).sort();
      expect(due.length).toBeGreaterThan(100);
      expect(ids(table(join(folder, "cancelled-orders.csv")))).toEqual(ids(due));
    }

    const orange = json(join(out, "CA210218DE/final-notice.json"));
    const series = (contract, more) =>
      orange.series.find(
        (each) => each.contract === contract && each.expiry === "2021-12-17" && more(each),
      );
    expect(orange.ratio).toBe("0.98029557");
    expect(
      series("FT1", ({ right, before }) => right === "call" && before.strike === "10.00"),
    ).toMatchObject({
      after: { strike: "9.80", lotSize: "102" },
      equalisationPayment: "0.02",
    });
    expect(series("FT6", () => true)).toMatchObject({
      before: { settlementPrice: "10.1780" },
      after: { referencePrice: "9.9774" },
    });
    expect(json(join(out, "CA160218DE/final-notice.json")).ratio).toBe("0.95532646");

    const contractsIn = (path) =>
      [...new Set(table(join(out, path)).map(({ contract }) => contract))].sort();
    expect(contractsIn("CA170307DE1/series.csv")).toEqual(expect.arrayContaining(["6DF", "YDF"]));
    expect(contractsIn("CA170307DE1/cancelled-orders.csv")).toEqual(["DF1", "DF3", "DF6", "DF8"]);
    const purge = events(join(out, "CA170119DE2")).find(
      ({ type }) => type === "exdate.purge-confirmed.v1",
    );
    expect(purge.time).toBe("2017-01-20T17:30:00.000Z");
  });

  it("goes on past a notice that it refuses", async () => {
    const [out, bad] = [scratchFolder(), join(scratchFolder(), "bad.txt")];
    writeFileSync(
      bad,
      readFileSync(join(ROOT, ORANGE), "utf8").replace("FR0000133308", "FR0000133309"),
    );
    const run = await exdate(
      "run",
      bad,
      "examples/notices/tf1-2016.txt",
      "--market",
      "examples/market",
      "--out",
      out,
    );
    expect(run.code).toBe(1);
    expect(run.stderr).toMatch(/bad\.txt line \d+: .*check digit/);
    expect(readdirSync(out)).toEqual(["CA160218DE"]);
  });

  it("applies nothing when the last line of the orders is bad", async () => {
    const [out, data, market] = [scratchFolder(), scratchFolder(), marketCopy()];
    appendFileSync(
      join(market, "orders.csv"),
      "x,M,FR0000133308,FT1,2021-12-17,call,10,buy,abc,1,GTC,2021-06-01T09:00:00Z\n",
    );
    const run = await exdate("run", ORANGE, "--market", market, "--out", out, "--data", data);
    expect(run).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/orders\.csv line \d+: price "abc"/),
    });
    expect(readdirSync(out)).toEqual([]);
  });

  it("says which input is missing, and finishes when a second run has it", async () => {
    const [out, data] = [scratchFolder(), scratchFolder()];
    const lacking = marketCopy({
      "prices.csv": (text) => text.replace(/^2021-06-14,FR0000133308.*\n/m, ""),
    });
    const first = await exdate("run", ORANGE, "--market", lacking, "--out", out, "--data", data);
    expect(first).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("no prices for FR0000133308 on 2021-06-14"),
    });
    expect(existsSync(join(out, "CA210218DE/final-notice.json"))).toBe(false);
    const second = await exdate(
      "run",
      ORANGE,
      "--market",
      "examples/market",
      "--out",
      out,
      "--data",
      data,
    );
    expect(second.code).toBe(0);
    expect(json(join(out, "CA210218DE/final-notice.json")).ratio).toBe("0.98029557");
  });

  it("holds a price changed after publication, and writes version 2 beside version 1 once it is approved", async () => {
    const [out, data] = [scratchFolder(), scratchFolder()];
    const run = (market) => exdate("run", ORANGE, "--market", market, "--out", out, "--data", data);
    await run("examples/market");
    const corrected = marketCopy({
      "prices.csv": (text) =>
        text.replace("2021-06-14,FR0000133308,10.45", "2021-06-14,FR0000133308,10.30"),
    });
    expect(await run(corrected)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("a correction waits"),
    });
    await exdate(
      "decide",
      "CA210218DE",
      "approve",
      "--by",
      "supervisor",
      "--reason",
      "checked",
      "--data",
      data,
    );
    expect((await run(corrected)).code).toBe(0);
    expect(json(join(out, "CA210218DE/final-notice.v1.json")).ratio).toBe("0.98029557");
    expect(json(join(out, "CA210218DE/final-notice.json"))).toMatchObject({
      version: 2,
      ratio: "0.98000000",
    });
  });

  it("finishes a held action once an operator has decided", async () => {
    const [out, data] = [scratchFolder(), scratchFolder()];
    const rival = await orangeAs({
      notice: "OTHER",
      terms: { type: "special-dividend", ordinary: "0.30", special: "0.25" },
    });
    const run = () =>
      exdate("run", ORANGE, rival, "--market", "examples/market", "--out", out, "--data", data);
    expect(await run()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("differ in special dividend (0.20 against 0.25)"),
    });
    await exdate(
      "decide",
      "CA210218DE",
      "choose-source",
      "--source",
      "CA210218DE",
      "--by",
      "night-desk",
      "--reason",
      "checked",
      "--data",
      data,
    );
    expect((await run()).code).toBe(0);
    expect(json(join(out, "CA210218DE/final-notice.json")).ratio).toBe("0.98029557");
  });

  it("leaves no payments under a replaced notice's name, and says why a decision was refused", async () => {
    const [out, data] = [scratchFolder(), scratchFolder()];
    const run = (...files) =>
      exdate("run", ...files, "--market", "examples/market", "--out", out, "--data", data);
    const decide = (...args) =>
      exdate("decide", "NEW", ...args, "--reason", "checked", "--data", data);
    await run(ORANGE);
    writeFileSync(join(out, "CA210218DE/my-notes.txt"), "mine");
    const terms = { type: "special-dividend", ordinary: "0.30", special: "0.25" };
    const replacement = await orangeAs({ notice: "NEW", replaces: "CA210218DE", terms });
    await run(ORANGE, replacement);
    await decide("approve", "--by", "supervisor");
    await run(ORANGE, replacement);
    expect(readdirSync(join(out, "CA210218DE"))).toEqual(["my-notes.txt"]);
    expect(readdirSync(join(out, "NEW"))).toContain("payments.csv");

    await decide("correct", "--cum-price", "10.30", "--by", "night-desk");
    await run(ORANGE, replacement);
    await decide("approve", "--by", "night-desk");
    expect((await run(ORANGE, replacement)).stderr).toContain("approve by night-desk was refused");
  });

  it("refuses to pass one policy's results off as another's", async () => {
    const args = [
      "run",
      ORANGE,
      "--market",
      "examples/market",
      "--out",
      scratchFolder(),
      "--data",
      scratchFolder(),
    ];
    await exdate(...args);
    expect(await exdate(...args, "--policy", "eurex")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("policy euronext"),
    });
  });

  it("keeps a notice number such as ../x inside the output folder", async () => {
    const parent = scratchFolder();
    const run = await exdate(
      "run",
      await orangeAs({ notice: "../x" }),
      "--market",
      "examples/market",
      "--out",
      join(parent, "out"),
    );
    expect(run.code).toBe(0);
    expect(readdirSync(parent)).toEqual(["out"]);
    expect(readdirSync(join(parent, "out"))).toHaveLength(1);
  });

  it("ends with exit code 2 on wrong usage", async () => {
    expect(await exdate("run", ORANGE)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--market"),
    });
  });
});
