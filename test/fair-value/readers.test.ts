import { Refusal } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { mt564, other, SHARE, seev031 } from "../iso/movements.ts";
import { outcomeOf, read } from "../notices/reading.ts";
import { TAKEOVER } from "./takeover.ts";

// The wordings and the messages are made up, and model-labelled.

const METHOD = "All series are settled at their fair value, after the close on 9 April 2025.";

function notice(
  details,
  { adjustments = METHOD, date = "10 April 2025", title = "Takeover" } = {},
) {
  return `CORPORATE ACTION NOTICE

Paris Market
No. CA250408HB
Issue date:        8 April 2025
Effective date:    ${date}

Contracts:         Options  HB1
Company:           Halbrenne SA
ISIN:              FR001499HB55
Corporate action:  ${title}

Details:           ${details}

Adjustments:       ${adjustments}

Orders:            Open orders are cancelled after the last session.`;
}

const OFFER = "Orsival SA offers EUR 13.00 in cash for each Halbrenne share.";
const TERMS = { type: "cash-takeover", offerPrice: "13.00" };

describe("a notice of an offer for cash", () => {
  it.each([
    OFFER,
    "EUR 13.00 in cash.",
    "Shareholders will receive EUR 13.00 in cash per share.",
    "The offer price is EUR 13.00 per share, cum dividend.",
    "Orsival SA has launched a public tender offer for all outstanding shares of Halbrenne SA at a price of EUR 13.00 per share.",
    "Recommended all-cash offer by Orsival SA of EUR 13.00 per ordinary share.",
    "Orsival SA has raised its offer from EUR 12.00 to EUR 13.00 per share.",
    "The offer price has been increased to EUR 13.00 per share (previously EUR 12.00).",
    "Orsival offers EUR 13.00 per share, a premium of 25% over the closing price of EUR 10.40.",
    `${OFFER} The offer has been declared unconditional.`,
    `${OFFER} On 8 April 2025 Orsival announced that it holds 93.2% of the shares.`,
    "The remaining shares will be acquired in a squeeze-out at EUR 13.00 per share.",
    "Halbrenne SA will be acquired by Orsival SA for EUR 13.00 per share in cash. The shares will be delisted.",
    "Under the terms of the offer, holders are entitled to a cash consideration of EUR 13.00 for each share tendered.",
  ])("is read: %s", async (details) => {
    const { kind, data } = await read(notice(details));
    expect([kind, data.terms, data.conditional]).toEqual(["announced", TERMS, undefined]);
  });

  it.each([
    "Orsival offers EUR 13.00 in cash for every 2 shares held.",
    "Orsival offers EUR 13.00 per share, less any dividend paid.",
    "Orsival offers EUR 13.00 per share, plus a special dividend of EUR 1.00.",
    "Orsival offers EUR 13.00 per share and one contingent value right.",
    "Orsival offers EUR 13.00 per ADS.",
    "Orsival offers up to EUR 13.00 per share.",
    "Orsival offers between EUR 12.00 and EUR 13.00 per share.",
    "Orsival has raised its offer by EUR 1.00 per share.",
    "Orsival has raised its offer of EUR 13.00 per share by 5%.",
    "Orsival makes a partial offer at EUR 13.00 per share.",
    "Orsival offers EUR 13.00 per share for 30% of the shares.",
    `${OFFER} The price is reduced by the dividend.`,
    `${OFFER} Holders also receive shares in Orsival.`,
    `${OFFER} Holders may take the Orsival shares.`,
  ])("gives no price for cash alone: %s", async (details) => {
    const outcome = await outcomeOf(notice(details));
    expect(outcome instanceof Refusal ? undefined : outcome.data.terms?.type).not.toBe(TERMS.type);
  });

  it.each([
    [`${METHOD} The share is taken at EUR 14.00.`, "disagrees with the offer price"],
    [`${METHOD} Volatilities are those of the five days before the offer.`, "history-days=5"],
  ])("stops at: %s", async (adjustments, message) => {
    expect((await outcomeOf(notice(OFFER, { adjustments }))).message).toContain(message);
  });

  it.each([
    [`${OFFER} The offer was first announced on 17 February 2025.`, METHOD],
    [`On 17 February 2025, Orsival SA announced a cash offer of EUR 13.00 per share.`, METHOD],
    [
      OFFER,
      `${METHOD} Implied volatilities are the mean of the ten trading days before the announcement on 17 February 2025. The share is taken at EUR 13.00.`,
    ],
  ])("gives the day of the offer: %s", async (details, adjustments) => {
    const { data } = await read(notice(details, { adjustments }));
    expect(data).toMatchObject({ terms: TERMS, offerDate: "2025-02-17" });
  });

  it("converts a price in another currency at the notice's rate", async () => {
    const details = "Orsival offers USD 16.25 per share. USD 1 = EUR 0.80.";
    expect((await read(notice(details))).data.terms).toEqual({
      ...{ type: "cash-takeover", offerPrice: "16.25" },
      ...{ currency: "USD", exchangeRate: "0.80" },
    });
  });

  it("keeps the price and the condition of one that has no date", async () => {
    const adjustments =
      "If the offer is declared unconditional, the contracts will be settled at fair value.";
    const { kind, data } = await read(notice(OFFER, { adjustments, date: "To be announced" }));
    expect(kind).toBe("advised");
    expect(data).toMatchObject({
      reason: "incomplete",
      conditional: true,
      offer: { terms: TERMS },
    });
  });

  it("is a withdrawal once the offer has lapsed", async () => {
    const details = "Further to notice CA250217HB, the offer by Orsival SA has lapsed.";
    const lapsed = await read(notice(details, { adjustments: "None." }));
    expect(lapsed).toMatchObject({ kind: "withdrawn", data: { notice: "CA250217HB" } });
  });
});

