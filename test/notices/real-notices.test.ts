import { execFileSync } from "node:child_process";
import { addDays } from "@exdate/domain";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { lacksProgram, lacksShared } from "../support/needs.ts";
import { damagesOf, expectNoSilentMisread } from "./damager.ts";
import { diceOf, seeds } from "./dice.ts";
import { asCopied, dateSpeller } from "./notice-writer.ts";
import {
  asPreformatted,
  asTypeset,
  printWithChromium,
  printWithPdfkit,
  startChromium,
} from "./printers.ts";
import { nextTradingDay, randomAmount, randomIsin } from "./random-facts.ts";
import {
  announced,
  exampleNotice,
  NOTICES,
  type NoticeName,
  realFacts,
  realNotice,
} from "./reading.ts";

const WINDOWS_1252: Record<string, string> = {
  "€": "\x80",
  "’": "\x92",
  "“": "\x93",
  "”": "\x94",
  "•": "\x95",
};
const ENCODINGS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a BOM": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[€’“”•]/g, (mark) => WINDOWS_1252[mark] ?? ""),
      "latin1",
    ),
};

async function expectFactsOf(name: NoticeName, document: string | Uint8Array, form = "") {
  const warnings =
    name === "orange-2021.txt" ? [expect.stringMatching(/formula .* is garbled/)] : [];
  expect
    .soft(await announced(document).catch(String), form)
    .toEqual({ facts: realFacts(name), warnings });
}

describe.skipIf(lacksShared()).each(NOTICES)("the real notice %s", (name) => {
  it("gives its facts, as does the example that re-words it", async () => {
    await expectFactsOf(name, realNotice(name));
    expect(await announced(exampleNotice(name))).toStrictEqual({
      facts: realFacts(name),
      warnings: [],
    });
  });

  it("gives them in each encoding, with any line ends", async () => {
    for (const [encoding, encode] of Object.entries(ENCODINGS)) {
      for (const end of ["\n", "\r\n", "\r"])
        await expectFactsOf(name, encode(realNotice(name).replaceAll("\n", end)), encoding);
    }
  });

  it("gives them in capitals and in small letters", async () => {
    for (const recase of [
      (text: string) => text.toUpperCase(),
      (text: string) => text.toLowerCase(),
    ]) {
      const facts = realFacts(name);
      expect((await announced(recase(realNotice(name)))).facts).toEqual({
        ...facts,
        company: recase(facts.company ?? ""),
      });
    }
  });

  it("gives them with lines broken anywhere", async () => {
    const text = realNotice(name);
    await expectFactsOf(name, text.replace(/\s+/g, " "), "one line");
    await expectFactsOf(name, text.replace(/\s+/g, "\n"), "a word a line");
    for (const width of [40, 72, 80]) {
      await expectFactsOf(
        name,
        text.replace(new RegExp(`(.{${width}})(?=.)`, "g"), "$1\n"),
        `cut at column ${width}`,
      );
    }
    const visible = asTypeset(text)
      .replace(/^[\s\S]*<\/style>/, "")
      .replace(/<\/?b>/g, "")
      .replace(/<[^>]*>/g, " ");
    for (const seed of seeds(5)) {
      // Whole paragraphs of small print are left out: a page's footer is not itself broken by a
      // page.
      const copied = asCopied(
        visible.replace(/^ *(The Euronext Markets|CORPORATE).*/gm, ""),
        diceOf(seed),
      );
      await expectFactsOf(name, copied, `copied, seed ${seed}`);
    }
  });

  it("gives them as HTML", async () => {
    await expectFactsOf(name, asTypeset(realNotice(name)));
  });

  it("gives them printed by pdfkit", async () => {
    await expectFactsOf(name, await printWithPdfkit(realNotice(name)));
  });

  it("gives other names, codes, amounts and dates that are put into it", async () => {
    for (const seed of seeds(12)) {
      const { text, facts } = withOtherFacts(name, seed);
      expect((await announced(text)).facts, `seed ${seed}`).toEqual(facts);
    }
  });

  it("is never misread in silence when a digit is changed or a line is lost", async () => {
    const text = realNotice(name);
    const twice = ["isin", "market", "currency", "lastCumDate", "effectiveDate", "terms"] as const;
    const statesOrdersTwice = name === "vinci-2014.txt";
    await expectNoSilentMisread(
      text,
      damagesOf(text, diceOf(1)),
      statesOrdersTwice ? [...twice, "contracts", "cancelOrdersIn"] : twice,
    );
  });
});

