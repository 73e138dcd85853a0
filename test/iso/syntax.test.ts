import { Refusal } from "@exdate/domain";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { example, read } from "./messages.ts";

const MT = example("orange-special.mt564");
const XML = example("orange-special.seev031.xml");
const RATE = ":92F::GRSS//EUR0,20";
const DOCUMENT = XML.slice(XML.indexOf("<Document"));
const xmlRate = (rate: string): string => XML.replace(/<Amt .*<\/Amt>/, rate);
const part = (type: string, amount: string): string =>
  `<GrssDstrbtnRate><RateTpAndAmtAndRateSts><RateTp><Cd>${type}</Cd></RateTp><Amt Ccy="EUR">${amount}</Amt></RateTpAndAmtAndRateSts></GrssDstrbtnRate>`;
const secondOption = (fields: string): string =>
  MT.replace("-}", `:16R:CAOPTN\n:22F::CAOP//CASH\n${fields}\n:16S:CAOPTN\n-}`);

describe("the same announcement is read from", () => {
  it.each([
    [
      "CRLF line ends and a trailer",
      MT,
      `${MT.replaceAll("\n", "\r\n").trim()}{5:{CHK:000000000000}}`,
    ],
    ["the text block alone", MT, MT.slice(MT.indexOf(":16R"), MT.indexOf("-}"))],
    [
      "a message behind its acknowledgement",
      MT,
      `{1:F21CUSTFRP0AXXX0000000000}{4:{177:2102180805}{451:0}}${MT}`,
    ],
    ["a reminder", MT, MT.replace("NEWM", "RMDR")],
    ["a duplicate", MT, MT.replace("NEWM", "NEWM/DUPL")],
    [
      "a rate outside the cash movement",
      MT,
      MT.replace(`${RATE}\n`, "").replace(":16S:CADETL", `${RATE}\n:16S:CADETL`),
    ],
    ["a rate with its status", MT, MT.replace(RATE, ":92H::GRSS//EUR0,20/ACTU")],
    ["a second currency to choose", MT, secondOption(":17B::DFLT//N\n:92F::GRSS//USD0,24")],
    [
      "a cancelled option",
      MT,
      secondOption(":22F::OSTA//CANC\n:17B::DFLT//Y\n:92F::GRSS//EUR0,10"),
    ],
    [
      "prefixed XML in an envelope",
      XML,
      `<Envelope>${DOCUMENT.replace(/<(\/?)/g, "<$1d:").replace("xmlns=", "xmlns:d=")}</Envelope>`,
    ],
    [
      "version 11",
      XML,
      XML.replaceAll("GrssDstrbtnRate", "GrssDvddRate").replace(
        "<Dt>2021-06-15</Dt>",
        "<Dt>$&</Dt>",
      ),
    ],
    ["XML after a blank line", XML, `\n${XML}`],
    ["an XML reminder", XML, XML.replace("NEWM", "RMDR")],
  ])("%s", async (_name, original, text) => {
    expect(text).not.toBe(original);
    expect(await read(text)).toEqual(await read(original));
  });
});

it.each([
  MT.replace(RATE, ":92J::GRSS//TXBL/EUR0,15\n:92J::GRSS//TXFR/EUR0,05/ACTU"),
  XML.replace(
    /<GrssDstrbtnRate>.*<\/GrssDstrbtnRate>/s,
    part("TXBL", "0.15") + part("TXFR", ".05"),
  ),
])("the parts of a rate add up, case %#", async (text) => {
  expect((await read(text)).data).toHaveProperty("terms.special", "0.2");
});

it("keeps the offset of the time at which a message was prepared", async () => {
  const { data } = await read(
    MT.replace(":98C::PREP//20210218080500", ":98E::PREP//20210218080500,25/N0430"),
  );
  expect(data).toHaveProperty("preparedAt", "2021-02-18T08:05:00.25-04:30");
});

it("names no market but ours, and takes a cancellation by the sender as a withdrawal", async () => {
  expect((await read(MT.replace("XPAR", "XLON"))).data).not.toHaveProperty("market");
  expect(await read(MT.replace("NEWM", "CANC"))).toMatchObject({
    kind: "withdrawn",
    data: { reason: "cancelled by the sender" },
  });
});

