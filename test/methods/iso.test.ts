import { describe, expect, it } from "vitest";
import { read } from "../iso/messages.ts";
import { type Event, mt564, SHARE, seev031 } from "../iso/movements.ts";
import { SPUN_OFF, THIRD } from "./builders.ts";

const LEMON = { isin: SPUN_OFF, name: "LEMON NV" };
const LIME = { isin: THIRD, name: "LIME OYJ" };
const gets = (security, rates) => ({ security, rates });
const GIVES_UP = { security: SHARE, debit: true };
const cash = (GRSS: string) => ({ rates: { GRSS } });
const event = (code: string, type: string, ...moves): Event => ({
  event: code,
  options: [{ type, moves }],
});
const own = { isin: SHARE.isin, shares: "1" };

describe.each(Object.entries({ mt564, seev031 }))("%s", (_, write) => {
  it.each([
    [
      event("SOFF", "SECU", gets(LEMON, { ADEX: "43/10" })),
      { type: "package", components: [own, { ...LEMON, shares: "4.3" }] },
    ],
    [
      event(
        "SOFF",
        "CASE",
        gets(LEMON, { ADEX: "1/3" }),
        gets(LIME, { ADEX: "1/1" }),
        cash("EUR0.01"),
      ),
      {
        type: "package",
        components: [own, { ...LEMON, shares: "0.333333" }, { ...LIME, shares: "1" }],
        cash: "0.01",
      },
    ],
    [
      event("SOFF", "SECU", GIVES_UP, gets(LEMON, { NEWO: "1/1" }), gets(LIME, { NEWO: "2/1" })),
      {
        type: "package",
        components: [
          { ...LEMON, shares: "1" },
          { ...LIME, shares: "2" },
        ],
      },
    ],
    [
      event("MRGR", "CASE", GIVES_UP, gets(LEMON, { NEWO: "17/10" }), cash("EUR0.57")),
      {
        type: "mixed-offer",
        offeredShares: "17",
        heldShares: "10",
        cash: "0.57",
        newIsin: SPUN_OFF,
      },
    ],
    [
      event("CHAN", "SECU", GIVES_UP, gets({ ...SHARE, isin: THIRD }, { NEWO: "1/1" })),
      { type: "isin-change", newIsin: THIRD },
    ],
    [
      event("DECR", "SECU", GIVES_UP, gets({ isin: THIRD }, { NEWO: "1/1" })),
      { type: "isin-change", newIsin: THIRD },
    ],
  ])("gives terms (%#)", async (given, terms) => {
    const reading = await read(write(given));
    expect([reading.kind, reading.data.terms]).toEqual(["announced", terms]);
  });

  it("takes a voluntary offer of shares and cash to be conditional", async () => {
    const tender = event("TEND", "CASE", GIVES_UP, gets(LEMON, { NEWO: "1/2" }), cash("EUR3"));
    const { data } = await read(write({ ...tender, participation: "VOLU" }));
    expect(data).toMatchObject({ terms: { type: "mixed-offer" }, conditional: true });
  });

  it.each([
    [event("SOFF", "SECU", gets({ isin: "US0378331005" }, { ADEX: "1/4" })), /quoted in USD/],
    [event("SOFF", "SECU", gets({ ...LEMON, name: "LEMON WTS" }, { ADEX: "1/4" })), /warrants/],
    [event("SOFF", "SECU", gets({ name: "LEMON NV" }, { ADEX: "1/4" })), /ISIN/],
    [event("SOFF", "SECU", gets(LEMON, { NEWO: "1/4" })), /not debited/],
    [event("SOFF", "SECU", gets(LEMON, { ADEX: "1/4" }), gets(LEMON, { ADEX: "1/4" })), /add up/],
    [event("MRGR", "CASE", GIVES_UP, gets(LEMON, { NEWO: "1/2" }), cash("UKWN")), /cash per share/],
    [
      {
        event: "MRGR",
        participation: "CHOS",
        options: [
          { type: "SECU", moves: [GIVES_UP, gets(LEMON, { NEWO: "1/2" })] },
          { type: "CASH", moves: [GIVES_UP, cash("EUR12")] },
        ],
      },
      /several options/,
    ],
  ])("gives none where a holder's proceeds are in doubt (%#)", async (given, why) => {
    const reading = await read(write(given));
    expect(reading).toMatchObject({
      kind: "advised",
      data: { detail: expect.stringMatching(why) },
    });
  });
});
