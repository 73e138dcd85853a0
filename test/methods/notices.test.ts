import { describe, expect, it } from "vitest";
import { announced, edited, exampleNotice, read } from "../notices/reading.ts";
import { OLD, PACKAGE, SPUN_OFF, THIRD } from "./builders.ts";

// Made-up notices, in the layout of the Orange example.
function notice(action: string, details: string, adjustments: string) {
  return exampleNotice("orange-2021.txt")
    .replace("Special dividend", action)
    .replace(/Details:[\s\S]*?(?=\nOrders:|$(?![\s\S]))/, () => {
      return `Details:           ${details}\n\nAdjustments:       ${adjustments}\n`;
    });
}

async function whyHeld(text: string) {
  const reading = await read(text);
  expect(reading).toMatchObject({ kind: "advised", data: { reason: "other-method" } });
  return reading.data.detail;
}

const own = { isin: OLD, shares: "1", name: "Orange SA" };
const GETS = `Shareholders will receive 1 Lemon share (ISIN ${SPUN_OFF}) for every 4 Orange shares held.`;
const BY_PACKAGE = "Package method. Options: lot sizes and exercise prices remain unchanged.";
const spinOff = (details = GETS, more = "") => notice("Spin-off", details, `${BY_PACKAGE} ${more}`);
const lemon = (shares: string) => ({ isin: SPUN_OFF, shares, name: "Lemon" });

describe("a package", () => {
  it.each([
    [spinOff(), { components: [own, lemon("0.25")] }],
    [
      spinOff(
        GETS,
        "The contracts will be re-designated as contracts on a package of 1 Orange share and 0.25 " +
          `Lemon shares. The ISIN of the package is ${PACKAGE}. On exercise, sellers deliver 100 ` +
          "Orange shares and 25 Lemon shares. EDSP = 1 x Orange price + 0.25 x Lemon price.",
      ),
      { components: [own, lemon("0.25")], packageIsin: PACKAGE },
    ],
    [
      spinOff(
        `For each Orange share held, holders receive 4.3 new shares in Lemon. The ISIN of Lemon is ${SPUN_OFF}.`,
      ),
      { components: [own, lemon("4.3")] },
    ],
    [
      spinOff(
        `Holders get one Lemon share (${SPUN_OFF}), two Lime Tree shares (${THIRD}) and EUR 0.50 ` +
          "in cash for every 2 shares held.",
      ),
      {
        components: [own, lemon("0.5"), { isin: THIRD, shares: "1", name: "Lime Tree" }],
        cash: "0.25",
      },
    ],
    [
      spinOff(
        `Holders receive 1 Lemon share (${SPUN_OFF}) and 3 Lime shares (${THIRD}) in exchange for each Orange share.`,
      ),
      { components: [lemon("1"), { isin: THIRD, shares: "3", name: "Lime" }] },
    ],
    [
      spinOff(
        edited(GETS, "every 4", "every 3"),
        "It is a package of 1 Orange share and 0.3333 Lemon shares.",
      ),
      { components: [own, lemon("0.3333")] },
    ],
  ])("is read (%#)", async (text, terms) => {
    expect((await announced(text)).facts.terms).toEqual({ type: "package", ...terms });
  });

  it.each([
    [spinOff(edited(GETS, / \(.*\)/, "")), /no ISIN for the shares of "Lemon"/],
    [spinOff(GETS, "Sellers deliver 100 Orange shares and 40 Lemon shares."), /"40" in the adj/],
    [spinOff(GETS, "It is a package of 0.25 Lemon shares."), /leave holders their shares/],
    [spinOff(GETS, "Futures: the lot size is divided by the ratio."), /also uses a ratio/],
    [spinOff(`${GETS} Every 5 Orange shares are then consolidated into 4.`), /./],
    [spinOff(`${GETS} Holders may elect cash instead.`), /cash comes with/],
    [spinOff(edited(GETS, "Lemon share", "Lemon preference share")), /./],
    [spinOff(GETS, `See also ${THIRD}.`), /may be/],
  ])("is held where the notice says more, or less (%#)", async (text, why) => {
    expect(await whyHeld(text)).toMatch(why);
  });
});

