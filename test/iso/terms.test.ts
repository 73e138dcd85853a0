import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Advice, Terms } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { lacksProgram, lacksShared, shared } from "../support/needs.ts";
import { type Event, mt564, OTHER, read, seev031 } from "./messages.ts";

const RIGHTS: Terms = {
  type: "rights-issue",
  newShares: "3",
  heldShares: "10",
  subscriptionPrice: "6.35",
};
const ONE_FOR_ONE: Terms = { type: "bonus-issue", newShares: "1", heldShares: "1" };

const ANNOUNCED: [Event, Terms][] = [
  [{ event: "RHTS", adex: "3/10", price: "6.35" }, RIGHTS],
  [{ event: "RHTS", rightsPerShare: "1/2", newo: "3/5", price: "6.35" }, RIGHTS],
  [{ event: "RHDI", following: "EXRI", adex: "3/10", price: "6.35" }, RIGHTS],
  [{ event: "RHDI", received: OTHER, adex: "1/1", newo: "3/10", price: "6.35" }, RIGHTS],
  [{ event: "EXRI", adex: "3/10", price: "6.35" }, RIGHTS],
  [{ event: "BONU", adex: "1/1" }, ONE_FOR_ONE],
  [{ event: "BONU", newo: "2/1" }, ONE_FOR_ONE],
  [{ event: "BONU", adex: "1/1", newo: "2/1" }, ONE_FOR_ONE],
  [{ event: "RHDI", following: "BONU", rightsPerShare: "1/1", newo: "1/1" }, ONE_FOR_ONE],
  [
    { event: "SPLF", adex: "1/1" },
    { type: "split", oldShares: "1", newShares: "2" },
  ],
  [
    { event: "SPLF", newo: "1.5/1" },
    { type: "split", oldShares: "1", newShares: "1.5" },
  ],
  [
    { event: "SPLR", newo: "1/10", received: OTHER },
    { type: "split", oldShares: "10", newShares: "1", newIsin: OTHER },
  ],
  [
    { event: "DECR", newo: "9/10" },
    { type: "split", oldShares: "10", newShares: "9" },
  ],
  [
    { event: "DVCA", dividendType: "SPEC", gross: "2", newo: "6/7" },
    { type: "special-dividend", special: "2", oldShares: "7", newShares: "6" },
  ],
  [
    { event: "DVOP", dividendType: "SPEC", gross: "2", adex: "1/20" },
    { type: "special-dividend", special: "2" },
  ],
  [
    { event: "CAPD", gross: "1.25" },
    { type: "capital-return", cash: "1.25" },
  ],
  [
    { event: "SHPR", gross: "1.25" },
    { type: "capital-return", cash: "1.25" },
  ],
  [
    { event: "DECR", gross: "4.5", newo: "8/9" },
    { type: "capital-return", cash: "4.5", oldShares: "9", newShares: "8" },
  ],
  [
    { event: "MRGR", newo: "7/4", received: OTHER },
    { type: "share-merger", offeredShares: "7", heldShares: "4", newIsin: OTHER },
  ],
  [
    { event: "EXOF", newo: "7/4" },
    { type: "share-merger", offeredShares: "7", heldShares: "4" },
  ],
  [
    { event: "SOFF", adex: "1/4", received: OTHER, value: "10.2" },
    { type: "demerger", demergedValue: "2.55" },
  ],
];

const ADVISED: [Event, Advice["reason"], string][] = [
  [{ event: "DVCA", dividendType: "REGR", gross: "0.3" }, "ordinary-dividend", "enters the ratio"],
  [{ event: "SHPR", dividendType: "FINL", gross: "0.3" }, "ordinary-dividend", "enters the ratio"],
  [
    { event: "DVCA", dividendType: "SPEC" },
    "incomplete",
    "the gross amount per share is not given",
  ],
  [
    { event: "DVCA", dividendType: "SPEC", gross: "0" },
    "incomplete",
    "the gross amount per share is not given",
  ],
  [
    { event: "DVCA", dividendType: "SPEC", gross: "1", hasNoExDate: true },
    "incomplete",
    "the ex-date is not known",
  ],
  [{ event: "RHTS", adex: "3/10" }, "incomplete", "the subscription price is not given"],
  [
    { event: "RHTS", newo: "3/10", price: "6.35" },
    "incomplete",
    "the number of rights for each share is not given",
  ],
  [
    { event: "RHDI", received: OTHER, adex: "1/1", price: "6.35" },
    "incomplete",
    "the number of new shares that they buy",
  ],
  [
    { event: "BONU", adex: "1/1", newo: "1/1" },
    "incomplete",
    "given both as 1 for 1 and as 2 for 1",
  ],
  [{ event: "BONU", newo: "1/10" }, "incomplete", "cannot leave a holder with 1 for 10"],
  [{ event: "SPLR", newo: "10/1" }, "incomplete", "cannot leave a holder with 10 for 1"],
  [{ event: "CAPD" }, "incomplete", "the amount per share is not given"],
  [
    { event: "EXRI", received: OTHER, newo: "3/10", price: "6.35", hasNoExDate: true },
    "incomplete",
    "3 for 10, at EUR 6.35",
  ],
  [{ event: "RHDI", following: "DVOP", adex: "1/1" }, "no-adjustment", "only carry a dividend"],
  [{ event: "DECR", option: "SECU" }, "no-adjustment", "nothing is paid"],
  [{ event: "BIDS" }, "no-adjustment", "BIDS"],
  [{ event: "MRGR", newo: "1/2", gross: "3" }, "incomplete", "ISIN of the bidder"],
  [{ event: "EXOF", newo: "1/2", participation: "VOLU" }, "other-method", "voluntary"],
  [{ event: "TEND" }, "other-method", "the exchange decides"],
];

describe.each([mt564, seev031].map((write) => [write.name, write] as const))(
  "as %s",
  (_name, write) => {
    it.each(ANNOUNCED)("%j has terms", async (event, terms) => {
      const { data } = await read(write(event));
      expect(data).toHaveProperty("terms", terms);
      expect(data).toHaveProperty("effectiveDate", "2017-03-08");
    });

    it.each(ADVISED)("%j is advised: %s", async (event, reason, detail) => {
      expect((await read(write(event))).data).toMatchObject({
        event: event.event,
        reason,
        detail: expect.stringContaining(detail),
      });
    });

    it("an exchange of shares without an ex-date takes its effective date, with a warning", async () => {
      expect(
        (await read(write({ event: "SPLR", newo: "1/10", hasNoExDate: true }))).data,
      ).toMatchObject({
        effectiveDate: "2017-03-09",
        warnings: [expect.stringContaining("no ex-date")],
      });
    });
  },
);

it.skipIf(lacksShared() || lacksProgram("xmllint", "libxml2-utils"))(
  "every seev.031 above is valid by the schema",
  () => {
    const folder = scratchFolder();
    const files = [...ANNOUNCED, ...ADVISED].map(([event], index) => {
      writeFileSync(join(folder, `${index}.xml`), seev031(event));
      return join(folder, `${index}.xml`);
    });
    const { status, stderr } = spawnSync(
      "xmllint",
      ["--nonet", "--noout", "--schema", shared("iso/seev.031.001.16.xsd"), ...files],
      { encoding: "utf8" },
    );
    expect(status, stderr).toBe(0);
  },
);
