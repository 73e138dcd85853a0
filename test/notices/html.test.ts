import { documentText } from "@exdate/formats/announcement";
import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, refusalOf } from "./reading.ts";

const TEXT = exampleNotice("orange-2021.txt");
const PAGE = `<!doctype html>\n<style>\np { color: red }\n</style>\n<body><pre>${TEXT}</pre>`;

describe("a notice as HTML", () => {
  it.each([
    ["struck-out text", "<del>EUR 0.25</del> EUR 0.20."],
    [
      "hidden text",
      '<span style="display: none">EUR 0.25</span><script>"EUR 9"</script>EUR&nbsp;0.20.',
    ],
    ["a footnote mark", "&euro;0.<b>20</b><sup>1</sup>."],
  ])("is read as it shows, without %s", async (_, html) => {
    expect(await announced(edited(PAGE, "EUR 0.20.", html))).toEqual(await announced(TEXT));
  });

  it("has its MathML fractions checked", async () => {
    const fraction = (under: string) =>
      `Ratio = <math><mfrac><mrow>P − 0.30 − 0.20</mrow><mrow>${under}</mrow></mfrac></math>`;
    expect((await announced(edited(PAGE, /Ratio = .*/, fraction("P − 0.30")))).warnings).toEqual(
      [],
    );
    expect(await refusalOf(edited(PAGE, /Ratio = .*/, fraction("P")))).toMatch(/disagrees/);
  });

  it("is refused with the line of its source", async () => {
    expect(await refusalOf(edited(PAGE, "FR0000133308", "FR0000133309"))).toMatch(/^line 17: ISIN/);
  });

  it("is shown as plain text", async () => {
    expect(
      await documentText(Buffer.from("<html><h1>A &amp; B</h1><table><tr><td>c<td>d")),
    ).toMatch(/^A & B\nc\s+d\s*$/);
  });
});
