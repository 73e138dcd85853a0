import { Exact } from "@exdate/domain";
import type { Advice } from "@exdate/schemas";
import {
  type Message,
  type Money,
  mergeProceeds,
  type Option,
  type Proceeds,
  type Ratio,
} from "./message.ts";

/** Why a message gives no terms. Thrown where that is found, and turned into an advice. */
export class NoTerms extends Error {
  readonly reason: Advice["reason"];
  constructor(reason: Advice["reason"], detail: string) {
    super(detail);
    this.reason = reason;
  }
}

/**
 * Options by which a holder declines, sells, or asks for more than is due. They do not state the
 * event's terms.
 */
const SIDE_OPTIONS = [
  "LAPS",
  "NOAC",
  "SLLE",
  "BUYA",
  "OVER",
  "ABST",
  "CONN",
  "CONY",
  "NOQU",
  "QINV",
];

export function mainOptions({ options }: Message): Option[] {
  return options.filter(({ type, isCancelled }) => !isCancelled && !SIDE_OPTIONS.includes(type));
}

export function allProceeds(message: Message): Proceeds {
  return mergeProceeds([message.common, ...mainOptions(message)]);
}

/** A figure may be stated in several places, which must agree. */
function sole<Figure>(
  what: string,
  figures: readonly Figure[],
  agree: (a: Figure, b: Figure) => boolean,
  describe: (figure: Figure) => string,
): Figure | undefined {
  const [first] = figures;
  const rival = first && figures.find((figure) => !agree(first, figure));
  if (rival)
    throw new NoTerms(
      "incomplete",
      `${what} is given both as ${describe(first)} and as ${describe(rival)}`,
    );
  return first;
}

export function soleRatio<Of extends Ratio>(what: string, ratios: readonly Of[]): Of | undefined {
  return sole(
    what,
    ratios,
    (a, b) => new Exact(a.received).times(b.held).eq(new Exact(b.received).times(a.held)),
    describeRatio,
  );
}

export function soleMoney(what: string, amounts: readonly Money[]): Money | undefined {
  const money = sole(
    what,
    amounts,
    (a, b) => a.currency === b.currency && new Exact(a.amount).eq(b.amount),
    describeMoney,
  );
  if (money && amounts.some(({ isIndicative }) => isIndicative)) {
    throw new NoTerms("incomplete", `${what} of ${describeMoney(money)} is only indicative`);
  }
  return money;
}

/** Where a holder may choose the currency, the default option has the declared one. */
export function cashPerShare(message: Message): Money | undefined {
  const paying = mainOptions(message).filter(({ cash }) => cash.length > 0);
  const defaults = paying.filter(({ isDefault }) => isDefault);
  const { cash } = mergeProceeds([message.common, ...(defaults.length > 0 ? defaults : paying)]);
  return soleMoney("the amount per share", cash);
}

export function given<Figure>(figure: Figure | undefined, what: string): Figure {
  if (figure === undefined) throw new NoTerms("incomplete", `${what} is not given`);
  return figure;
}

/** Shares held afterwards for those held before. ADEX 1/1 and NEWO 2/1 say the same. */
export function holdingAfter({
  additional,
  newForOld,
}: Proceeds): Proceeds["newForOld"][number] | undefined {
  const inAll = additional.map((ratio) => ({
    ...ratio,
    received: new Exact(ratio.received).plus(ratio.held).toFixed(),
  }));
  return soleRatio("the holding after the event", [...newForOld, ...inAll]);
}

export function describeRatio({ received, held }: Ratio): string {
  return `${received} for ${held}`;
}

export function describeMoney({ currency, amount }: Money): string {
  return `${currency} ${amount}`;
}