it.each([
  [MT.replace("COMP", "COMU"), "incomplete", "the event is not confirmed"],
  [XML.replace(">CONF<", ">UCON<"), "incomplete", "the event is not confirmed"],
  [MT.replace(RATE, ":92H::GRSS//EUR0,20/INDI"), "incomplete", "EUR 0.20 is only indicative"],
  [
    MT.replace(":16S:CADETL", ":92F::GRSS//EUR0,02\n:16S:CADETL"),
    "incomplete",
    "both as EUR 0.02 and as EUR 0.20",
  ],
  [
    MT.replace(":17B:", ":98A::XDTE//20210616\n:17B:"),
    "incomplete",
    "both as 2021-06-15 and as 2021-06-16",
  ],
  [MT.replace(":20C::CORP", ":28E:1/MORE\n:20C::CORP"), "incomplete", "one of several pages"],
  [MT.replace("CAEV//", "CAEV/BANK/"), "other-method", "BANK/DVCA"],
  [MT.replace("DIVI//", "DIVI/BANK/"), "other-method", "neither an ordinary nor a special one"],
])("gives no terms when they are in doubt, case %#", async (text, reason, detail) => {
  expect((await read(text)).data).toMatchObject({
    reason,
    detail: expect.stringContaining(detail),
  });
});

it.each(
  [
    [MT.replace("0,20", "0.20"), /^line 32: 92F::GRSS "EUR0.20" is not a rate/],
    [MT.replace("0,20", `${"9".repeat(19)},`), /^line 32: .* at most 18 digits/],
    [MT.replace("20210615", "20210631"), /^line 22: 98A::XDTE "20210631" is not a date/],
    [
      MT.replace(":22F::DIVI//SPEC", "$&\n:22F::DIVI//REGR"),
      /^line 24: 22F::DIVI is given twice, here and on line 23/,
    ],
    [
      MT.replace(":22F::DIVI", "22F::DIVI").replace(":98A::XDTE//20210615", ":22F::OTHR//ANY"),
      /^line 23: .* is not a field/,
    ],
    [MT.replace(/:20C::CORP.*\n/, ""), /^line 2: the event id is missing/],
    [MT.replace(":16S:FIA\n", ""), /does not close the open sequence/],
    [MT.slice(0, MT.indexOf(":16R:CAOPTN")), /cut short/],
    [MT.replace("I564", "I566"), /is an MT566/],
    [MT + MT, /holds 2 messages/],
    [`:16R:GENL\n${":16R:A\n".repeat(20)}`, /nested more than 16 deep/],
    [xmlRate("<Amt>0.20</Amt>"), /is not an amount with a currency/],
    [
      xmlRate('<Amt Ccy="EUR">-0.20</Amt>'),
      /^line \d+: Amt "-0.20" is not a number of zero or more/,
    ],
    [xmlRate('<Amt Ccy="EUR">&rate;</Amt>'), /not well formed: undefined entity/],
    [`<!DOCTYPE d [<!ENTITY rate "0.20">]>${DOCUMENT}`, /DOCTYPE/],
    [XML.slice(0, -30), /not well formed/],
    [xmlRate("<a>".repeat(100)), /nested more than 64 deep/],
    [`<All>${DOCUMENT}${DOCUMENT}</All>`, /holds 2 messages/],
    [
      XML.replace("seev.031", "seev.036").replaceAll("CorpActnNtfctn", "CorpActnMvmntConf"),
      /the message is seev.036/,
    ],
    [XML + " ".repeat(3_000_000), /longer than 2097152 characters/],
  ].map(([text, message]) => ({ text: String(text), message })),
)("refuses with $message", async ({ text, message }) => {
  await expect(read(text)).rejects.toThrow(message);
});

it.each([
  "edf-rights.mt564",
  "orange-special.mt564",
  "edf-rights.seev031.xml",
  "orange-special-cancellation.seev039.xml",
])("%s, damaged, is read or refused, and never crashes the reader", async (name) => {
  const insert = fc.string({ unit: fc.constantFrom(..."0179,./:<>&-{}AZ\n"), maxLength: 2 });
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(2), fc.nat(40)), insert), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(edits, async (changes) => {
    let text = example(name);
    for (const [at, length, added] of changes)
      text = text.slice(0, at % text.length) + added + text.slice((at % text.length) + length);
    await read(text).catch((error) => expect(error).toBeInstanceOf(Refusal));
  });
  await fc.assert(property, { seed: 31, numRuns: Number(process.env.EXDATE_FUZZ_RUNS ?? 300) });
});
