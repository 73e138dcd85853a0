import type { Announcement } from "@exdate/schemas";
import { expect, it } from "vitest";
import { exdate } from "../support/exdate.ts";
import { fileOf } from "./files.ts";
import { orangeNotice } from "./orange.ts";

const OTHER = "FR0000054900";

/** Made up, but for the dividend of 15 June. */
const DIVIDENDS = `isin,ex_date,amount
FR0000133308,2020-12-07,0.40
FR0000133308,2021-06-15,0.30
FR0000133308,2021-12-13,0.25
${OTHER},2021-05-03,0.45
${OTHER},2021-11-02,0.07
`;

function edsp(notices: unknown[], ...flags: string[]) {
  const files = notices.map((notice) => fileOf("final-notice.json", notice));
  return exdate(
    "edsp",
    "--maturity",
    "2021-12",
    "--dividends",
    fileOf("dividends.csv", DIVIDENDS),
    ...files,
    ...flags,
  );
}

function inSeptember(terms: Announcement["terms"], changes: Partial<Announcement> = {}) {
  return orangeNotice({ notice: "SEPTEMBER", effectiveDate: "2021-09-15", terms, ...changes });
}

const SPLIT = { type: "split", oldShares: "1", newShares: "2" } as const;

it("multiplies each dividend by the ratio of every later action", async () => {
  const { stdout } = await edsp([inSeptember(SPLIT), orangeNotice()]);
  // 0.30 × 0.98029557 × 0.5 + 0.25 = 0.3970443355
  expect(stdout).toMatch(/^Final settlement price +EUR 0\.3970$/m);
  expect(stdout).toContain("= 0.30 × 0.98029557 × 0.50000000");
});

it("counts an acquirer's dividends only after the merger", async () => {
  const merger = inSeptember({
    type: "share-merger",
    offeredShares: "2",
    heldShares: "1",
    newIsin: OTHER,
  });
  const { stdout } = await edsp([merger], "--json");
  // 0.30 × 0.5 + 0.07
  expect(JSON.parse(stdout)).toMatchObject({ isin: "FR0000133308", price: "0.2200" });
});

it("asks which share is meant, and then leaves the others out", async () => {
  const notices = [orangeNotice(), inSeptember(SPLIT, { isin: OTHER })];
  expect(await edsp(notices)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("choose one with --isin"),
  });
  // 0.45 × 0.5 + 0.07
  expect(JSON.parse((await edsp(notices, "--isin", OTHER, "--json")).stdout).price).toBe("0.2950");
});

it("uses no ratio that does not follow from its notice's inputs", async () => {
  const result = await edsp([{ ...orangeNotice(), ratio: "0.98" }]);
  expect(result).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("ratio does not follow"),
  });
});
