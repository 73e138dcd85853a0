import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { draftDocument } from "@exdate/formats/announcement";
import { describe, expect, it } from "vitest";
import { example, openDesk } from "../gateway/desk.ts";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { announced, edited, exampleNotice, notice, refusalOf } from "./reading.ts";

const HALF = "A special dividend of EUR 2.00, half of which goes ex on 15 June 2021";
const DOUBTFUL = notice("Special dividend", `${HALF}.`);
const INCOMPLETE = edited(
  example("iso/orange-special.mt564").toString(),
  /:92F::GRSS.*/,
  ":92K::GRSS//UKWN",
);
const draftOf = (text: string | Uint8Array) => draftDocument(Buffer.from(text));

it("takes a stop through its draft to a ratio, on the command line", async () => {
  const [source, completed] = ["notice.txt", "draft.json"].map((name) =>
    join(scratchFolder(), name),
  );
  writeFileSync(source, DOUBTFUL);
  const stop = await exdate("adjust", source, "--cum-price", "10");
  expect(stop).toMatchObject({ code: 1, stderr: expect.stringContaining("--draft") });

  const { code, stdout } = await exdate("read", source, "--draft");
  expect(code).toBe(0);
  const { doubts, ...draft } = JSON.parse(stdout);
  expect(doubts).toEqual([
    {
      field: "terms.special",
      line: 16,
      sentence: HALF,
      message: expect.stringContaining("half of which"),
    },
  ]);
  writeFileSync(completed, stdout);
  expect(await exdate("adjust", completed, "--cum-price", "10")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("line 2: this draft is not complete"),
  });

  writeFileSync(
    completed,
    JSON.stringify({ ...draft, terms: { ...draft.terms, special: "1.00" } }),
  );
  const adjusted = await exdate("adjust", completed, "--cum-price", "10", "--json");
  // (10 - 1.00) / 10
  expect(JSON.parse(adjusted.stdout).ratio).toBe("0.90000000");
  expect(adjusted.stderr).toContain("completed by hand");
});

describe("a draft", () => {
  it("names every fault at once, and keeps all the rest", async () => {
    const text = edited(
      notice("Rights issue", "3 new shares for every 10."),
      "FR0000133308",
      "FR0000133309",
    );
    const draft = await draftOf(text);
    expect(draft).toMatchObject({
      isin: null,
      effectiveDate: "2021-06-15",
      contracts: { future: ["FT6", "FT7"] },
      terms: { type: "rights-issue", newShares: "3", heldShares: "10", subscriptionPrice: null },
    });
    expect(draft.doubts.map(({ field }) => field)).toEqual(["isin", "terms.subscriptionPrice"]);
    expect(await refusalOf(JSON.stringify({ ...draft, doubts: [] }))).toMatch(
      /isin is null.*\n.*terms.subscriptionPrice is null/,
    );
  });

  it("of a notice that is read whole is its announcement", async () => {
    const text = exampleNotice("edf-2017.txt");
    expect(await announced(JSON.stringify(await draftOf(text)))).toEqual(await announced(text));
  });

  it("keeps the terms and contracts of a notice whose price is to follow", async () => {
    const text = notice("Rights issue", "3 new shares for every 10, at a price to be announced.");
    expect(await draftOf(text)).toMatchObject({
      terms: { newShares: "3", subscriptionPrice: null },
      contracts: { future: ["FT6", "FT7"] },
    });
  });

  it("asks for the rate of a foreign amount", async () => {
    const { terms } = await draftOf(notice("Special dividend", "A special dividend of USD 1.50."));
    expect(terms).toMatchObject({ special: "1.50", currency: "USD", exchangeRate: null });
  });

  it("of an incomplete ISO message has what its advice knows", async () => {
    expect(await draftOf(INCOMPLETE)).toMatchObject({
      isin: "FR0000133308",
      source: "iso-15022",
      effectiveDate: "2021-06-15",
      terms: { type: "special-dividend", special: null },
    });
  });

  it("of a file that cannot be read at all is an empty form", async () => {
    const draft = await draftOf(new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0]));
    expect(draft).toMatchObject({ notice: null, isin: null, terms: { type: null } });
    expect(draft.doubts[0]?.message).toContain("PNG");
  });
});

describe("the API", () => {
  it("gives the same draft with its refusal", async () => {
    const { api } = await openDesk();
    const { status, json } = await api.call("POST", "/v1/announcements?dryRun=true", DOUBTFUL);
    expect(status).toBe(422);
    expect(json.draft).toEqual(await draftOf(DOUBTFUL));
  });

  it("takes the completed draft of a message that it already waits on", async () => {
    const { api } = await openDesk();
    await api.post("/v1/market-data/contracts", example("market/contracts.csv"));
    await api.post("/v1/announcements", INCOMPLETE);
    const { draft } = await api.post("/v1/announcements?dryRun=true", INCOMPLETE);
    const terms = { ...draft.terms, special: "0.20", ordinary: "0.30" };
    const { actionId } = await api.post("/v1/announcements", { ...draft, doubts: [], terms });
    const { status } = await api.get(`/v1/actions/${actionId}`);
    expect(status).toMatchObject({ state: "effectiveDatePending", announcement: { terms } });
  });
});
