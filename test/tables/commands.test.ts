import { appendFileSync, cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { ROOT } from "../support/needs.ts";
import { VINCI } from "./support.ts";

const ORANGE_NOTICE = "examples/notices/orange-2021.txt";

it("adjust prints a mapping that can be saved as it stands, completed and given back", async () => {
  const folder = scratchFolder();
  const [positions, columns] = [join(folder, "p.csv"), join(folder, "columns.json")];
  writeFileSync(
    positions,
    "account,series_id,qty,DC\nA,FT1-2021-12-17-C-10.00,30,D\nB,FT1-2021-12-17-C-10.00,30,C",
  );
  const args = [
    "adjust",
    ORANGE_NOTICE,
    "--cum-price",
    "10.45",
    "--series",
    "examples/market/series.csv",
    "--positions",
    positions,
    "--json",
  ];
  const { code, stderr } = await exdate(...args);
  expect(code).toBe(1);
  writeFileSync(
    columns,
    stderr.slice(stderr.indexOf("\n  {")).replace('"?"', '"long"').replace('"?"', '"short"'),
  );

  const { payments } = JSON.parse((await exdate(...args, "--columns", columns)).stdout);
  // The worked example pays 0.02 a contract on this series.
  expect(payments.payments).toMatchObject([{ amount: "0.60" }, { amount: "-0.60" }]);
});

it("run keeps a bad row of one share from the other's Final Notice", async () => {
  const [market, out] = [scratchFolder(), scratchFolder()];
  cpSync(join(ROOT, "examples/market"), market, { recursive: true });
  appendFileSync(
    join(market, "orders.csv"),
    `X1,M05,${VINCI},DG1,2015-03-20,put,49.00,buy,5.84,many,GTD,2014-11-06\n`,
  );
  const alone = await exdate("run", ORANGE_NOTICE, "--market", market, "--out", scratchFolder());
  expect(alone).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`no announcement concerns ${VINCI}`),
  });

  const both = await exdate(
    "run",
    ORANGE_NOTICE,
    "examples/notices/vinci-2014.txt",
    "--market",
    market,
    "--out",
    out,
  );
  expect(both).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('quantity "many" is not a number'),
  });
  expect(both.stdout).toContain("1 Final Notice is in");
  expect(existsSync(join(out, "CA210218DE/final-notice.json"))).toBe(true);
});
