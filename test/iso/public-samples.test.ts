import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { lacksShared, shared } from "../support/needs.ts";
import { read } from "./messages.ts";

const sample = (name: string) => read(readFileSync(shared(`iso/${name}`), "utf8"));
const GLAXO = {
  notice: "DIVGLAX123",
  isin: "GB00B10RZP78",
  effectiveDate: "2010-09-01",
  preparedAt: "2020-03-27T02:29:26Z",
};
const NO_TERMS = {
  reason: "incomplete",
  detail: "the number of new shares for those held is not given",
};

describe.skipIf(lacksShared())("the public samples", () => {
  it.each([
    ["finos-bonu.xml", { ...GLAXO, event: "BONU", ...NO_TERMS }],
    ["finos-rhdi.xml", { ...GLAXO, event: "RHDI", ...NO_TERMS }],
    ["finos-rhts.xml", { ...GLAXO, event: "RHTS", ...NO_TERMS }],
    [
      "finos-dvop-repl.xml",
      {
        ...GLAXO,
        event: "DVOP",
        replaces: "DIVGLAX123",
        reason: "ordinary-dividend",
        dividend: { amount: "0.017", currency: "GBP" },
      },
    ],
    [
      "prowide-rhdi-sandfire.fin",
      {
        notice: "123456",
        isin: "AU000000SFR8",
        event: "RHDI",
        reason: "incomplete",
        detail: expect.stringMatching(/^the ex-date is not known; .* 1 for 12/),
      },
    ],
  ])("%s gives its fields and its reason", async (name, data) => {
    expect(await sample(name)).toMatchObject({ kind: "advised", data });
  });

  it.each([
    [
      "finos-dvca.xml",
      { notice: "DIVGLAX945843", isin: "US0378331005", effectiveDate: "2025-02-27" },
    ],
    [
      "prowide-dvca-zurich.fin",
      {
        notice: "D455103",
        isin: "CH0011075394",
        effectiveDate: "2011-11-11",
        company: "ZURICH FIN SVS GRP",
      },
    ],
  ])(
    "%s is an ordinary dividend whose percentage or account total is not taken for its amount",
    async (name, fields) => {
      const { data } = await sample(name);
      expect(data).toMatchObject({ ...fields, event: "DVCA", reason: "ordinary-dividend" });
      expect(data).not.toHaveProperty("dividend");
    },
  );

  it.each([
    [
      "prowide-dvca-regular.fin",
      /no ISIN, only "\/CUSP\/12345B68".*"DV200000168730".*"DVCA".*2000-11-27.*an ordinary dividend/,
    ],
    [
      "prowide-exwa.fin",
      /DE000UT12345 has a wrong check digit.*"11111111".*not adjusted for an event of type EXWA/,
    ],
    [
      "prowide-intr-repl.xml",
      /no ISIN, only "11778MAA6".*"111111111", REPL.*not adjusted for an event of type INTR/,
    ],
  ])(
    "%s has no valid ISIN, and its refusal still gives its fields and its reason",
    async (name, message) => {
      await expect(sample(name)).rejects.toThrow(message);
    },
  );
});
