import { execFileSync } from "node:child_process";
import { POLICIES } from "@exdate/domain";
import {
  finalNoticeHtml,
  finalNoticeJson,
  finalNoticePdf,
  outlineOf,
  type Section,
  seriesCsv,
} from "@exdate/formats/final-notice";
import type { FinalNotice } from "@exdate/schemas";
import { describe, expect, it, vi } from "vitest";
import { lacksProgram } from "../support/needs.ts";
import { call, FUTURE, orangeNotice } from "./orange.ts";

function tablesOf(notice: FinalNotice, id: Section["id"]) {
  const blocks = outlineOf(notice).sections.find((section) => section.id === id)?.blocks ?? [];
  return blocks.flatMap((block) =>
    block.kind === "table" ? [{ caption: block.caption, rows: block.rows }] : [],
  );
}

describe("the outline", () => {
  const contracts = { option: ["FT1", "FT3"], future: ["FT6"] };

  it("gives each strike once, in order of value, and one table to contracts with the same strikes", () => {
    const ladder = (contract: string) => [
      call("10.00", { contract }),
      call("10.00", { contract, right: "put" }),
      call("9.00", { contract, expiry: "2022-06-17" }),
    ];
    const notice = orangeNotice({ contracts }, { series: [...ladder("FT1"), ...ladder("FT3")] });
    const rows = [
      ["9.00", "8.82"],
      ["10.00", "9.80"],
    ];
    expect(tablesOf(notice, "strikes")).toEqual([{ caption: "FT1, FT3", rows }]);
  });

  it("gives a contract a row for each of its lot sizes", () => {
    const notice = orangeNotice(
      {},
      { series: [call("9.00"), call("10.00"), call("11.00", { lotSize: "105" })] },
    );
    expect(tablesOf(notice, "lot-sizes")[0]?.rows).toEqual([
      ["FT1", "Option", "2", "100", "102"],
      ["FT1", "Option", "1", "105", "107"],
    ]);
  });

  it("puts a call's payment beside its put's", () => {
    const series = [
      call("10.00"),
      call("10.00", { right: "put", settlementPrice: "5.00" }),
      call("9.00", { right: "put" }),
    ];
    expect(tablesOf(orangeNotice({}, { series }), "equalisation")[0]?.rows).toEqual([
      ["2021-12-17", "9.00", "", "0.02"],
      ["2021-12-17", "10.00", "0.02", "0.05"],
    ]);
  });

  it("loses no payment where only their ids tell two series apart", () => {
    const series = [
      call("10.00", { seriesId: "A" }),
      call("10.00", { seriesId: "B", settlementPrice: "5.00" }),
    ];
    const rows = tablesOf(orangeNotice({}, { series }), "equalisation")[0]?.rows ?? [];
    expect(rows.map((row) => [row[0], row.at(-1)].join(" "))).toEqual(["A 0.02", "B 0.05"]);
  });

  it("marks strikes that collide", () => {
    const terms = { type: "split", oldShares: "1", newShares: "10" } as const;
    const notice = orangeNotice(
      { terms },
      { series: [call("10.00"), call("10.02"), call("11.00")] },
    );
    expect(tablesOf(notice, "strikes")[0]?.rows.map((row) => row[1])).toEqual([
      "* 1.00",
      "* 1.00",
      "1.10",
    ]);
  });
});