describe("an offer in JSON", () => {
  const { effectiveDate: _none, ...undated } = TAKEOVER;

  it("may lack its date only if it is conditional", async () => {
    const { kind, data } = await read(JSON.stringify({ ...undated, conditional: true }));
    expect([kind, data.offer, data.effectiveDate]).toEqual([
      "advised",
      { terms: TERMS },
      undefined,
    ]);
    expect((await outcomeOf(JSON.stringify(undated))).message).toContain(
      "effectiveDate is missing",
    );
  });
});

describe.each([mt564, seev031].map((write) => [write.name, write] as const))(
  "an offer for cash as %s",
  (_name, write) => {
    const paying = (rates, given = SHARE) => ({
      type: "CASH",
      moves: [{ security: given, debit: true }, { rates }],
    });
    const tender = (changes = {}) => {
      const options = [paying({ OFFR: "EUR13.00" }), { type: "NOAC" }];
      return read(write({ event: "TEND", participation: "VOLU", options, ...changes }));
    };
    const terms = { type: "cash-takeover", offerPrice: expect.stringMatching(/^13(\.00)?$/) };

    it.each([
      [{}, true],
      [{ stage: "APPD" }, true],
      [{ stage: "WHOU" }, undefined],
      [{ participation: "MAND" }, undefined],
      [{ event: "MRGR", participation: "MAND" }, undefined],
      [{ event: "MRGR", participation: "MAND", narrative: "SUBJECT TO COURT APPROVAL" }, true],
    ])("%j has terms, and is conditional: %s", async (changes, conditional) => {
      const { data } = await tender(changes);
      expect([data.terms, data.conditional]).toEqual([terms, conditional]);
    });

    it("waits for its date, with its price", async () => {
      expect((await tender({ exDate: null })).data).toMatchObject({
        ...{ reason: "incomplete", conditional: true },
        offer: { terms },
      });
    });

    it.each([
      [{ narrative: "OFFER FOR UP TO 5000000 SHARES" }, /not be for all/],
      [{ narrative: "THE PRICE IS REDUCED BY THE DIVIDEND" }, /more or less/],
      [{ narrative: "HOLDERS ALSO RECEIVE ONE CVR" }, /another security/],
      [{ options: [paying({ GRSS: "UKWN" })] }, /firm offer price/],
      [{ options: [paying({ OFFR: "EUR13" }), paying({ OFFR: "EUR14" })] }, /13.*14/],
      [{ options: [paying({ OFFR: "EUR13" }, other("ACME BONDS"))] }, /give up/],
    ])("stops at %j", async (changes, detail) => {
      const { data } = await tender(changes);
      expect([data.terms, data.offer, data.detail]).toEqual([
        ...[undefined, undefined],
        expect.stringMatching(detail),
      ]);
    });
  },
);

it("leaves a partial tender to an operator", async () => {
  const options = [{ type: "CASH", moves: [{ rates: { OFFR: "EUR13" } }] }];
  const message = mt564({ event: "TEND", stage: "WHOU", options }).replace(
    "ESTA//WHOU",
    "OFFE//PART",
  );
  expect((await read(message)).data.detail).toContain("type PART");
});
