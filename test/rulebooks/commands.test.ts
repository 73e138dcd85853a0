import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { fileOf } from "../commands/files.ts";
import { ISIN, notice } from "../lifecycle/desk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { marketFolder } from "./files.ts";
import { ATLANTIS } from "./made-up-exchange.ts";

const SERIES = `contract,expiry,right,strike,lot_size,settlement_price
FT1,2030-12-20,call,10.00,100,2.50
FT6,2030-12-20,,,100,10.1780`;

async function adjusted(changes, ...flags: string[]) {
  const files = [fileOf("n.json", notice(changes)), "--series", fileOf("series.csv", SERIES)];
  const { stdout, stderr } = await exdate(
    "adjust",
    ...files,
    "--cum-price=10.45",
    "--json",
    ...flags,
  );
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

// R = 9.95 / 10.15 = 0.980295566..., at made-up prices.
it.each([
  ["XPAR", "2021-06-15", [], "1 euronext 0.98029557 9.80 102 undefined"],
  ["XMIL", "2021-06-15", [], "1 euronext-milan 0.980296 9.8030 102 undefined"],
  ["IFLO", "2021-06-15", [], "2 liffe 0.98030 9.80 102 undefined"],
  ["XEUR", "2025-11-13", [], "2 eurex-pre-2025 0.98029557 9.80 102.0100 1"],
  ["XEUR", "2025-11-14", [], "2 eurex 0.98029557 9.80 102 1"],
  ["XMIL", "2021-06-15", ["--policy=euronext"], "1 euronext 0.98029557 9.80 102 undefined"],
  ["XPAR", "2021-06-15", ["--policy=eurex"], "1 eurex 0.98029557 9.80 102 undefined"],
  ["XEUR", "2021-06-15", ["--policy=liffe"], "2 liffe 0.98030 9.80 102 1"],
])("adjusts on %s from %s with the flags %j", async (market, effectiveDate, flags, expected) => {
  const { format, policy, ratio, series } = await adjusted({ market, effectiveDate }, ...flags);
  const { strike, lotSize, version } = series[0].after;
  expect(`${format} ${policy} ${ratio} ${strike} ${lotSize} ${version}`).toBe(expected);
});

it("raises the version that a table gives a Eurex series, and writes both", async () => {
  const [header, call] = SERIES.split("\n");
  const series = fileOf("series.csv", `${header},Version Number\n${call},2`);
  const out = scratchFolder();
  await exdate(
    "adjust",
    fileOf("n.json", notice({ market: "XEUR" })),
    "--series",
    series,
    "--cum-price=10.45",
    "--out",
    out,
  );
  expect(readFileSync(join(out, "series.csv"), "utf8")).toMatch(
    /,old_series_version,new_series_version\r?\n.*,2,3\r?\n/,
  );
});

it("shows the marks in a Final Notice, and leaves a Paris notice's JSON as it was", async () => {
  const out = scratchFolder();
  expect(await adjusted({}, "--out", out)).not.toHaveProperty("rulebook");
  expect(readFileSync(join(out, "final-notice.html"), "utf8")).toContain("2 decimals (assumed)");
  expect((await adjusted({ market: "XMIL" })).rulebook.rules[0]).toMatchObject({
    rule: "Ratio",
    value: "6 decimals",
    mark: "stated",
  });
});

describe("an exchange of the user's own", () => {
  it("takes an action to its Final Notice, by its file alone", async () => {
    const file = fileOf("atlantis.json", ATLANTIS);
    // Monday 14 June is a holiday there, so the last cum date is the Friday.
    const market = marketFolder({
      prices: ["isin,date,close", `${ISIN},2021-06-11,10.45`],
      series: SERIES.split("\n").map(
        (row, at) => (at ? `${ISIN},2021-06-11,` : "isin,date,") + row,
      ),
      contracts: [
        "isin,market,contract,kind",
        `${ISIN},XATL,FT1,option`,
        `${ISIN},XATL,FT6,future`,
      ],
    });
    const announcement = fileOf("n.json", notice({ market: undefined, contracts: undefined }));
    const out = scratchFolder();
    const flags = ["--market", market, "--out", out, "--rulebooks", dirname(file)];
    const ran = await exdate("run", announcement, ...flags);
    expect(ran.stderr).toBe("");
    expect(ran.stdout).toMatch(/Atlantic\/Azores[\s\S]*2021-06-11 15:20 +orderCancellation/);

    const path = join(out, "N1/final-notice.json");
    const published = JSON.parse(readFileSync(path, "utf8"));
    expect(published).toMatchObject({ format: 2, policy: "atlantis", ratio: "0.9803" });
    expect(published.series.map(({ after }) => after)).toEqual([
      { strike: "9.803", lotSize: "102.0" },
      { referencePrice: "9.98", lotSize: "102.0" },
    ]);
    expect(published.rulebook.rules[0].source).toBe("Atlantis rule 12");
    expect(readFileSync(join(out, "N1/events.jsonl"), "utf8")).toContain("adjustment-published.v2");
    expect((await exdate("verify", path)).code).toBe(0);
  });

  it("starts from a printed one", async () => {
    const { stdout } = await exdate("rulebooks", "eurex", "--json");
    const file = fileOf("mine.json", stdout.replaceAll("XEUR", "XZZZ"));
    expect((await exdate("rulebooks", "--rulebooks", file)).stdout).toMatch(
      /XZZZ .* eurex-pre-2025, then eurex/,
    );
    const { series } = await adjusted({ market: "XZZZ" }, "--rulebooks", file);
    expect(series[0].after.lotSize).toBe("102.0100");
  });

  it("gives a built-in market new rules from a date", async () => {
    const rulebooks = [{ ...ATLANTIS.rulebooks[0], from: "2021-06-16", markets: ["XPAR"] }];
    const flag = `--rulebooks=${fileOf("paris.json", { exchange: "Euronext", rulebooks })}`;
    expect((await adjusted({}, flag)).ratio).toBe("0.98029557");
    expect((await adjusted({ effectiveDate: "2021-06-16" }, flag)).ratio).toBe("0.9803");
  });

  it.each([
    ["Atlantic/Azores", "Atlantis/City", 'markets.0.timeZone: "Atlantis/City" is not a zone'],
    ['"01-01"', '"02-30"', 'markets.0.holidays.0: "02-30" is not a day such as "12-25"'],
    ['"15:00"', '"09:00"', "markets.0.closes: 09:00 is not after it opens, at 10:00"],
    ['"15:00"', '"23:50"', "rulebooks.0.rules.cutOffMinutes: 20 minutes after 23:50 is the next"],
    ['"strike"', '"strikes"', "rulebooks.0.rules.strike: is missing"],
    ['"stated"', '"sure"', "rulebooks.0.rules.ratio.mark:"],
    ['"atlantis"', '"eurex"', 'rulebooks.0.name: another rulebook is called "eurex"'],
    ['"from"', '"markets":["XNON"],"from"', "rulebooks.0.markets: XNON has no calendar"],
  ])("is refused where %s becomes %s", async (right, wrong, message) => {
    const file = fileOf("bad.json", JSON.stringify(ATLANTIS).replace(right, wrong));
    const { code, stderr } = await exdate("rulebooks", "--rulebooks", file);
    expect(stderr).toContain(`${file}: ${message}`);
    expect(code).toBe(1);
  });
});

it.each([
  ["XATL", "market: the market XATL is not known"],
  ["XETR", "Xetra (XETR) has no rulebook for contracts"],
])("refuses contracts on %s, and says what to do", async (market, message) => {
  const { code, stderr } = await exdate(
    "adjust",
    fileOf("n.json", notice({ market })),
    "--cum-price=9",
  );
  expect(stderr).toContain(message);
  expect(stderr).toContain("--rulebooks FILE");
  expect(code).toBe(1);
});
