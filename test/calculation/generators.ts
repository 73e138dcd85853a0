import { POLICIES } from "@exdate/domain";
import type { Policy, Terms } from "@exdate/schemas";
import fc from "fast-check";
import { dividendFuture, future, inputsWith, option } from "../../packages/domain/test/builders.ts";
import { halfUp } from "./oracle.ts";

export const decimal = (units: number | bigint, places: number) =>
  halfUp([BigInt(units), 10n ** BigInt(places)], places);
const amount = (min: number, max: number, places: number) =>
  fc.integer({ min, max }).map((n) => decimal(n, places));
const shares = amount(1, 40, 0);
const cash = amount(1, 9000, 3);
const maybe = (fields: fc.Arbitrary<object>) => fc.oneof(fc.constant({}), fields);
const foreign = maybe(
  fc.record({ currency: fc.constant("USD"), exchangeRate: amount(5000, 15_000, 4) }),
);
const consolidation = maybe(fc.record({ oldShares: shares, newShares: shares }));
const termsOf = (type: Terms["type"], ...parts: fc.Arbitrary<object>[]) =>
  fc.tuple(...parts).map((fields): Terms => Object.assign({ type }, ...fields));

const anyTerms = fc.oneof(
  termsOf(
    "rights-issue",
    fc.record({ newShares: shares, heldShares: shares, subscriptionPrice: amount(0, 6000, 2) }),
    maybe(fc.record({ dividendDisadvantage: cash })),
    foreign,
  ),
  termsOf(
    "special-dividend",
    fc.record({ special: cash }),
    maybe(fc.record({ ordinary: cash })),
    consolidation,
    foreign,
  ),
  termsOf("capital-return", fc.record({ cash }), consolidation, foreign),
  termsOf("demerger", fc.record({ demergedValue: cash }), foreign),
  termsOf("bonus-issue", fc.record({ newShares: shares, heldShares: shares })),
  termsOf("split", fc.record({ oldShares: shares, newShares: shares })),
  termsOf("share-merger", fc.record({ offeredShares: amount(10, 400, 2), heldShares: shares })),
);

const places = fc.integer({ min: 0, max: 12 });
const ownPolicy = fc.record({
  name: fc.constant("own"),
  ratio: fc.integer({ min: 2, max: 12 }),
  optionLot: places,
  futureLot: places,
  strike: places,
  futurePrice: places,
  dividendFuturePrice: places,
  equalisation: fc.option(places),
});
const anyPolicy: fc.Arbitrary<Policy> = fc.oneof(
  fc.constantFrom(...Object.values(POLICIES).filter(({ method }) => method === undefined)),
  ownPolicy,
);

const lotSize = fc.oneof(fc.constantFrom("100", "105", "1000"), amount(500_000, 2_000_000, 4));
const anySeries = fc.oneof(
  fc
    .tuple(
      amount(50, 9000, 2),
      fc.record({ lotSize, settlementPrice: amount(0, 2000, 2) }, { noNullPrototype: true }),
    )
    .map(([strike, rest]) => option(strike, rest)),
  fc.tuple(amount(0, 900_000, 4), lotSize).map(([price, lot]) => future(price, { lotSize: lot })),
  amount(0, 3000, 3).map((price) => dividendFuture(price)),
);
export const anyInputs = fc
  .record({
    terms: anyTerms,
    policy: anyPolicy,
    cumPrice: amount(500, 9000, 2),
    series: fc.array(anySeries, { minLength: 1, maxLength: 12 }),
  })
  .map(({ series, ...rest }) =>
    inputsWith({ ...rest, series: series.map((s, n) => ({ ...s, seriesId: `S${n}` })) }),
  );
