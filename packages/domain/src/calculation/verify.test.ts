import type { FinalNotice } from "@exdate/schemas";
import { describe, expect, it } from "vitest";
import { CHAIN, inputsWith, noticeWith } from "../../test/builders.ts";
import { adjust, recompute, verifyFinalNotice } from "../index.ts";

describe("verifyFinalNotice", () => {
  function verifyAfter(find: string, replacement: string) {
    const json = JSON.stringify(noticeWith({ series: CHAIN }));
    return verifyFinalNotice(JSON.parse(json.replace(find, replacement)));
  }
  const fields = (found: { field: string }[]) => found.map(({ field }) => field);

  it("finds nothing in a sound notice", () => {
    expect(verifyFinalNotice(adjust(inputsWith({ series: CHAIN }), 3))).toEqual([]);
  });

  it.each([
    [
      '"strike":"9.80"',
      '"strike":"9.81"',
      "series[FT1-2021-12-17-C-10.00].after.strike",
      "9.81",
      "9.80",
    ],
    ['"ratio":"0.98029557"', '"ratio":"0.98"', "ratio", "0.98", "0.98029557"],
    [
      '"effectiveDate":"2021-06-15"',
      '"effectiveDate":"2021-06-16"',
      "effectiveDate",
      "2021-06-16",
      "2021-06-15",
    ],
    [
      ',"equalisationPayment":"0.02"',
      "",
      "series[FT1-2021-12-17-C-10.00].equalisationPayment",
      "(absent)",
      "0.02",
    ],
    [
      '"numbers":"(10.45',
      '"numbers":"(10.54',
      "working[0].numbers",
      "(10.54 - 0.30 - 0.20) / (10.45 - 0.30)",
      "(10.45 - 0.30 - 0.20) / (10.45 - 0.30)",
    ],
  ])("names %s changed to %s", (find, replacement, field, stated, computed) => {
    expect(verifyAfter(find, replacement)).toEqual([{ field, stated, computed }]);
  });

  it("reports a reworded note or formula apart from the figures", () => {
    const notice = noticeWith({ series: CHAIN });
    const [step] = notice.working;
    const working = [{ ...step, formula: "P' / P", numbers: step.numbers.replace("/", "over") }];
    const { figures, wording } = recompute({ ...notice, notes: ["Added."], working });
    expect([figures, fields(wording)]).toEqual([
      [],
      ["working[0].formula", "working[0].numbers", "notes[0]"],
    ]);
  });

  it("names the hash when an input changed, whether or not it moves a figure", () => {
    expect(fields(verifyAfter('"settlementPrice":"2.50"', '"settlementPrice":"2.51"'))).toEqual([
      "inputsHash",
    ]);
    expect(fields(verifyAfter('"special":"0.20"', '"special":"0.21"'))).toEqual(
      expect.arrayContaining(["ratio", "inputsHash"]),
    );
    expect(fields(verifyAfter('"special":"0.20"', '"special":"20"'))).toEqual([
      "inputs",
      "inputsHash",
    ]);
  });

  it("names a series that is left out or repeated, and no other", () => {
    const notice = noticeWith({ series: CHAIN });
    const withSeries = (series: FinalNotice["series"]) =>
      fields(verifyFinalNotice({ ...notice, series }));
    expect(withSeries(notice.series.slice(1))).toEqual(["series[FT1-2021-12-17-C-10.00]"]);
    expect(withSeries([...notice.series, ...notice.series.slice(2)])).toEqual([
      "series[FT8-2021-12-17] again, at 3",
    ]);
  });
});
