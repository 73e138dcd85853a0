import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { completeAnnouncement } from "@exdate/domain";
import { readDocument } from "@exdate/formats/announcement";
import { firstNotice } from "@exdate/formats/first-notice";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ORANGE } from "../../packages/domain/test/builders.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { ROOT } from "../support/needs.ts";
import { announcementsOf, KINDS } from "./announcements.ts";

const ISSUER = { name: "Example Exchange", contact: "Operations: desk@example.org" };
const read = async (document) => (await readDocument(Buffer.from(document))).data;

/** It may be written with its last cum date and its order list left to be filled in. */
function stated(announcement) {
  const { mentions, conditional, condition } = announcement;
  return { ...completeAnnouncement(announcement), mentions, conditional, condition };
}

describe.for(KINDS)("a first notice of %s", (type) => {
  // A PDF is read in a process of its own, which takes most of a second.
  it.for([
    ["text", 60],
    ["html", 20],
    ["pdf", 1],
  ])("reads back from %s as the same announcement", async ([format, numRuns]) => {
    const roundTrip = fc.asyncProperty(announcementsOf(type), async (announcement) => {
      const written = await firstNotice(announcement, format, { issuer: ISSUER });
      expect(await read(written)).toEqual(stated(announcement));
    });
    await fc.assert(roundTrip, { seed: 2027 + type.length, numRuns, endOnFailure: true });
  });
});

it("reads back what a clearing house's memo adds", async () => {
  const memo = {
    ...{ notice: "50001", market: "XCBO", company: "Made-up Inc.", isin: "US0378331005" },
    ...{ effectiveDate: "2027-06-21", contracts: { option: ["ABC"] }, symbol: "ABC" },
    terms: { type: "split", oldShares: "7", newShares: "1" },
    ...{ newContracts: { ABC: "ABC1" }, fractions: "cash-in-lieu", cashInLieuPrice: "12.40" },
  };
  expect(await read(await firstNotice(memo, "text"))).toEqual(stated(memo));
});

describe("a first notice that a person has edited", () => {
  it.for([
    ["a term in its row alone", "dividend:       EUR 0.20", "dividend:       EUR 0.25"],
    ["a term in its opening alone", "dividend of EUR 0.20", "dividend of EUR 0.25"],
    ["a currency", "dividend:       EUR 0.20", "dividend:       USD 0.20"],
    ["a weekday", "Tuesday 15 June", "Monday 15 June"],
    ["a sentence", "loses its priority.", "loses its priority. The dividend is net of tax."],
    ["a postscript", "form 1.", "form 1.\nThe event is postponed."],
  ])("is refused for %s", async ([, was, now]) => {
    const written = await firstNotice(ORANGE, "text");
    expect(written).toContain(was);
    await expect(read(written.replace(was, now))).rejects.toThrow(/does not follow from/);
  });
});

it("warns of a notice that was written in a rehearsal", async () => {
  const { warnings } = await read(await firstNotice(ORANGE, "pdf", { isRehearsal: true }));
  expect(warnings).toEqual(["the notice is marked as a rehearsal"]);
});

describe("exdate notice", () => {
  it.for(readdirSync(join(ROOT, "examples/notices")).slice(0, 2))(
    "writes %s again, to the same announcement",
    async (name) => {
      const [original, copy] = [
        join(ROOT, "examples/notices", name),
        join(scratchFolder(), "copy"),
      ];
      writeFileSync(copy, (await exdate("notice", original, "--format", "html")).stdout);
      const { warnings: _, ...announcement } = await read(readFileSync(original));
      expect(await read(readFileSync(copy))).toEqual(stated(announcement));
    },
  );

  it("carries the issuer's name, contact and logo, and refuses a logo that is no picture", async () => {
    const notice = ["notice", "examples/notices/orange-2021.txt", "--format", "html"];
    const { stdout } = await exdate(...notice, "--issuer", "examples/issuer/issuer.json");
    expect(stdout).toMatch(/Example Exchange.*operations@example.org.*<img src="data:image\/png/);

    const issuer = join(scratchFolder(), "issuer.json");
    writeFileSync(issuer, JSON.stringify({ name: "X", logo: "issuer.json" }));
    expect(await exdate(...notice, "--issuer", issuer)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("issuer.json: the logo must be a whole PNG or JPEG"),
    });
  });
});
