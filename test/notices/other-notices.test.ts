import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, notice, read, refusalOf } from "./reading.ts";

const ORANGE = exampleNotice("orange-2021.txt");
const EDF = exampleNotice("edf-2017.txt");

describe("notices that give no terms", () => {
  const unadjusted = (action: string, details: string, adjustments: string) =>
    edited(notice(action, details), /Adjustments:[\s\S]*/, adjustments);

  it.each([
    [
      unadjusted("Spin-off", "1 Newco share for every 4.", "Adjustments: Package Method."),
      "other-method",
      /package method/,
    ],
    [
      unadjusted(
        "Takeover",
        "The company is wound up.",
        "Adjustments: All series are settled at their fair value.",
      ),
      "other-method",
      /fair value/,
    ],
    [
      edited(ORANGE, "Each lot size", "O-class contracts are listed. Each lot size"),
      "other-method",
      /O-class/,
    ],
    [
      unadjusted(
        "Name change",
        "Orange becomes Lemon.",
        "Adjustments: No adjustment will be made.",
      ),
      "no-adjustment",
      /no contract/,
    ],
    [
      notice("Rights issue", "3 new shares for every 10, at a price to be announced."),
      "incomplete",
      /subscription price/,
    ],
    [edited(ORANGE, "15 June 2021", "To be announced"), "incomplete", /effective date/],
  ])("are advice (%#)", async (text, reason, detail) => {
    const data = {
      notice: "CA210218DE",
      isin: "FR0000133308",
      reason,
      detail: expect.stringMatching(detail),
    };
    expect(await read(text)).toMatchObject({ kind: "advised", data });
  });

  it("records an ordinary dividend with its amount", async () => {
    const data = {
      reason: "ordinary-dividend",
      effectiveDate: "2021-06-15",
      dividend: { amount: "0.30", currency: "EUR" },
    };
    expect(
      await read(unadjusted("Ordinary dividend", "A final dividend of 30 cents.", "")),
    ).toMatchObject({
      kind: "advised",
      data,
    });
  });

  it.each([
    ["Special dividend", "Notice CA210101DE is hereby withdrawn."],
    [
      "Special dividend",
      "Orange has cancelled the special dividend that notice CA210101DE announced.",
    ],
    [
      "Special dividend - cancellation",
      "This notice replaces notice CA210101DE. The board has thought again.",
    ],
    ["Special dividend", "This notice cancels notice No. CA210101DE."],
  ])("withdraws the notice that announced the event: %s, %s", async (action, details) => {
    expect(await read(unadjusted(action, details, ""))).toMatchObject({
      kind: "withdrawn",
      data: { notice: "CA210101DE", isin: "FR0000133308" },
    });
  });

  it("does not take a condition for a withdrawal", async () => {
    const text = edited(
      ORANGE,
      "EUR 0.20.",
      "EUR 0.20. If the dividend is cancelled, members will be told.",
    );
    expect(await announced(text)).toEqual(await announced(ORANGE));
  });

  it.each([
    ["", /^the file is empty$/],
    [new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0]), /binary, not text: it is a PNG image/],
    ["date,isin,close\n2021-06-14,FR0000133308,10.45\n", /not a corporate action notice/],
    [ORANGE + EDF, /a second notice begins here/],
    [ORANGE + ORANGE, /a second notice begins here/],
    [`FINAL NOTICE\n${ORANGE}`, /this is a Final Notice/],
    [
      edited(ORANGE, /The cum event price is .*/, "Cum event price: EUR 10.45"),
      /^line 19: this is a Final Notice/,
    ],
    [edited(notice("Spin-off", "Newco."), /Details:.*|A re-wording.*/g, ""), /gives no details/],
    [edited(ORANGE, /ISIN:.*/, ""), /gives no ISIN/],
    [
      unadjusted("Special dividend", "The dividend has been cancelled.", ""),
      /does not say which notice/,
    ],
    [
      edited(ORANGE, "EUR 0.20.", "EUR 0.20. The dividend has been cancelled."),
      /both calls an event off.*and adjusts/,
    ],
  ])("refuses what is not one announcement (%#)", async (document, message) => {
    expect(await refusalOf(document)).toMatch(message);
  });
});
