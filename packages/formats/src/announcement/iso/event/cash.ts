import { BUILT_IN_MARKETS, Exact } from "@exdate/domain";
import type { Currency } from "@exdate/schemas";
import {
  describeFigure,
  describeMoney,
  isSameMoney,
  NoTerms,
  soleMoney,
  withRole,
} from "./figures.ts";
import type { CashMovement, ExchangeRate, Figure, Message, Money } from "./message.ts";
import { figuresOf, type Proceeds } from "./proceeds.ts";

type Flow = "gross" | "price";

const NAMES = { gross: "the amount per share", price: "the subscription price" } as const;

/** What holders receive or pay for each share, with a warning if that took a sum or a choice. */
export interface PerShare extends Money {
  readonly warning?: string | undefined;
}

/**
 * The options must agree in each currency. Where holders may choose one, that of the share's market
 * spares an exchange rate, and otherwise the default option has the declared one.
 */
export function perShare(
  flow: Flow,
  all: readonly Proceeds[],
  message: Message,
): PerShare | undefined {
  const inOrder = all.toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault));
  const amounts: PerShare[] = inOrder.flatMap((proceeds) => perShareUnder(flow, proceeds));
  const home = homeCurrencyOf(message);
  const firm = amounts.filter(
    ({ isIndicative, amount }) => !isIndicative && !new Exact(amount).isZero(),
  );
  const { currency } = firm.find((money) => money.currency === home) ?? amounts[0] ?? {};
  const chosen = amounts.filter((money) => money.currency === currency);
  soleMoney(NAMES[flow], chosen);
  return chosen[0];
}

export function homeCurrencyOf({ underlying }: Message): Currency {
  const [home] = underlying.markets.flatMap((mic) => BUILT_IN_MARKETS.calendars.get(mic) ?? []);
  // A London share is quoted in pence, and its dividends are paid in pounds.
  const currency = home?.currency.replace("GBX", "GBP");
  return currency ?? (underlying.isin?.startsWith("NO") ? "NOK" : "EUR");
}

/** One option's amount, in each currency and each place in which it is stated. */
function perShareUnder(flow: Flow, proceeds: Proceeds): PerShare[] {
  const rated = proceeds.cash.filter(({ figures }) => amountsIn(flow, figures).length > 0);
  const silent = proceeds.cash.find(
    (movement) =>
      movement.isCredit === (flow === "gross") &&
      !rated.includes(movement) &&
      !isBesideTheTerms(movement, proceeds),
  );
  if (silent && rated.length > 0) {
    throw new NoTerms(
      "incomplete",
      "there are several cash movements, " +
        `and the one on line ${silent.line} does not give ${NAMES[flow]}`,
    );
  }
  const outside = proceeds.stated.flatMap((figures) => amountsIn(flow, figures));
  return [...outside, ...sumOfMovements(flow, rated)];
}

/** A rate may come in parts, such as taxable and tax free, which add up to the whole. */
function amountsIn(flow: Flow, figures: readonly Figure[]): Money[] {
  const stated = withRole(figures, flow);
  const wholes = stated.flatMap(({ money, part }) => (money && part === undefined ? money : []));
  const parts = stated.filter(({ part }) => part !== undefined);
  const currencies = new Set(parts.flatMap(({ money }) => money?.currency ?? []));
  const sums = [...currencies].map((currency) => {
    const own = parts.filter(({ money }) => money?.currency === currency);
    const repeat = own.find(
      (each, index) => own.findIndex(({ part }) => part === each.part) < index,
    );
    if (repeat)
      throw new NoTerms("incomplete", `the rate ${describeFigure(repeat)} repeats a part`);
    return sumOf(
      currency,
      own.flatMap(({ money }) => money ?? []),
    );
  });
  return [...wholes, ...sums];
}

function sumOf(currency: Currency, parts: readonly Money[]): Money {
  const [only, another] = parts;
  if (only !== undefined && another === undefined) return only;
  const amount = Exact.sum(...parts.map((part) => part.amount)).toFixed();
  return { amount, currency, isIndicative: parts.some(({ isIndicative }) => isIndicative) };
}