describe.skipIf(
  lacksShared() || lacksProgram("chromium") || lacksProgram("pdftotext", "poppler-utils"),
)("printed by Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await startChromium();
  });
  afterAll(() => browser.close());

  it.each(NOTICES)(
    "%s gives its facts: as text, typeset, and copied out of the PDF",
    async (name) => {
      await expectFactsOf(
        name,
        await printWithChromium(browser, asPreformatted(realNotice(name))),
        "as text",
      );
      const typeset = await printWithChromium(browser, asTypeset(realNotice(name)));
      await expectFactsOf(name, typeset, "typeset");
      await expectFactsOf(
        name,
        execFileSync("pdftotext", ["-raw", "-", "-"], { input: typeset }),
        "pdftotext",
      );
    },
  );
});

/** The notice and its expected facts, with the same substitutions made in both. */
function withOtherFacts(name: NoticeName, seed: number) {
  const dice = diceOf(seed);
  const real = realFacts(name);
  const lastCumDate = nextTradingDay("XPAR", addDays("2022-01-01", dice.between(0, 2000)));
  const [effectiveDate, issueDate] = [
    nextTradingDay("XPAR", lastCumDate),
    real.issueDate === real.lastCumDate ? lastCumDate : addDays(lastCumDate, -40),
  ];
  const company = dice.pick([
    "Valmont",
    "Groupe 3 Rivières",
    "4Winds",
    "Special Dividend Holdings",
    "ZQ1",
  ]);
  const root = dice.pick(["ZQ", "SA", "EU", "NO"]);
  const codes = new Map(
    Object.values(real.contracts ?? {})
      .flat()
      .map((code, index) => [
        code,
        index % 4 === 3 ? `Y${root}${"ABC"[index % 3]}` : `${root}${index + 1}`,
      ]),
  );
  const recoded = <T>(value: T): T =>
    JSON.parse(JSON.stringify(value).replace(/\w+/g, (word) => codes.get(word) ?? word));
  const terms = Object.entries(real.terms).filter(([field]) => field !== "type");
  const figures = new Map(
    terms.map(([field, value]) => [
      value,
      /Shares/.test(field) ? String(dice.between(2, 40)) : randomAmount(dice),
    ]),
  );
  const dates = new Map([
    [real.issueDate, issueDate],
    [real.lastCumDate, lastCumDate],
    [real.effectiveDate, effectiveDate],
  ]);
  const [spell, isin, year] = [dateSpeller(dice), randomIsin(dice), effectiveDate.slice(2, 4)];
  const notice = `CA${issueDate.slice(2).replaceAll("-", "")}DE3`;
  const shortName = real.company?.replace(/ SA$/, "");

  const substitute = (found: string, name: string | undefined, date: string | undefined) => {
    if (name) return company;
    if (date)
      return spell(
        dates.get(new Date(`${date} UTC`).toISOString().slice(0, 10)) ??
          nextTradingDay("XPAR", "2021-06-20"),
      );
    return /^Dec/.test(found) ? `Dec${year}` : (codes.get(found) ?? figures.get(found) ?? found);
  };
  const names = `(?<=Company:[*\\s|]*)${real.company}|${shortName}(?: SA)?(?= has| shares)`;
  const pattern = `(${names})|(\\d+ [A-Z][a-z]+ 20\\d\\d)|Dec\\d\\d|${[...codes.keys()].join("|")}|(?<![\\d.])\\d+(?:\\.\\d+)?`;
  const text = realNotice(name)
    .replace(real.isin, "ISIN-HERE")
    .replace(real.notice, "NUMBER-HERE")
    .replace(new RegExp(pattern, "g"), substitute);
  const facts = {
    ...recoded(real),
    ...{ notice, company, isin, issueDate, lastCumDate, effectiveDate },
    terms: {
      type: real.terms.type,
      ...Object.fromEntries(terms.map(([field, value]) => [field, figures.get(value)])),
    },
    ...(real.dividendFutureMaturities && { dividendFutureMaturities: [`20${year}-12`] }),
  };
  return { text: text.replace("ISIN-HERE", isin).replace("NUMBER-HERE", notice), facts };
}
