import { Terms } from "@exdate/schemas";
import fc from "fast-check";
import { isinOf } from "../cluster/market.ts";

// Made-up announcements of every kind, with every optional field present in some of them.

const maybe = (fields) => fc.oneof(fc.constant({}), fc.record(fields));
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const amount = fc.integer({ min: 1, max: 999_999 }).map((units) => (units / 1000).toFixed(3));
const shares = fc.integer({ min: 1, max: 1200 }).map(String);
const otherIsin = fc.integer({ min: 1, max: 99 }).map(isinOf);
const name = fc.constantFrom(
  "Société Générale",
  "Options: Futures & <Sons> Ltd",
  'Łódź "Orders" S.A.',
  "株式会社 Example",
  "A company whose name is so long that it runs over more than one line of any page or terminal plc",
);

const foreign = maybe({ currency: fc.constant("CHF"), exchangeRate: amount });
const consolidation = maybe({ oldShares: shares, newShares: shares });
const newIsin = maybe({ newIsin: otherIsin });
const component = merged(
  fc.record({ isin: otherIsin, shares: amount }),
  maybe({ name }),
  maybe({ symbol: fc.constant("BRK.B") }),
);

const FIELDS_OF_TERMS = {
  "rights-issue": [
    fc.record({ newShares: shares, heldShares: shares, subscriptionPrice: amount }),
    maybe({ dividendDisadvantage: amount }),
    foreign,
  ],
  "special-dividend": [
    fc.record({ special: amount }),
    ...[maybe({ ordinary: amount }), consolidation, newIsin, foreign],
  ],
  "bonus-issue": [fc.record({ newShares: shares, heldShares: shares })],
  split: [fc.record({ oldShares: shares, newShares: shares }), newIsin],
  "capital-return": [fc.record({ cash: amount }), consolidation, newIsin, foreign],
  "share-merger": [fc.record({ offeredShares: amount, heldShares: shares }), newIsin],
  demerger: [fc.record({ demergedValue: amount }), foreign],
  "mixed-offer": [
    fc.record({ offeredShares: amount, heldShares: shares, cash: amount, newIsin: otherIsin }),
    ...[maybe({ bidderPrice: amount }), foreign],
  ],
  package: [
    fc.record({
      components: fc.uniqueArray(component, {
        minLength: 1,
        maxLength: 3,
        selector: (c) => c.isin,
      }),
    }),
    ...[maybe({ cash: amount }), maybe({ packageIsin: otherIsin }), foreign],
  ],
  "component-removal": [fc.record({ removedIsin: otherIsin })],
  "cash-takeover": [fc.record({ offerPrice: amount }), foreign],
  "isin-change": [fc.record({ newIsin: otherIsin })],
};

export const KINDS = Terms.options.map(({ shape }) => shape.type.value);

export function announcementsOf(type: string) {
  return merged(
    fc.record({
      notice: fc.constantFrom("CA270301DE", "CA/2027/035/P", "Circular 12"),
      market: fc.constantFrom("XPAR", "XAMS", "XEUR"),
      company: name,
      isin: fc.constant(isinOf(0)),
      currency: fc.constant("EUR"),
      effectiveDate: fc.constantFrom("2027-03-09", "2027-06-21", "2027-11-02"),
      terms: merged(fc.constant({ type }), ...FIELDS_OF_TERMS[type]),
      contracts: merged(
        fc.constant({ option: ["XX1", "1XO"] }),
        maybe({ future: fc.constant(["XX6"]), "dividend-future": fc.constant(["XX8"]) }),
      ),
    }),
    maybe({ issueDate: fc.constant("2027-03-01"), replaces: fc.constant("CA270201DE") }),
    maybe({ mentions: fc.constant(["CA270105DE", "CA270106DE"]) }),
    maybe({ conditional: fc.constant(true), condition: fc.constant("if 2/3 of the votes agree") }),
    maybe({ homeMarket: fc.constant("XETR") }),
    maybe({ cancelOrdersIn: fc.constant(["XX1"]) }),
    maybe({ dividendFutureMaturities: fc.constant(["2027-12", "2028-12"]) }),
    maybe({ oClass: fc.constant({ XX1: "XXO" }) }),
    maybe({
      blockTrades: fc.constantFrom(
        { contracts: ["XX1"], until: "order-book-close" },
        { contracts: ["XX1", "1XO"], until: "18:30", timeZone: "CET" },
      ),
    }),
  );
}
