import { deflateSync } from "node:zlib";
import { DOCUMENT_LIMITS as LIMITS } from "@exdate/formats/announcement";
import { describe, expect, it } from "vitest";
import { drawWithPdfkit, printWithPdfkit } from "./printers.ts";
import { edited, exampleNotice, outcomeOf, refusalOf } from "./reading.ts";

const EDF = exampleNotice("edf-2017.txt");

describe("past a limit", () => {
  it.each([
    ["file size", () => Buffer.alloc(LIMITS.fileBytes + 1, "a"), /larger than 10 MB/],
    ["text", () => EDF + "a ".repeat(200_000), /longer than 200000 characters/],
    ["digits", () => edited(EDF, "6.35", "6.3500000000000000001"), /more than 18 digits/],
    [
      "contracts",
      () => edited(EDF, "YDF", [...Array(500).keys()].map((index) => `Y${index}`).join()),
      /more than 500 contracts/,
    ],
    ["figures", () => edited(EDF, "Holders", "1 ".repeat(2000)), /more than 1000 figures/],
    ["words", () => edited(EDF, "Holders", "and ".repeat(3001)), /more than 3000 words/],
    ["HTML nesting", () => "<div>".repeat(1_000_000), /nests deeper than 200/],
    ["JSON nesting", () => "[".repeat(500_000), /nests deeper than 200/],
    ["JSON size", () => `{"a":"${"a".repeat(LIMITS.jsonCharacters)}"}`, /longer than the limit/],
  ])("on %s, the refusal names it", async (_, document, message) => {
    expect(await refusalOf(document())).toMatch(message);
  });
});

describe("a PDF", () => {
  it("without text is refused as a scan", async () => {
    expect(
      await refusalOf(await drawWithPdfkit((page) => page.rect(10, 10, 300, 400).fill("grey"))),
    ).toMatch(/probably a scan/);
  });

  it("with too many pages is refused", async () => {
    const pdf = await drawWithPdfkit((document) => {
      for (let page = 0; page < LIMITS.pdfPages; page++) document.addPage();
    });
    expect(await refusalOf(pdf)).toMatch(/more than 50 pages/);
  });

  it("with a password is refused", async () => {
    expect(
      await refusalOf(await drawWithPdfkit((page) => page.text(EDF), { userPassword: "x" })),
    ).toMatch(/locked with a password/);
  });

  it("that is cut short is refused", async () => {
    expect(await refusalOf((await printWithPdfkit(EDF)).subarray(0, 900))).toMatch(
      /damaged or cut short/,
    );
  });

  it("of a few kilobytes that unpacks to gigabytes is refused", async () => {
    // 128 spaces for each two bytes, and that deflated: 4 GB in all.
    const content = deflateSync(Buffer.alloc(64 * 1024 * 1024, "\x81 ", "latin1"));
    const pdf = Buffer.concat([
      Buffer.from(`%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R>> endobj
4 0 obj <</Length ${content.length}/Filter[/FlateDecode/RunLengthDecode]>> stream\n`),
      content,
      Buffer.from("\nendstream endobj\ntrailer <</Root 1 0 R>>\n%%EOF"),
    ]);
    expect(await refusalOf(pdf)).toMatch(/unpacks to more than 400 MB/);
  });
});

describe("text made to slow a pattern down", () => {
  // At the full size allowed, work that grew with the square of the length would take 20 billion
  // steps.
  const size = 200_000 - EDF.length - 10;
  const runs = [
    " ",
    "\n",
    "1",
    "1,",
    "a",
    "(",
    "<a ",
    "[",
    "-",
    "\u0301\u0323",
    "one ",
    "special ",
    "DF1, ",
    "Ratio = ",
    "EUR 1 ",
    "notice ",
    "7 March 2017 ",
    "dividend ",
    "orders in ",
  ];
  const places = ["Paris Market", "DF6, YDF", "Holders", "Ratio =", "Orders still"];

  it.each(runs)("is read or refused at the full size, wherever it stands: %j", async (run) => {
    const share = run.repeat(Math.floor(size / run.length));
    for (const place of places)
      await expect(outcomeOf(edited(EDF, place, `${share} ${place}`))).resolves.toBeDefined();
  });
});