describe("a mixed offer", () => {
  const BY_RATIO = "Ratio method. The lot size is divided by the ratio.";
  const offer = (gets: string, adjustments = BY_RATIO) =>
    notice("Takeover", `${gets} The ISIN of Lemon is ${SPUN_OFF}.`, adjustments);
  const FOR_EACH =
    "Holders receive 1.7 Lemon shares and EUR 0.57 in cash for each Orange share held.";

  it.each([
    [offer(FOR_EACH), ["1.7", "1", "0.57"]],
    [offer(FOR_EACH, `${BY_RATIO} Ratio = P / (1.7 x P + 0.57).`), ["1.7", "1", "0.57"]],
    [
      offer("Lemon offers 17 Lemon shares for every 10 Orange shares, plus EUR 0.57 per share."),
      ["17", "10", "0.57"],
    ],
    [
      offer("Holders receive EUR 5.70 in cash and 17 Lemon shares for every 10 shares held."),
      ["17", "10", "0.57"],
    ],
  ])("is read (%#)", async (text, [offeredShares, heldShares, cash]) => {
    const terms = { type: "mixed-offer", offeredShares, heldShares, cash, newIsin: SPUN_OFF };
    expect((await announced(text)).facts.terms).toEqual(terms);
  });

  it("waits while it is conditional", async () => {
    const text = offer(
      FOR_EACH,
      `${BY_RATIO} This applies if the offer is declared unconditional.`,
    );
    expect((await announced(text)).facts.conditional).toBe(true);
  });

  it.each([
    [offer("Holders receive 17 Lemon shares for every 10 shares, and EUR 5.70."), /each one of 10/],
    [offer(FOR_EACH, `${BY_RATIO} Ratio = P / (1.7 x P + 0.75).`), /"0.75" in the adjustments/],
    [offer(FOR_EACH, `${BY_RATIO} P is Lemon's opening price.`), /bidder's close/],
    [offer(`${FOR_EACH} The cash is net of a dividend.`), /./],
    [offer(FOR_EACH, `${BY_RATIO} Ratio = 1 / 1.7.`), /leaves the cash out/],
    [notice("Takeover", FOR_EACH, BY_RATIO), /ISIN of the bidder/],
  ])("is held where the notice says more, or less (%#)", async (text, why) => {
    expect(await whyHeld(text)).toMatch(why);
  });

  it("is not read from a choice of shares or cash", async () => {
    await expect(announced(offer(edited(FOR_EACH, " and ", " or ")))).rejects.toThrow();
  });
});

describe("a change of ISIN", () => {
  const NEW = `The ISIN of Orange changes to ${THIRD}.`;
  const STAY = "Options and futures: lot sizes and exercise prices remain unchanged.";

  it.each(["ISIN change", "Change of name and ISIN"])(
    "is read under the title %s",
    async (title) => {
      const { facts } = await announced(notice(title, NEW, STAY));
      expect(facts.terms).toEqual({ type: "isin-change", newIsin: THIRD });
    },
  );

  it("is held if the shares change too", async () => {
    const text = notice("ISIN change", `${NEW} Holders get 1 new share for 10 old.`, STAY);
    expect(await whyHeld(text)).toMatch(/"10"/);
  });
});

describe("an O-class", () => {
  const saying = (words: string) =>
    edited(exampleNotice("edf-2017.txt"), "What an option's", `${words} What an option's`);

  it("is read with the code of each contract", async () => {
    const text = saying(
      "Options DF1 and DF3 keep a lot of 100, and the O-class contracts DFO and DOO take the rest.",
    );
    const { facts } = await announced(text);
    expect(facts).toMatchObject({ terms: { type: "rights-issue" } });
    expect(facts.oClass).toEqual({ DF1: "DFO", DF3: "DOO" });
  });

  it.each([
    "The O-class contract DFO takes the rest.",
    "DF1 keeps a lot of 50, and the O-class DFO takes the rest.",
  ])("is held if it is unclear: %s", async (words) => {
    expect(await whyHeld(saying(words))).toMatch(/O-class/);
  });
});
