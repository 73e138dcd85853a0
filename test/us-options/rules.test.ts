import { POLICIES, policyFor, positionsUnder, verifyFinalNotice } from "@exdate/domain";
import { describe, expect, it } from "vitest";
import { ABC, call, dividend, isinFor, memo, noticeOf, shares, split, XYZ } from "./events.ts";

const KID = isinFor("KID");
const CASH = { type: "cash-takeover", offerPrice: "13.105" };
const MERGER = { type: "share-merger", offeredShares: "2", heldShares: "3", newIsin: XYZ };
const ROOTS = { contracts: { option: ["ABC", "ABC1"] } };
const adjusted = (changes: object) => call("50", { contract: "ABC1", ...changes });
const after = (terms, changes = {}, series = [call("50")]) =>
  noticeOf(memo(terms, changes), series).series.map((one) => one.after);

it.each([
  [
    "a bonus share for each held",
    { type: "bonus-issue", newShares: "1", heldShares: "1" },
    {},
    { contract: "ABC", strike: "25.00", contractsFactor: "2", lotSize: "100" },
  ],
  [
    "3 for 2",
    split(3, 2),
    {},
    { contract: "ABC1", strike: "33.33", lotSize: "150", deliverable: [shares("150")] },
  ],
  ["a half cent, which goes up", dividend("0.135"), {}, { strike: "49.87" }],
  ["exactly 12.50 a contract", dividend("0.125"), {}, { strike: "49.88" }],
  ["less than that", dividend("0.1249"), {}, { strike: "50.00" }],
  [
    "an ordinary dividend beside it",
    { ...dividend("1"), ordinary: "0.50" },
    {},
    { strike: "49.00" },
  ],
  [
    "a capital return with a consolidation",
    { type: "capital-return", cash: "2", oldShares: "5", newShares: "4" },
    {},
    { contract: "ABC1", strike: "50.00", deliverable: [shares("80")], cash: "200.00" },
  ],
  [
    "a fraction that recurs",
    MERGER,
    { newSymbol: "XYZ.B" },
    { contract: "XYZB1", deliverable: [shares("66", XYZ)], cashInLieuOf: [shares("0.6667", XYZ)] },
  ],
  [
    "an issuer that rounds up",
    split(1, 7),
    { fractions: "rounded-up" },
    { deliverable: [shares("15")], cashInLieuOf: [] },
  ],
  [
    "an offer that is nearly all cash",
    { ...MERGER, type: "mixed-offer", offeredShares: "0.03", cash: "40" },
    { newContracts: { ABC: "XYZ4" } },
    { contract: "XYZ4", deliverable: [shares("1", XYZ)], cash: "4000.00", expiry: "2030-01-18" },
  ],
  [
    "a new ISIN and symbol",
    { type: "isin-change", newIsin: XYZ },
    { newSymbol: "XYZAB" },
    { contract: "XYZAB", deliverable: [shares("100", XYZ)] },
  ],
  [
    "less than one share",
    split(1, 250),
    {},
    { contract: "ABC1", deliverable: [], cashInLieuOf: [shares("0.4")], expiry: "2030-01-18" },
  ],
])("adjusts for %s", (_, terms, changes, expected) => {
  expect(after(terms, changes)).toMatchObject([expected]);
});

// March 2027's third Friday is the 19th. June's is a holiday, as Juneteenth falls on a Saturday.
it.each([
  ["2027-03-16", "2027-03-19"],
  ["2027-03-17", "2027-04-16"],
  ["2027-06-01", "2027-06-17"],
  ["2027-12-30", "2028-01-21"],
])("brings the expiry of a cash merger of %s forward to %s", (effectiveDate, expiry) => {
  const series = [call("50", { expiry: effectiveDate }), call("50")];
  expect(after(CASH, { effectiveDate }, series)).toMatchObject([
    { expiry: effectiveDate },
    { contract: "ABC", deliverable: [], cash: "1310.50", expiry },
  ]);
});

