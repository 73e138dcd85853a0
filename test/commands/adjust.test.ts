import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { POLICIES } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { fileOf } from "./files.ts";
import { ORANGE } from "./orange.ts";

const SERIES = `date,isin,contract,expiry,right,strike,lot_size,settlement_price
2021-06-11,FR0000133308,FT1,2021-12-17,call,10.00,100,9.99
2021-06-14,FR0000133308,FT1,2021-12-17,call,10.00,100,2.50
2021-06-14,FR0000133308,FT6,2021-12-17,,,100,10.1780
2021-06-14,FR0000054900,FT1,2021-12-17,call,12.00,100,1.00
`;
const POSITIONS = `date,account,isin,contract,expiry,right,strike,quantity
2021-06-14,LONG,FR0000133308,FT1,2021-12-17,call,10.00,50
2021-06-14,SHORT,FR0000133308,FT1,2021-12-17,call,10.00,-50
`;

function adjust(announcement: unknown, ...flags: string[]) {
  return exdate("adjust", fileOf("orange.json", announcement), "--cum-price", "10.45", ...flags);
}

function book() {
  return [
    "--series",
    fileOf("series.csv", SERIES),
    "--positions",
    fileOf("positions.csv", POSITIONS),
  ];
}

it("adjusts only the share's rows of the last cum date, and writes files that verify", async () => {
  const out = join(scratchFolder(), "orange");
  const { stdout, stderr } = await adjust(ORANGE, ...book(), "--json", "--out", out);
  const { payments, ...notice } = JSON.parse(stdout);
  expect(stderr).toBe("");
  expect(notice).toMatchObject({
    notice: "CA210218DE",
    policy: "euronext",
    cumPrice: "10.45",
    ratio: "0.98029557",
  });
  expect(notice.series).toMatchObject([
    { contract: "FT1", after: { strike: "9.80", lotSize: "102" }, equalisationPayment: "0.02" },
    { contract: "FT6", after: { referencePrice: "9.9774", lotSize: "102" } },
  ]);
  expect(payments).toMatchObject({
    total: "0.00",
    payments: [{ amount: "1.00" }, { amount: "-1.00" }],
  });

  const names = [
    "final-notice.html",
    "final-notice.json",
    "final-notice.pdf",
    "new-positions.csv",
    "payments.csv",
    "series.csv",
  ];
  expect(readdirSync(out).sort()).toEqual(names);
  expect(JSON.parse(readFileSync(join(out, "final-notice.json"), "utf8"))).toEqual(notice);
  for (const name of names.filter((file) => !/payments|positions/.test(file))) {
    expect(readFileSync(join(out, name), "latin1")).not.toContain("SHORT");
  }
  expect((await exdate("verify", join(out, "final-notice.json"))).code).toBe(0);
});

it("does not write its results over its own input", async () => {
  const series = fileOf("series.csv", SERIES);
  const { code, stderr } = await adjust(ORANGE, "--series", series, "--out", dirname(series));
  expect(stderr).toContain("the results would replace this input");
  expect(code).toBe(1);
  expect(readdirSync(dirname(series))).toEqual(["series.csv"]);
  expect(readFileSync(series, "utf8")).toBe(SERIES);
});

it("pays on positions that name a series by its terms, where the series file gives it an id", async () => {
  const withIds = SERIES.replace(/^(?=.)/gm, (_, at) => (at === 0 ? "series_id," : `S${at},`));
  const tables = [
    "--series",
    fileOf("series.csv", withIds),
    "--positions",
    fileOf("positions.csv", POSITIONS),
  ];
  const { payments } = JSON.parse((await adjust(ORANGE, ...tables, "--json")).stdout);
  expect(payments).toMatchObject({
    warnings: [],
    payments: [{ amount: "1.00" }, { amount: "-1.00" }],
  });
});

it("explains each formula before and after rounding", async () => {
  const { stdout } = await adjust(ORANGE, ...book(), "--explain");
  expect(stdout).toContain("= 0.98029556650246..., rounded to 0.98029557");
  expect(stdout).toMatch(/100 \/ 0\.98029557 +102\.0100\d+\.{3} +102$/m);
  expect(stdout).toMatch(/10\.00 × 0\.98029557 +9\.8029557 +9\.80$/m);
  expect(stdout).toMatch(/2\.50 × \(100 - 102 × 0\.98029557\) +0\.02462965 +0\.02$/m);
  expect(stdout).toMatch(/^SHORT +-1\.00$/m);
});

it("gives the ratio alone without series, by the user's own policy", async () => {
  const policy = fileOf("desk.json", { ...POLICIES.euronext, name: "desk", ratio: 4 });
  const { stdout } = await adjust(ORANGE, "--policy", policy);
  expect(stdout).toMatch(/^Ratio +0\.9803$/m);
  expect(stdout).not.toContain("no series");
});

it("names the days that a series file has instead", async () => {
  const series = fileOf("series.csv", SERIES);
  const { code, stderr } = await adjust(
    { ...ORANGE, effectiveDate: "2021-06-16" },
    "--series",
    series,
  );
  expect(code).toBe(1);
  expect(stderr).toContain(
    "last cum date, 2021-06-15; the file has them for 2021-06-11, 2021-06-14",
  );
});

it.each([
  [[], 1, "needs --cum-price: the official close of FR0000133308"],
  [["--cum-price", "10,45"], 1, "write it with a decimal point"],
  [["--cum-price", "-3"], 1, '--cum-price: "-3" is not a decimal number above zero'],
  [["--cum-price", "0.40"], 1, "is not below the cum price of 0.40"],
  [["--policy", "cboe"], 1, "neither a file nor one of euronext, liffe"],
  [["--series", ""], 2, "--series is empty"],
  [["--positions", "positions.csv"], 2, "--positions needs --series"],
])("refuses %j", async (flags, code, cause) => {
  const result = await exdate("adjust", fileOf("orange.json", ORANGE), ...flags);
  expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(cause) });
});

describe("a custodian's special dividend", () => {
  const terms = { type: "special-dividend", special: "0.20" };
  const message = {
    ...ORANGE,
    source: "iso-15022",
    market: undefined,
    contracts: undefined,
    terms,
  };

  it("is refused until the ordinary dividend is given", async () => {
    expect(await adjust(message)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("--ordinary-dividend"),
    });
  });

  it("gives its ratio without contracts, but no series", async () => {
    const { stdout } = await adjust(message, "--ordinary-dividend", "0", "--json");
    expect(JSON.parse(stdout)).toMatchObject({ ratio: "0.98086124", series: [] });
    const { stderr } = await adjust(message, "--ordinary-dividend", "0", ...book());
    expect(stderr).toContain("give them with --contracts");
  });

  it("takes its contracts and its ordinary dividend from the tables", async () => {
    const contracts = fileOf(
      "contracts.csv",
      "isin,market,contract,kind\nFR0000133308,XPAR,FT1,option\n",
    );
    const dividends = fileOf(
      "dividends.csv",
      "isin,ex_date,amount\nFR0000133308,2021-06-15,0.30\n",
    );
    const { stdout } = await adjust(
      message,
      ...book(),
      "--contracts",
      contracts,
      "--dividends",
      dividends,
      "--json",
    );
    expect(JSON.parse(stdout)).toMatchObject({
      ratio: "0.98029557",
      series: [{ after: { strike: "9.80" } }],
    });
  });
});
