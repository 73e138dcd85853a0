import { expect, it } from "vitest";
import { exdate } from "../support/exdate.ts";
import { fileOf } from "./files.ts";
import { orangeNotice } from "./orange.ts";

it("accepts a sound Final Notice, even as PowerShell saves it", async () => {
  const utf16 = Buffer.from(`\ufeff${JSON.stringify(orangeNotice())}`, "utf16le");
  const { code, stdout } = await exdate("verify", fileOf("final-notice.json", utf16), "--json");
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { verified: true, differences: [] }]);
});

it("names a figure that was changed", async () => {
  const changed = JSON.stringify(orangeNotice()).replace('"9.9774"', '"9.9775"');
  const { code, stdout } = await exdate("verify", fileOf("final-notice.json", changed));
  expect(code).toBe(1);
  expect(stdout).toMatch(/^series\[FT6-2021-12-17\]\.after\.referencePrice +9\.9775 +9\.9774$/m);
});

it.each([
  ["", "the file is empty"],
  ['{\n"format": 1,\n}', "final-notice.json line 3: this is not valid JSON"],
  [{ ...orangeNotice(), ratio: undefined }, "ratio: is missing"],
])("refuses what is not a Final Notice (%#)", async (content, cause) => {
  const result = await exdate("verify", fileOf("final-notice.json", content));
  expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(cause) });
});
