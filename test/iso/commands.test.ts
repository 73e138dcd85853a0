import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { exdate, scratchFolder } from "../support/exdate.ts";
import { mt564, RIGHT, SHARE, seev031 } from "./movements.ts";

// The prices are made up. The share closes at 20 on 14 June 2027.

const paying = (event, GRSS, more = {}) => ({
  event,
  options: [{ type: "CASH", moves: [{ rates: { GRSS } }] }],
  ...more,
});
const prepared = (text, day) => text.replace(":16S:GENL", `:98C::PREP//${day}080000\n$&`);
const paymentAdvice = (text) => text.replace(":16S:CADETL", ":22F::ADDB//CAPA\n$&");
const RETURN = paying("CAPD", "EUR1");
const RHDI = {
  event: "RHDI",
  options: [{ type: "SECU", moves: [{ security: RIGHT, rates: { ADEX: "1/1" } }] }],
};
const EXRI = {
  ...{ event: "EXRI", participation: "CHOS", underlying: RIGHT, exDate: null },
  options: [{ type: "EXER", moves: [{ security: SHARE, rates: { NEWO: "1/4", PRPP: "EUR10" } }] }],
};
const SEEV_044 = `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:seev.044.001.13">
<CorpActnMvmntPrlimryAdvcCxlAdvc><CorpActnGnlInf><CorpActnEvtId>CAPD</CorpActnEvtId>
<EvtTp><Cd>CAPD</Cd></EvtTp><FinInstrmId><ISIN>${SHARE.isin}</ISIN></FinInstrmId>
</CorpActnGnlInf></CorpActnMvmntPrlimryAdvcCxlAdvc></Document>`;

/** What `adjust` and `run` each make of the same messages: a ratio, or their complaint. */
async function outcomes(messages: string[], flags: string[] = [], listed = ["XPAR,AC1,option,"]) {
  const folder = scratchFolder();
  const files = {
    ...Object.fromEntries(messages.map((text, index) => [`in/${index}`, text])),
    "market/contracts.csv": `isin,market,contract,kind,currency\n${listed.map((row) => `${SHARE.isin},${row}\n`).join("")}`,
    "market/prices.csv": `date,isin,close\n2027-06-14,${SHARE.isin},20.00\n`,
    "market/series.csv": `date,isin,contract,expiry,right,strike,lot_size,settlement_price
2027-06-14,${SHARE.isin},AC1,2027-12-17,call,20.00,100,1.50\n`,
  };
  const at = (name) => join(folder, name);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text);
  }
  const [adjust, run] = await Promise.all([
    exdate(
      "adjust",
      at("in"),
      "--cum-price",
      "20",
      "--contracts",
      at("market/contracts.csv"),
      "--json",
      ...flags,
    ),
    exdate("run", at("in"), "--market", at("market"), "--out", at("out"), ...flags),
  ]);
  if (adjust.code !== 0 || run.code !== 0)
    return [adjust, run].map(({ code, stderr }) => `${code}: ${stderr}`);
  const notice = JSON.parse(adjust.stdout);
  const published = readFileSync(at(`out/${notice.notice}/final-notice.json`), "utf8");
  return [notice.ratio, JSON.parse(published).ratio];
}

describe("adjust and run agree on", () => {
  it.each([
    // 1 new share for 4 at 10: R = (4 × 20 + 10) / (5 × 20).
    [
      "an exercise that is sent after the ex-date",
      [prepared(mt564(EXRI), "20270616"), seev031(RHDI)],
      "0.90000000",
    ],
    ["two MT564s in one file", [`{4:\n${mt564(RHDI)}-}$\n{4:\n${mt564(EXRI)}-}`], "0.90000000"],
    [
      "two XML documents in one file",
      [[EXRI, RHDI].map((each) => `<?xml version="1.0"?>\n${seev031(each)}`).join("")],
      "0.90000000",
    ],
    // R = (20 - 4 - 2) / (20 - 4).
    [
      "two equal ordinary dividends beside a special one",
      [
        ["FINL", "INTE", "SPEC"]
          .map((type) => mt564(paying("DVCA", "EUR2", { id: type, type })))
          .join(""),
      ],
      "0.87500000",
    ],
    [
      "a cancelled payment advice",
      [mt564(RETURN), paymentAdvice(mt564({ ...RETURN, purpose: "CANC" })), SEEV_044],
      "0.95000000",
    ],
    [
      "a colon that begins a line of narrative",
      [mt564({ ...RETURN, purpose: "ADDB", narrative: "CALL\n : US\n :16S:X" })],
      "0.95000000",
    ],
  ])("%s", async (_what, messages, ratio) => {
    expect(await outcomes(messages)).toEqual([ratio, ratio]);
  });

  const twice = (cause) => Array(2).fill(expect.stringMatching(new RegExp(`^1: .*${cause}`, "s")));

  it("a condition, and its release", async () => {
    const messages = [mt564({ ...RETURN, stage: "SUAP" })];
    expect(await outcomes(messages)).toEqual(twice("subject to approval"));
    expect(await outcomes(messages, ["--release", "conditional"])).toEqual([
      "0.95000000",
      "0.95000000",
    ]);
  });

  it("a share in dollars", async () => {
    const [messages, ratios] = [[mt564(paying("CAPD", "USD1"))], ["0.95000000", "0.95000000"]];
    expect(await outcomes(messages)).toEqual(twice("--currency USD"));
    expect(await outcomes(messages, ["--currency", "usd"])).toEqual(ratios);
    expect(await outcomes(messages, [], ["XPAR,AC1,option,USD"])).toEqual(ratios);
  });

  it("a reminder that differs from the replacement before it", async () => {
    const messages = [
      prepared(mt564({ ...RETURN, purpose: "REPL" }), "20270503"),
      prepared(mt564(paying("CAPD", "EUR2", { purpose: "REPE" })), "20270601"),
    ];
    expect(await outcomes(messages)).toEqual(twice("differ in"));
  });

  it("an ordinary dividend that is replaced by a special one", async () => {
    const messages = [
      paying("DVCA", "EUR1", { type: "FINL" }),
      paying("DVCA", "EUR1", { type: "SPEC", purpose: "REPL" }),
    ];
    expect(await outcomes(messages.map(mt564))).toEqual(twice("does not say whether an ordinary"));
  });
});

it("read shows each message of a file, with the halves of a rights issue joined", async () => {
  const file = join(scratchFolder(), "messages.txt");
  writeFileSync(file, [RHDI, EXRI, RETURN].map((event) => mt564(event)).join("\n"));
  const { stdout } = await exdate("read", file, "--json");
  expect(JSON.parse(stdout).map(({ terms }) => terms)).toMatchObject([
    { type: "rights-issue", newShares: "1", heldShares: "4", subscriptionPrice: "10" },
    { type: "capital-return", cash: "1" },
  ]);
});
