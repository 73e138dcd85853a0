import { describe, expect, it } from "vitest";
import { announced, notice, refusalOf } from "./reading.ts";

const rights = (newShares: string, heldShares: string, subscriptionPrice: string) => ({
  type: "rights-issue",
  newShares,
  heldShares,
  subscriptionPrice,
});
const dividend = (special: string, ordinary?: string) => ({
  type: "special-dividend",
  special,
  ordinary,
});
const split = (oldShares: string, newShares: string) => ({ type: "split", oldShares, newShares });
const bonus = (newShares: string, heldShares: string) => ({
  type: "bonus-issue",
  newShares,
  heldShares,
});

describe("terms", () => {
  it.each([
    [
      "Rights issue",
      "Holders may buy two new shares for every seven, at € 6,35.",
      rights("2", "7", "6.35"),
    ],
    [
      "Rights issue",
      "Holders may buy five (5) new shares for every twenty-two (22) held at 6.35 euro.",
      rights("5", "22", "6.35"),
    ],
    [
      "Rights issue",
      "Each existing share entitles its holder to buy 3 new shares at EUR6.35.",
      rights("3", "1", "6.35"),
    ],
    [
      "Rights issue",
      "One new share at EUR 1,250.00 for every 1,000 shares held.",
      rights("1", "1000", "1250.00"),
    ],
    [
      "Rights issue",
      "A new share for every 4 shares, at 52 cents, a discount of 35%.",
      rights("1", "4", "0.52"),
    ],
    [
      "Rights issue",
      "3 new shares with a nominal value of EUR 0.50 for 10 existing shares, at a price of EUR 6.",
      rights("3", "10", "6"),
    ],
    [
      "Special dividend",
      "Orange will pay an exceptional dividend of 52.5 cents.",
      dividend("0.525"),
    ],
    ["Special dividend", "Orange will pay a dividend of EUR 2 per share.", dividend("2")],
    [
      "Special dividend",
      "A dividend of EUR 0.50, of which EUR 0.20 is exceptional.",
      dividend("0.20", "0.30"),
    ],
    [
      "Special dividend",
      "A total dividend of EUR 0.50, made up of EUR 0.30 ordinary and EUR 0.20 special.",
      dividend("0.20", "0.30"),
    ],
    [
      "Special dividend",
      "Ordinary dividend: EUR 0.30\nSpecial dividend: EUR 0.20",
      dividend("0.20", "0.30"),
    ],
    [
      "Special dividend",
      "In addition to the ordinary dividend of EUR 0.30, a special one of EUR 0.20¹ is paid.",
      dividend("0.20", "0.30"),
    ],
    [
      "Special dividend",
      "A dividend of EUR 0.30 per ordinary share and a special dividend of 0.20.",
      dividend("0.20", "0.30"),
    ],
    [
      "Dividend",
      "A final dividend of EUR 1,250 and a special dividend of EUR 0,20.",
      dividend("0.20", "1.250"),
    ],
    ["Special dividend", "A special dividend of 52p.", { ...dividend("0.52"), currency: "GBP" }],
    [
      "Special dividend",
      "A special dividend of 40 US cents.",
      { ...dividend("0.40"), currency: "USD" },
    ],
    ["Stock split", "Each share will be split into 5 new shares.", split("1", "5")],
    ["Stock split", "A two-for-one split: each share is divided into two.", split("1", "2")],
    ["Stock split", "Shareholders will receive 4 new shares for each share held.", split("1", "4")],
    [
      "Stock split",
      "The nominal value goes from EUR 1.00 to EUR 0.25, and 1 share becomes 4 shares.",
      split("1", "4"),
    ],
    [
      "Stock split",
      "A 1:4 split, as notice CA/2021/001/P announced: each share becomes 4 new shares.",
      split("1", "4"),
    ],
    ["Reverse split", "10 shares will be exchanged for 1 share.", split("10", "1")],
    [
      "Reverse split",
      "Every hundred shares are merged into a single share (new ISIN: FR0010242511).",
      { ...split("100", "1"), newIsin: "FR0010242511" },
    ],
    ["Bonus issue", "One free share for ten shares held.", bonus("1", "10")],
    ["Bonus issue", "Shareholders receive 1.1796 new shares per share held.", bonus("1.1796", "1")],
    [
      "Capital repayment and reverse stock split",
      "EUR 1.50 is repaid per share, and 9 old shares become 8 new shares.",
      { type: "capital-return", cash: "1.50", oldShares: "9", newShares: "8" },
    ],
    [
      "Merger",
      "Each Orange share will be exchanged for 1.742 Bidco shares.",
      { type: "share-merger", offeredShares: "1.742", heldShares: "1" },
    ],
    [
      "Spin-off",
      "Holders get 1 Newco share for every 4 shares, worth EUR 2.10 per Orange share.",
      { type: "demerger", demergedValue: "2.10" },
    ],
  ])("%s: %s", async (action, details, terms) => {
    expect((await announced(notice(action, details))).facts.terms).toEqual(terms);
  });

  it.each([
    [
      "Rights issue",
      "3 new shares at EUR 6.35 per share.",
      /cannot tell what "3 new shares" means/,
    ],
    [
      "Rights issue",
      "3 new shares for every 10 at EUR 6.35 or at EUR 6.50.",
      /two amounts.*6\.35.*6\.50/,
    ],
    [
      "Rights issue",
      "3 new shares for every 10 at a price of about EUR 6.35.",
      /cannot tell what "about"/,
    ],
    ["Rights issue", "3 new shares for every 10 at -€6.35.", /negative/],
    ["Rights issue", "0 new shares for every 10 at €6.35.", /newShares must be above zero/],
    ["Rights issue", "3 new shares for every 10.", /do not give the subscription price/],
    ["Rights issue", "3 new shares for every 10 at EUR 6.3O.", /"EUR 6.3O" is not a number/],
    [
      "Rights issue",
      "3 new shares for every 10 at EUR 1,250.",
      /"1,250" may be a thousand times more or less/,
    ],
    [
      "2-for-1 stock split",
      "Each share is split into 3 new shares.",
      /"2-for-1 stock split" disagrees with the details/,
    ],
    [
      "Stock split",
      "A 1:5 split: each share becomes 4 new shares.",
      /cannot tell what "1:5" means/,
    ],
    [
      "Special dividend",
      "An ordinary and a special dividend totalling EUR 0.50.",
      /cannot tell what "ordinary"/,
    ],
    ["Bonus issue", "Half a new share for every 3 held.", /cannot tell what "Half" means/],
    ["Special dividend", "A special dividend of THB 0.45.", /cannot tell what "THB 0.45"/],
    [
      "Special dividend",
      "A special dividend of EUR 2 for every 10 shares.",
      /cannot tell what "every 10 shares"/,
    ],
    [
      "Special dividend",
      "A special dividend of USD 0.45 and a final dividend of EUR 0.30.",
      /mix amounts in USD and in EUR/,
    ],
    ["Special dividend", "A final dividend of EUR 0.30.", /do not give the special dividend/],
    [
      "Special dividend",
      "A total dividend of EUR 0.60: a final dividend of EUR 0.30 and a special dividend of EUR 0.20.",
      /"total dividend of EUR 0.60" disagrees/,
    ],
    [
      "Takeover",
      "2 Bidco shares or EUR 5 in cash for every 3 Orange shares.",
      /cash comes with the shares/,
    ],
    [
      "Spin-off",
      "1 Newco share for every 4 shares, worth EUR 8.40 per share.",
      /per existing share or per demerged share/,
    ],
    [
      "Share buyback",
      "Orange buys back shares.",
      /line 14: "Share buyback" is not a corporate action that exdate can adjust for/,
    ],
    ["Special dividend and bonus issue", "A special dividend of EUR 0.20.", /names two actions/],
  ])("refuses %s: %s", async (action, details, message) => {
    expect(await refusalOf(notice(action, details))).toMatch(message);
  });

  it("hands on a rate that is quoted the other way round, as it is", async () => {
    const { facts } = await announced(
      notice("Special dividend", "A special dividend of USD 1.50, at EUR 1 = USD 1.08."),
    );
    expect(facts.terms).toEqual({ type: "special-dividend", special: "1.50", currency: "USD" });
    expect(facts.exchangeRates).toEqual([{ from: "EUR", to: "USD", rate: "1.08" }]);
  });
});