/** Instalments, or income of several types, add up. Two that nothing tells apart may be one. */
function sumOfMovements(flow: Flow, movements: readonly CashMovement[]): PerShare[] {
  const [first, second] = movements;
  if (first === undefined || second === undefined) return amountsIn(flow, first?.figures ?? []);
  const amountOf = (movement: CashMovement, currency: Currency): Money | undefined =>
    soleMoney(
      NAMES[flow],
      amountsIn(flow, movement.figures).filter((each) => each.currency === currency),
    );
  const lines = movements.map(({ line }) => line).join(" and ");
  const currencies = [...new Set(amountsIn(flow, first.figures).map(({ currency }) => currency))];
  const sums = currencies.flatMap((currency) => {
    const parts = movements.flatMap((movement) => amountOf(movement, currency) ?? []);
    if (parts.length < movements.length) return [];
    const marks = movements.map(({ paidOn, incomeType, figures }, index) =>
      [
        new Exact(parts[index]?.amount ?? 0),
        paidOn,
        incomeType,
        withRole(figures, flow)[0]?.part,
      ].join(),
    );
    if (new Set(marks).size < marks.length) {
      throw new NoTerms(
        "incomplete",
        `two equal cash movements, among those on lines ${lines}, ` +
          "are for one day; they may add up, or one may repeat the other",
      );
    }
    const warning =
      `${NAMES[flow]} is the sum of ${parts.length} cash ` +
      `movements: ${parts.map(describeMoney).join(" and ")}`;
    return [{ ...sumOf(currency, parts), warning }];
  });
  if (sums.length > 0) return sums;
  throw new NoTerms(
    "incomplete",
    `several cash movements, on lines ${lines}, ` +
      "are in different currencies; they may add up, or be one payment",
  );
}

/** Cash for fractions, a tax or a fee. Its figures show that it is not a payment for each share. */
function isBesideTheTerms({ figures, isCredit }: CashMovement, proceeds: Proceeds): boolean {
  if (withRole(figures, "gross", "price", "net").length > 0) return false;
  if (withRole(figures, "fractions").length > 0) return true;
  if (isCredit && proceeds.paysFractionsInCash && proceeds.receipts.length > 0) return true;
  const isCharged = withRole(figures, "charge").length > 0;
  return isCharged && (!isCredit || withRole(figures, "account").length === 0);
}

/** Some senders write zero for an amount that does not apply. */
function isNil({ money }: Figure): boolean {
  return money !== undefined && new Exact(money.amount).isZero();
}

/** How an option shows that cash flows one way, in words, if it does. */
export function signOfCash(flow: Flow, proceeds: Proceeds): string | undefined {
  const isOurWay = ({ isCredit }: CashMovement): boolean => isCredit === (flow === "gross");
  const rates = withRole(
    figuresOf(proceeds),
    ...(flow === "gross" ? ([flow, "net"] as const) : [flow]),
  );
  const rate = rates.find((figure) => !isNil(figure));
  if (rate) return rate.money ? `${describeMoney(rate.money)} a share` : describeFigure(rate);
  const movement = proceeds.cash.find(
    (each) =>
      isOurWay(each) &&
      !isBesideTheTerms(each, proceeds) &&
      !withRole(each.figures, "gross", "price", "net").some(isNil),
  );
  return movement && `the cash movement on line ${movement.line}`;
}

/** Stops at cash that the event's formula has no place for. */
export function checkNoCash(flow: Flow, all: readonly Proceeds[], event: string): void {
  const sign = all.map((proceeds) => signOfCash(flow, proceeds)).find(Boolean);
  if (sign === undefined) return;
  const way = flow === "gross" ? "cash is paid" : "holders pay cash";
  throw new NoTerms("other-method", `${way} together with the ${event} (${sign})`);
}

/**
 * The share falls by the gross amount, so a net one is never used, but it can expose a wrong one.
 */
export function checkNet(gross: Money | undefined, all: readonly Proceeds[]): void {
  const nets = withRole(all.flatMap(figuresOf), "net").flatMap((net) =>
    isNil(net) ? [] : (net.money ?? []),
  );
  if (gross === undefined && nets[0] !== undefined) {
    throw new NoTerms(
      "incomplete",
      `the gross amount per share is not given, only the net one, ${describeMoney(nets[0])}`,
    );
  }
  const above = nets.find(
    (net) =>
      net.currency === gross?.currency &&
      !isSameMoney(net, gross) &&
      new Exact(net.amount).gt(gross.amount),
  );
  if (above === undefined || gross === undefined) return;
  throw new NoTerms(
    "incomplete",
    `the net amount, ${describeMoney(above)}, is above the gross one, ${describeMoney(gross)}`,
  );
}

/** The rates that convert this currency. The issuer's own comes before a custodian's. */
export function exchangeRatesFor(currency: Currency, all: readonly Proceeds[]): ExchangeRate[] {
  const [issuers = [], others = []] = (["issuersExchangeRate", "exchangeRate"] as const).map(
    (role) =>
      withRole(all.flatMap(figuresOf), role)
        .flatMap(({ exchangeRate }) => exchangeRate ?? [])
        .filter(({ from, to }) => from !== to && [from, to].includes(currency)),
  );
  const pairOf = ({ from, to }: ExchangeRate): string => [from, to].sort().join();
  const rates = [
    ...issuers,
    ...others.filter((rate) => !issuers.map(pairOf).includes(pairOf(rate))),
  ];
  return [...new Map(rates.map((rate) => [JSON.stringify(rate), rate])).values()];
}