describe("the page", () => {
  it("says all that a member must know", () => {
    const blockTrades = { contracts: ["FT1"], until: "17:30", timeZone: "CET" };
    const notice = orangeNotice({ blockTrades });
    const html = finalNoticeHtml(notice);
    for (const words of [
      "completes notice CA210218DE",
      "EUR 10.45",
      "(10.45 - 0.30 - 0.20) / (10.45 - 0.30)",
      "rounded to 0.98029557",
      ">102<",
      ">9.80<",
      ">9.9774<",
      ">0.294088671<",
      "Monday 14 June 2021, every outstanding order in FT1, FT6 and FT8 is cancelled",
      "block trades in FT1 are accepted until 17:30 CET",
      "ratio 8, option lot size 0",
      notice.inputsHash,
    ]) {
      expect(html).toContain(words);
    }
    expect(html).not.toMatch(/Correction|undefined|src=|url\(|href="[^#]/);
  });

  it("tells of a correction, a new ISIN and a policy without equalisation", () => {
    const terms = {
      type: "split",
      oldShares: "10",
      newShares: "1",
      newIsin: "FR0000054900",
    } as const;
    const html = finalNoticeHtml(
      orangeNotice({ terms }, { cumPrice: undefined, policy: POLICIES["eurex-pre-2025"] }, 2),
    );
    expect(html).toContain("Correction. Version 2 replaces");
    expect(html).toContain("FR0000054900, from the effective date");
    expect(html).toContain("none is paid");
    expect(html).not.toMatch(/cum price/i);
  });

  it("keeps every name as text", () => {
    const name = '</title><script>alert("x")</script>&amp;';
    const series = [call("10.00", { seriesId: name }), call("10.00")];
    const policy = { ...POLICIES.euronext, name };
    const html = finalNoticeHtml(
      orangeNotice({ company: name, notice: name }, { series, policy, follows: name }),
    );
    expect(html).not.toContain("<script");
    expect(html).toContain(
      "<h1>&lt;/title&gt;&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt;&amp;amp;</h1>",
    );
  });
});

it("writes the same JSON whatever the order of the notice's keys", () => {
  const notice = orangeNotice();
  const reversed = Object.fromEntries(Object.entries(notice).reverse()) as FinalNotice;
  expect(finalNoticeJson(reversed)).toBe(finalNoticeJson(notice));
  expect(JSON.parse(finalNoticeJson(notice))).toEqual(notice);
});

it("writes a row of series.csv for each series", () => {
  const notice = orangeNotice(
    { notice: "=1+1" },
    { series: [call("10.00", { seriesId: "C1" }), FUTURE] },
  );
  expect(seriesCsv(notice).split("\r\n").slice(1)).toEqual([
    "C1,FT1,option,2021-12-17,call,10.00,9.80,100,102,,,0.02,,'=1+1,1,FR0000133308,,2021-06-15,EUR,0.98029557",
    "FT6-2021-12-17,FT6,future,2021-12-17,,,,100,102,10.1780,9.9774,,,'=1+1,1,FR0000133308,,2021-06-15,EUR,0.98029557",
    "",
  ]);
});

describe.skipIf(lacksProgram("pdftotext", "poppler-utils"))("the PDF", () => {
  async function pagesOf(notice: FinalNotice) {
    const text = execFileSync("pdftotext", ["-layout", "-", "-"], {
      input: await finalNoticePdf(notice),
    });
    return text.toString().split("\f").slice(0, -1);
  }

  it("has the same bytes on another day", async () => {
    const today = await finalNoticePdf(orangeNotice());
    vi.setSystemTime("2031-01-01");
    const later = await finalNoticePdf(orangeNotice()).finally(() => vi.useRealTimers());
    expect(Buffer.compare(today, later)).toBe(0);
  });

  it.each([
    ["Łódź Ørsted Şişe − Ελλάς Газ €", "Łódź Ørsted Şişe − Ελλάς Газ €"],
    ["<script>) Tj =cmd|(\\", "<script>) Tj =cmd|(\\"],
    ["中\u202eA", "[U+4E2D][U+202E]A"],
  ])("prints the name %j legibly", async (company, printed) => {
    const [first] = await pagesOf(orangeNotice({ company }));
    expect(first).toContain(printed);
  });

  it("numbers its pages, repeats headers, and loses no row at a break", async () => {
    const strikes = Array.from({ length: 400 }, (_, index) => `${index + 100}.00`);
    const pages = await pagesOf(
      orangeNotice({ company: "W".repeat(200) }, { series: strikes.map((one) => call(one)) }),
    );
    expect(pages.length).toBeGreaterThan(5);
    for (const [index, page] of pages.entries()) {
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
      if (page.includes("2021-12-17"))
        expect(page).toMatch(/FT1( \(continued\))?\s+Expiry +Old strike +Call +Put/);
    }
    const printed = [...pages.join("").matchAll(/2021-12-17 +(\S+) +0\.02/g)].map(
      ([, strike]) => strike,
    );
    expect(printed.sort()).toEqual(strikes);
  });
});
