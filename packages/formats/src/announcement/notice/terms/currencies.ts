import type { Amount, Currency } from "@exdate/schemas";
import { figuresOf, type Piece, within } from "../grammar/phrase.ts";
import type { Sentence } from "../grammar/sentences.ts";
import { isSame } from "../text/figures.ts";
import { refuse } from "../text/passage.ts";
import { type Account, quoted } from "./account.ts";

/** One unit of `from` is worth `value` of `to`. */
export interface ExchangeRate {
  readonly from?: Currency;
  readonly to?: Currency;
  readonly value: Amount;
}

function currencyIn(piece: Piece): Currency | undefined {
  const found = within(piece).findLast(({ key }) => key === "CURRENCY" || key === "pence");
  return found?.key === "pence" ? "GBX" : found?.currency;
}

function piecesIn(sentences: readonly Sentence[], wanted: string): [Piece, Sentence][] {
  return sentences.flatMap((sentence) =>
    sentence.pieces
      .filter(({ key }) => key === wanted)
      .map((piece): [Piece, Sentence] => [piece, sentence]),
  );
}

/** The currency that a notice says the share is quoted in. */
export function quotedCurrencyIn(sentences: readonly Sentence[]): Currency | undefined {
  const said = piecesIn(sentences, "QUOTED_IN");
  const [first, second] = new Set(said.map(([piece]) => currencyIn(piece)));
  if (second)
    refuse(`the share is said to be quoted in both ${first} and ${second}`, said.at(-1)?.[1].line);
  return first;
}

/** "USD 1 = EUR 0.92", or "EUR 0.92 per USD". */
export function exchangeRateIn(sentences: readonly Sentence[]): ExchangeRate | undefined {
  const rates = piecesIn(sentences, "RATE").map(([piece, { line }]) => {
    const [first, second] = figuresOf(piece);
    const [unit, worth] =
      second && isSame(first?.value ?? "0", "1") ? [first, second] : [second, first];
    return {
      from: unit?.currency ?? currencyIn(piece),
      to: worth?.currency,
      value: worth?.value ?? "0",
      line,
    };
  });
  const [rate] = rates;
  const other = rates.find(
    ({ from, value }) => from === rate?.from && !isSame(value, rate?.value ?? "0"),
  );
  if (other)
    refuse(`the exchange rate is given as both ${rate?.value} and ${other.value}`, other.line);
  return rate;
}

/** The currency that is named apart from the amounts, as in "1.10 per share, paid in dollars". */
export function currencyNamedApart(
  account: Account,
  known: readonly Currency[],
): Currency | undefined {
  account.take("QUOTED_IN", "RATE");
  const [first, ...others] = account.take("PAID_IN");
  const currency = first && currencyIn(first);
  for (const fact of [...others, ...account.take("CURRENCY")]) {
    const named = currencyIn(fact) ?? "";
    if (named !== currency && !known.includes(named))
      account.stop(fact, `cannot tell which amounts are in ${named}, from ${quoted(fact)}`);
  }
  return currency;
}
