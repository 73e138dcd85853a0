import { Exact } from "@exdate/domain";
import type { Advice } from "@exdate/schemas";
import type { Figure, Money, Ratio, Role } from "./message.ts";

/** Why a message gives no terms. Thrown where that is found, and turned into an advice. */
export class NoTerms extends Error {
  readonly reason: Advice["reason"];
  constructor(reason: Advice["reason"], detail: string) {
    super(detail);
    this.reason = reason;
  }
}

export function given<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new NoTerms("incomplete", `${what} is not given`);
  return value;
}

export function withRole(figures: readonly Figure[], ...roles: Role[]): Figure[] {
  return figures.filter(({ role }) => roles.includes(role));
}

/** A figure may be stated in several places, which must agree. */
function sole<Value>(
  what: string,
  values: readonly Value[],
  agree: (a: Value, b: Value) => boolean,
  describe: (value: Value) => string,
): Value | undefined {
  const [first] = values;
  const rival = first && values.find((value) => !agree(first, value));
  if (!rival) return first;
  throw new NoTerms(
    "incomplete",
    `${what} is given both as ${describe(first)} and as ${describe(rival)}`,
  );
}

export function soleRatio(what: string, ratios: readonly Ratio[]): Ratio | undefined {
  return sole(
    what,
    ratios,
    (a, b) => new Exact(a.received).times(b.held).eq(new Exact(b.received).times(a.held)),
    describeRatio,
  );
}

export function soleMoney(what: string, amounts: readonly Money[]): Money | undefined {
  const money = sole(what, amounts, isSameMoney, describeMoney);
  if (money && amounts.some(({ isIndicative }) => isIndicative))
    throw new NoTerms("incomplete", `${what} of ${describeMoney(money)} is only indicative`);
  return money;
}

export function isSameMoney(a: Money, b: Money): boolean {
  return a.currency === b.currency && new Exact(a.amount).eq(b.amount);
}

export function isOneForOne({ received, held }: Ratio): boolean {
  return new Exact(received).eq(held);
}

export function describeRatio({ received, held }: Ratio): string {
  return `${received} for ${held}`;
}

export function describeMoney({ currency, amount }: Money): string {
  return `${currency} ${amount}`;
}

export function describeFigure({ written, line }: Figure): string {
  return `${written} on line ${line}`;
}
