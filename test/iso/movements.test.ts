import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { soleAnnouncement } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/exdate.ts";
import { lacksProgram, lacksShared, shared } from "../support/needs.ts";
import { read } from "./messages.ts";
import { type Event, mt564, other, RIGHT, SHARE, seev031 } from "./movements.ts";

const gets = (security, rates, more = {}) => ({ security, rates, ...more });
const gives = (security, rates = {}) => ({ security, rates, debit: true });
const cash = (GRSS, more = {}, rates = {}) => ({ rates: { GRSS, ...rates }, ...more });
const option = (type, ...moves) => ({ type, moves });
const event = (code, ...options) => ({ event: code, options });
const special = (...options) => ({ ...event("DVCA", ...options), type: "SPEC" });
const dividend = (...moves) => special(option("CASH", ...moves));
const ordinary = (...options) => ({ ...event("DVCA", ...options), type: "FINL" });
const choice = (given) => ({ ...given, participation: "CHOS" });
const bonus = (...moves) => event("BONU", option("SECU", ...moves));
const saying = (given, narrative) => ({ ...given, narrative });
const BUYS = { NEWO: "2/5", PRPP: "EUR12" };
const rights = (...moves) =>
  choice({ ...event("RHTS", option("EXER", ...moves), option("LAPS")), rightsPerShare: "1/1" });
const rightsAnd = (another) => {
  const plain = rights(gets(SHARE, BUYS));
  return { ...plain, options: [...plain.options, another] };
};
const ONE_FOR_FOUR = { ADEX: "1/4" };
const LATER = { paid: "2027-09-16" };

const SPECIAL = (amount, more = {}) => ({
  terms: { type: "special-dividend", special: amount, ...more },
});
const BONUS = { terms: { type: "bonus-issue", newShares: "1", heldShares: "4" } };
const RIGHTS = {
  terms: { type: "rights-issue", newShares: "2", heldShares: "5", subscriptionPrice: "12" },
};