describe("a root that was adjusted before", () => {
  const both = (terms, before, changes = {}) =>
    after(terms, { ...ROOTS, ...changes }, [call("50"), adjusted(before)]);
  const SMALL = { deliverable: [shares("20")] };
  const BASKET = { deliverable: [shares("100"), shares("10", KID)], cash: "5.00" };

  it("keeps its digit, and the standard root takes the next", () => {
    expect(both(split(1, 8), SMALL, { cashInLieuPrice: "10" })).toMatchObject([
      { contract: "ABC2", deliverable: [shares("12")], cash: "5.00" },
      { contract: "ABC1", deliverable: [shares("2")], cash: "5.00" },
    ]);
    const roots = both(MERGER, SMALL, { newSymbol: "XYZ" }).map(({ contract }) => contract);
    expect(roots).toEqual(["XYZ2", "XYZ1"]);
  });

  it("must itself reach the threshold, and loses only its own shares' dividend", () => {
    expect(both(dividend("0.60"), SMALL)).toMatchObject([{ strike: "49.40" }, { strike: "50.00" }]);
    expect(both(dividend("1.00"), SMALL)).toMatchObject([{ strike: "49.00" }, { strike: "49.80" }]);
    expect(both(dividend("0.10"), { lotSize: "150" })[1].strike).toBe("50.00");
  });

  it("is not multiplied if it delivers more than the share", () => {
    expect(both(split(2, 1), BASKET)).toMatchObject([
      { contractsFactor: "2", strike: "25.00" },
      {
        ...BASKET,
        contractsFactor: "1",
        strike: "50.00",
        deliverable: [shares("200"), shares("10", KID)],
      },
    ]);
  });

  it("keeps its name and its expiry when a second share is bought out", () => {
    const changes = { component: KID, newSymbol: "BUY", contracts: { option: ["ABC1"] } };
    expect(after(CASH, changes, [adjusted(BASKET)])).toMatchObject([
      { contract: "ABC1", deliverable: [shares("100")], cash: "136.05", expiry: "2030-01-18" },
    ]);
  });
});

it.each([
  ["give newSymbol", MERGER, {}],
  ["give terms.newIsin", { ...MERGER, newIsin: undefined }, {}],
  ['of the type "package"', { type: "demerger", demergedValue: "2" }, {}],
  ["133.33333333333333... shares", split(4, 3), {}],
  ['"dividendMethod": "cash-in-deliverable"', dividend("50"), {}],
  ["no contract has a fraction", split(1, 4), { cashInLieuPrice: "3" }],
  ["more than the cash", split(1, 8), { cashInLieuPrice: "1", feePerNewShare: "0.05" }],
  ["as acceleratedExpiry", split(1, 250), { cashInLieuPrice: "3" }],
  ["is not a trading day", CASH, { acceleratedExpiry: "2027-03-20" }],
  ["newContracts names ABD", split(1, 4), { newContracts: { ABD: "ABD1" } }],
  ["only options", split(2, 1), { contracts: { option: ["ABC"], future: ["ABCF"] } }],
  ["a package needs a component", { type: "package", components: [] }, { market: "XPAR" }],
])("stops, and says: %s", (message, terms, changes) => {
  expect(() => after(terms, changes)).toThrow(message);
});

it.each([
  ["may not deliver 100 shares", [adjusted({})]],
  ["all series of ABC must agree", [call("50"), call("55", { lotSize: "150" })]],
  [
    "still waits for the cash",
    [adjusted({ deliverable: [shares("33")], cashInLieuOf: [shares("0.3")] })],
  ],
])("stops at the series, and says: %s", (message, series) => {
  expect(() => after(split(1, 2), ROOTS, series)).toThrow(message);
});

it("multiplies each account's net position", () => {
  const { seriesId } = call("50");
  const held = [
    ["B", "-7"],
    ["A", "9"],
    ["A", "-2"],
  ].map(([account, quantity]) => ({ account, seriesId, quantity }));
  expect(positionsUnder(noticeOf(memo(split(4, 1))), held)).toMatchObject([
    { account: "A", quantity: "7", newQuantity: "28" },
    { account: "B", quantity: "-7", newQuantity: "-28" },
  ]);
});

it("takes its behaviours from the rules, whatever their name", () => {
  const policy = { ...POLICIES.occ, name: "other", wholeSplit: "lot", strike: 3 };
  expect(noticeOf(memo(split(3, 1)), [call("50")], policy).series[0].after).toMatchObject({
    contract: "ABC1",
    strike: "16.667",
    lotSize: "300",
    contractsFactor: "1",
  });
  const day = { market: "XCBO", effectiveDate: "2027-03-10" };
  expect(policyFor(day, { policy: POLICIES.euronext }).method).toBe("deliverable");
});

it("finds a deliverable that was altered", () => {
  const notice = noticeOf(memo(split(1, 4)));
  notice.series[0].after.deliverable = [shares("26", ABC)];
  expect(verifyFinalNotice(notice)).toMatchObject([{ stated: "26", computed: "25" }]);
});
