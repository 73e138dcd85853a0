import { expect, it } from "vitest";
import { exdate, startExdate } from "../support/exdate.ts";
import { lacksShared, shared } from "../support/needs.ts";
import { fileOf } from "./files.ts";
import { ORANGE } from "./orange.ts";

it("fills in the last cum date and the order list, and reads its own output from standard input", async () => {
  const first = await exdate("read", fileOf("orange.json", ORANGE), "--json");
  const filled = { lastCumDate: "2021-06-14", cancelOrdersIn: ["FT1", "FT6", "FT8"], warnings: [] };
  expect(JSON.parse(first.stdout)).toEqual({ ...ORANGE, ...filled });
  expect(await startExdate(["read", "-", "--json"], { input: first.stdout }).finished).toEqual(
    first,
  );
});

it("counts the user's holidays, and lets no name drive the terminal", async () => {
  const announcement = fileOf("orange.json", { ...ORANGE, company: "Orange\u009b2J\u202e SA" });
  const { stdout } = await exdate(
    "read",
    announcement,
    "--holidays",
    fileOf("closed.json", { XPAR: ["2021-06-14"] }),
  );
  expect(stdout).toMatch(/^Last cum date +2021-06-11$/m);
  expect(stdout).toMatch(/^Company +Orange2J SA$/m);
});

it("shows how a table is understood, without a column mapping", async () => {
  const prices = fileOf("prices.csv", "date,isin,close\n2021-06-14,FR0000133308,10.45\n");
  const { stdout, code } = await exdate("read", prices);
  expect(stdout).toMatch(/^A table of prices, with 1 row$/m);
  expect(code).toBe(0);
});

it("names a file that is not there", async () => {
  const stderr = "error: absent.txt: there is no such file\n";
  expect(await exdate("read", "absent.txt")).toEqual({ code: 1, stdout: "", stderr });
});

it.skipIf(lacksShared()).each([
  ["prowide-dvca-zurich.fin", "ordinary-dividend", 0],
  ["finos-rhdi.xml", "incomplete", 1],
])("gives the reason why %s has no terms", async (sample, reason, code) => {
  const result = await exdate("read", shared(`iso/${sample}`), "--json");
  expect(JSON.parse(result.stdout)).toMatchObject({ kind: "advised", reason });
  expect(result.code).toBe(code);
  expect(
    (await startExdate(["read", "-", "--json"], { input: result.stdout }).finished).stdout,
  ).toBe(result.stdout);
  expect(result.stderr.includes("error: ")).toBe(code === 1);
});