const COMPUTED: [string, Event, object][] = [
  ["two equal instalments", dividend(cash("EUR0.4"), cash("EUR0.4", LATER)), SPECIAL("0.8")],
  ["two parts of one day", dividend(cash("EUR0.3"), cash("EUR0.5")), SPECIAL("0.8")],
  [
    "instalments and their total",
    special({
      ...option("CASH", cash("EUR0.4"), cash("EUR0.4", LATER)),
      rates: { GRSS: "EUR0.8" },
    }),
    SPECIAL("0.8"),
  ],
  [
    "tax, a net rate and a fee",
    dividend(cash("EUR1", {}, { TAXR: "25", NETT: "EUR0.75" }), {
      debit: true,
      rates: { CHAR: "EUR0.01" },
    }),
    SPECIAL("1"),
  ],
  [
    "shares in place of the cash",
    choice(
      special(
        option("CASH", cash("EUR1")),
        option("SECU", gets(SHARE, { ADEX: "1/20", PRPP: "EUR20" })),
      ),
    ),
    SPECIAL("1"),
  ],
  [
    "a consolidation as a second mandatory option",
    special(option("CASH", cash("EUR1")), {
      ...option("SECU", gives(SHARE), gets(SHARE, { NEWO: "6/7" })),
      isDefault: true,
    }),
    SPECIAL("1", { oldShares: "7", newShares: "6" }),
  ],
  ["a coupon that is given up", dividend(gives(RIGHT), cash("EUR1")), SPECIAL("1")],
  [
    "a choice of the market's currency",
    choice(special(option("CASH", cash("USD1")), option("CASH", cash("EUR0.9")))),
    { ...SPECIAL("0.9"), currency: "EUR" },
  ],
  [
    "the issuer's exchange rate before the custodian's",
    special({
      ...option("CASH", cash("USD1", {}, { EXCH: "EUR/USD/1.1" })),
      rates: { IDFX: "USD/EUR/0.9" },
    }),
    { ...SPECIAL("1"), currency: "USD", exchangeRates: [{ from: "USD", to: "EUR", rate: "0.9" }] },
  ],
  [
    "new shares under a temporary ISIN",
    bonus(gets(other("ACME NEW SHS", "ESVUFR"), ONE_FOR_FOUR)),
    BONUS,
  ],
  [
    "cash for fractions",
    event("BONU", { ...option("SECU", gets(SHARE, ONE_FOR_FOUR), {}), fractions: "CINL" }),
    BONUS,
  ],
  ["a price for fractions", bonus(gets(SHARE, ONE_FOR_FOUR), { rates: { CINL: "EUR18" } }), BONUS],
  [
    "free shares for rights",
    { ...bonus(gives(RIGHT), gets(SHARE, { NEWO: "1/4" })), rightsPerShare: "1/1" },
    BONUS,
  ],
  [
    "rights that are debited, and a price in its own movement",
    rights(gives(RIGHT), gets(SHARE, { NEWO: "2/5" }), { debit: true, rates: { PRPP: "EUR12" } }),
    RIGHTS,
  ],
  [
    "a price in two calls",
    rights(
      gets(SHARE, { NEWO: "2/5" }),
      ...[{}, LATER].map((day) => ({ debit: true, rates: { PRPP: "EUR6" }, ...day })),
    ),
    RIGHTS,
  ],
  [
    "oversubscription at another price",
    rightsAnd(option("OVER", gets(SHARE, { PRPP: "EUR13" }))),
    RIGHTS,
  ],
  [
    "a sale of the rights",
    rightsAnd(option("CASH", gives(RIGHT), { rates: { OFFR: "EUR1" } })),
    RIGHTS,
  ],
  ["the rights' own distribution", rightsAnd(option("SECU", gets(RIGHT, { ADEX: "1/1" }))), RIGHTS],
  ["shares that rank from the past", rights(gets(SHARE, BUYS, { ranks: "2027-01-01" })), RIGHTS],
  [
    "a narrative that repeats the fields",
    saying(
      dividend(cash("EUR1")),
      "EUR 1,00 PER SHARE, SUBJECT TO TAX. THE FINAL DIVIDEND OF EUR 0,30 PER SHARE IS SEPARATE.",
    ),
    SPECIAL("1"),
  ],
  [
    "an event that awaits approval",
    { ...dividend(cash("EUR1")), stage: "SUAP" },
    { ...SPECIAL("1"), conditional: true },
  ],
  [
    "a merger with a condition",
    saying(
      event("MRGR", option("SECU", gives(SHARE), gets(other("BIDCO NV"), { NEWO: "3/2" }))),
      "SUBJECT TO COURT APPROVAL",
    ),
    {
      terms: { type: "share-merger", offeredShares: "3", heldShares: "2", newIsin: other().isin },
      conditional: true,
      condition: "SUBJECT TO COURT APPROVAL",
    },
  ],
];

const exchange = (code, ...moves) => event(code, option("SECU", gives(SHARE), ...moves));

