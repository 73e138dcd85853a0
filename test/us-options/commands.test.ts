import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { fileOf } from "../commands/files.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { ABC, memo, split } from "./events.ts";

it("adjusts an adjusted root from the earlier notice, and verifies the result", async () => {
  const [first, second] = [scratchFolder(), scratchFolder()];
  const flags = ["--series=examples/us/market/series.csv", "--cash-in-lieu-price=18.01"];
  await exdate("adjust", "examples/us/reverse-split.json", ...flags, "--out", first);

  const later = {
    notice: "M2",
    effectiveDate: "2027-05-12",
    contracts: { option: ["ABC", "ABC1"] },
  };
  const files = [
    fileOf("split.json", memo(split(2, 1), later)),
    `--series=${fileOf("series.csv", "symbol,lot_size\nABC270618C00020000,100\nABC1270618C00002500,100")}`,
    `--positions=${fileOf("held.csv", "account,symbol,quantity\nA,ABC270618C00020000,-3\nA,ABC1270618C00002500,40")}`,
  ];
  expect((await exdate("adjust", ...files)).stderr).toContain("ABC1 is an adjusted root");
  await exdate("adjust", ...files, "--after", join(first, "final-notice.json"), "--out", second);

  const written = (name: string) => readFileSync(join(second, name), "utf8");
  expect(written("series.csv")).toContain(`24 ${ABC},9.01`);
  expect(written("new-positions.csv")).toContain(
    "-3,ABC,-6,10.00,100,20.00,100,ABC   270618C00020000,ABC   270618C00010000",
  );
  expect(written("new-positions.csv")).toContain("40,ABC1,40,2.50");
  expect(written("final-notice.html")).toContain("0.24 × ");
  expect((await exdate("verify", join(second, "final-notice.json"))).code).toBe(0);
});