const STOPPED: [string, Event, RegExp][] = [
  [
    "warrants by their class",
    bonus(gets(other("ACME 2029", "RWSNCA"), ONE_FOR_FOUR)),
    /receive warrants \(ACME 2029/,
  ],
  ["preference shares by name", bonus(gets(other("ACME PREF"), ONE_FOR_FOUR)), /preference shares/],
  ["a security with no ISIN", bonus(gets({ name: "ACME BSA" }, ONE_FOR_FOUR)), /warrants/],
  [
    "another class",
    bonus(gets(other("ACME SA CLASS B", "ESVUFR"), ONE_FOR_FOUR)),
    /CLASS B.*not show to be the same/,
  ],
  ["a bare ISIN", bonus(gets(other(), ONE_FOR_FOUR)), /FR0000133308.*not show to be the same/],
  [
    "two credits of the share",
    bonus(gets(SHARE, ONE_FOR_FOUR), gets(SHARE, ONE_FOR_FOUR)),
    /two movements/,
  ],
  [
    "a bonus with cash",
    bonus(gets(SHARE, ONE_FOR_FOUR), cash("EUR1")),
    /cash is paid.*EUR 1 a share/,
  ],
  [
    "a bonus with cash of no rate",
    bonus(gets(SHARE, ONE_FOR_FOUR), {}),
    /cash is paid.*movement on line/,
  ],
  ["a bonus at a price", bonus(gets(SHARE, { ...ONE_FOR_FOUR, PRPP: "EUR2" })), /holders pay cash/],
  ["rights to a bond", rights(gets(other("ACME 2032", "DCFUFR"), BUYS)), /bonds/],
  ["rights to units", rights(gets(other("ACME UNITS"), BUYS)), /units/],
  ["a warrant with no ratio", rights(gets(SHARE, BUYS), gets(other("ACME WTS"), {})), /warrants/],
  [
    "securities on top of those subscribed",
    rights(gets(SHARE, { ...BUYS, ADSR: "1/2" })),
    /come with the new shares/,
  ],
  [
    "a second offer",
    rightsAnd(option("EXER", gets(SHARE, { ...BUYS, PRPP: "EUR10" }))),
    /both as EUR 12 and as EUR 10/,
  ],
  [
    "shares that rank later",
    rights(gets(SHARE, BUYS, { ranks: "2028-01-01" })),
    /only from 2028-01-01/,
  ],
  [
    "a split into two securities",
    exchange("SPLF", gets(SHARE, { NEWO: "2/1" }), gets(other("ACME REDEMPTION"), { NEWO: "2/1" })),
    /several securities.*redeemable/,
  ],
  [
    "a merger for notes",
    exchange("MRGR", gets(other("BIDCO LOAN NOTES"), { NEWO: "1/1" })),
    /bonds/,
  ],
  [
    "a merger with cash to be fixed",
    exchange("MRGR", gets(other(), { NEWO: "1/2" }), cash("UKWN")),
    /cash per share/,
  ],
  [
    "two movements that may be one",
    dividend(cash("EUR0.4"), cash("EUR0.4")),
    /two equal cash movements/,
  ],
  [
    "an instalment with no rate",
    dividend(cash("EUR0.4"), cash("UKWN", LATER)),
    /several cash movements/,
  ],
  ["parts in two currencies", dividend(cash("EUR0.4"), cash("USD0.4")), /different currencies/],
  [
    "a net rate alone",
    dividend({ rates: { NETT: "EUR0.75", TAXR: "25" } }),
    /only the net one, EUR 0.75/,
  ],
  [
    "a net rate above the gross",
    dividend(cash("EUR0.75", {}, { NETT: "EUR1" })),
    /above the gross/,
  ],
  [
    "a rate that we do not know",
    dividend(cash("EUR1", {}, { INCE: "EUR0.1" })),
    /rate .*0[.,]1 on line \d+ is not understood/,
  ],
  [
    "options that pay differently",
    choice(special(option("CASH", cash("EUR1")), option("CASH", cash("EUR1.1")))),
    /both as EUR 1 and as EUR 1.1/,
  ],
  [
    "a consolidation to be fixed",
    dividend(gives(SHARE), gets(SHARE, { NEWO: "UKWN" }), cash("EUR1")),
    /number of new shares/,
  ],
  [
    "a dividend with warrants",
    dividend(gets(other("ACME WARRANTS"), { ADEX: "1/1" }), cash("EUR1")),
    /warrants/,
  ],
  [
    "shares that are redeemed",
    event("CAPD", option("CASH", gives(SHARE), cash("EUR9"))),
    /give up shares/,
  ],
  [
    "a voluntary reduction",
    { ...event("DECR", option("CASH", cash("EUR9"))), participation: "VOLU" },
    /voluntary/,
  ],
  [
    "an ordinary dividend with shares",
    ordinary(option("CASE", gets(SHARE, ONE_FOR_FOUR), cash("EUR1"))),
    /also changes the number/,
  ],
  ["a mandatory buy-back", event("BIDS", option("CASH", cash("EUR9"))), /receive EUR 9 a share/],
  ["an event that has lapsed", { ...dividend(cash("EUR1")), stage: "LAPS" }, /lapsed/],
  [
    "a warrant in the narrative",
    saying(rights(gets(SHARE, BUYS)), "EACH NEW SHARE CARRIES ONE WARRANT"),
    /another security/,
  ],
  [
    "a dividend missed",
    saying(rights(gets(SHARE, BUYS)), "NEW SHARES DO NOT RANK FOR THE 2026 DIVIDEND"),
    /miss a dividend/,
  ],
  [
    "an ordinary part",
    saying(dividend(cash("EUR1")), "THE RATE INCLUDES THE FINAL DIVIDEND"),
    /include an ordinary/,
  ],
  [
    "a special part",
    saying(ordinary(option("CASH", cash("EUR1"))), "OF WHICH EUR 0,40 IS EXCEPTIONAL"),
    /include a special/,
  ],
  ["another amount", saying(dividend(cash("EUR1")), "NOW EUR 1,30 PER SHARE"), /no field has/],
];

const rhdi = (more = {}) => ({
  ...event("RHDI", option("SECU", gets(RIGHT, { ADEX: "2/1" }))),
  ...more,
});
const exri = (...moves) =>
  choice({
    ...event("EXRI", option("EXER", gives(RIGHT), ...moves), option("LAPS")),
    underlying: RIGHT,
    exDate: null,
  });
const PER_RIGHT = { NEWO: "1/5", PRPP: "EUR12" };

const PAIRS: [string, Event, Event, object | RegExp][] = [
  ["as they mostly come", rhdi(), exri(gets(SHARE, PER_RIGHT)), RIGHTS],
  [
    "with the ex-date in both",
    rhdi(),
    { ...exri(gets(SHARE, PER_RIGHT)), exDate: "2027-06-15" },
    RIGHTS,
  ],
  ["with a temporary ISIN", rhdi(), exri(gets(other("ACME NEW"), PER_RIGHT)), RIGHTS],
  [
    "with the exercise on the share",
    rhdi(),
    { ...exri(gets(SHARE, PER_RIGHT)), underlying: SHARE },
    RIGHTS,
  ],
  [
    "for free shares",
    rhdi({ following: "BONU" }),
    { ...exri(gets(SHARE, { NEWO: "1/5" })), event: "BONU" },
    { terms: { type: "bonus-issue", newShares: "2", heldShares: "5" } },
  ],
  ["without a price", rhdi(), exri(gets(SHARE, { NEWO: "1/5" })), /no subscription price/],
  [
    "without an ex-date",
    rhdi({ exDate: null }),
    exri(gets(SHARE, PER_RIGHT)),
    /ex-date is not known/,
  ],
  ["for a bond", rhdi(), exri(gets(other("ACME 3 PCT 2032"), PER_RIGHT)), /rights buy bonds/],
  [
    "for another company",
    rhdi(),
    exri(gets(other("SUBCO SA"), PER_RIGHT)),
    /another security.*SUBCO/,
  ],
  [
    "with warrants",
    rhdi(),
    exri(gets(SHARE, PER_RIGHT), gets(other("ACME WTS"), { NEWO: "1/5" })),
    /warrants/,
  ],
];

describe.each([mt564, seev031].map((write) => [write.name, write] as const))(
  "as %s",
  (_name, write) => {
    it.each(COMPUTED)("%s: the terms are read", async (_what, given, expected) => {
      const { data } = await read(write(given));
      expect(data).toEqual(expect.objectContaining(expected));
      expect("conditional" in data).toBe("conditional" in expected);
    });

    it.each(STOPPED)("%s: the reading stops", async (_what, given, cause) => {
      expect((await read(write(given))).data).toMatchObject({
        reason: expect.stringMatching(/incomplete|other-method/),
        detail: expect.stringMatching(cause),
      });
    });

    it.each(PAIRS)("a distribution and an exercise, %s", async (_what, first, second, expected) => {
      const readings = await Promise.all([read(write(second)), read(write(first))]);
      const joined = () => soleAnnouncement(readings).announcement;
      if (expected instanceof RegExp) expect(joined).toThrow(expected);
      else
        expect(joined()).toMatchObject({
          ...expected,
          isin: SHARE.isin,
          effectiveDate: "2027-06-15",
        });
    });

    it("a new name alone needs no adjustment", async () => {
      const { data } = await read(write({ ...event("CHAN"), change: "NAME" }));
      expect(data).toHaveProperty("reason", "no-adjustment");
    });
  },
);

it.skipIf(lacksShared() || lacksProgram("xmllint", "libxml2-utils"))(
  "every seev.031 above is valid by the schema",
  () => {
    const folder = scratchFolder();
    const events = [...COMPUTED, ...STOPPED, ...PAIRS].map(([, given]) => given);
    const files = [...events, ...PAIRS.map(([, , second]) => second)].map((given, index) => {
      writeFileSync(join(folder, `${index}.xml`), seev031(given));
      return join(folder, `${index}.xml`);
    });
    const schema = shared("iso/seev.031.001.16.xsd");
    const { status, stderr } = spawnSync(
      "xmllint",
      ["--nonet", "--noout", "--quiet", "--schema", schema, ...files],
      { encoding: "utf8" },
    );
    expect(status, stderr).toBe(0);
  },
);
