import { Exact } from "@exdate/domain";
import type { Amount } from "@exdate/schemas";
import { figuresOf, type Piece } from "../grammar/phrase.ts";
import type { Sentence } from "../grammar/sentences.ts";
import { isSame } from "../text/figures.ts";
import type { Account, Cash, ShareRatio } from "./account.ts";
import { SHAPES } from "./shapes.ts";
import { isProportional } from "./share-ratio.ts";
import type { CashField, Statement } from "./statement.ts";

/** These amounts are known not to be a term, though a term may be worked out from some of them. */
const NO_TERM = /^(?:NET|NOMINAL|FORMER|MARKET_PRICE|ROUNDING|RATE|OTHER_CLASS)$/;
const MOST_FIGURES = 6;

/**
 * The statements that the details may mean, where some of their sentences are in doubt: what was
 * read comes first. A term from a sentence that is understood never varies, and every figure comes
 * from the details or follows from theirs. So a formula can choose among these, and add nothing.
 */
export function* statementsInReach(
  read: Statement,
  account: Account,
  doubtful: ReadonlySet<Sentence>,
  printed: readonly Amount[],
): Generator<Statement> {
  const { needs, mayHave } = SHAPES[read.type];
  const isPrinted = ({ value }: Cash): boolean =>
    [...printed, Exact.sum(0, ...new Set(printed)).toFixed()].some((each) => isSame(each, value));
  const choices = (field: CashField | undefined, isOptional: boolean): (Cash | undefined)[] => {
    const stated = field && read.cash[field];
    if (!field || (stated && !doubtful.has(stated.fact.sentence))) return [stated];
    // An optional amount is always a dividend.
    const ofDividends = [...doubtful].filter(({ words }) =>
      words.some(({ key }) => /^dividends?$/.test(key)),
    );
    const open = isOptional ? ofDividends : stated ? [...doubtful] : account.sentences;
    const others = amountsIn(open, read, field).filter(isPrinted).slice(0, MOST_FIGURES);
    return [...(stated ? [stated] : []), ...(isOptional ? [undefined] : []), ...others];
  };
  const seconds = choices(mayHave, true);
  const ratios = ratiosIn(read, account, doubtful);
  for (const first of choices(needs?.[0], false)) {
    for (const second of seconds) {
      const cash = { ...(needs && { [needs[0]]: first }), ...(mayHave && { [mayHave]: second }) };
      for (const ratio of ratios) yield { ...read, cash, ratio };
    }
  }
}

function amountsIn(sentences: readonly Sentence[], read: Statement, field: CashField): Cash[] {
  const stated = sentences.flatMap((sentence) =>
    sentence.pieces.flatMap((piece) =>
      figuresOf(piece)
        .filter(({ unit, value }) => unit === "money" || (unit === "none" && value.includes(".")))
        .map(({ value, currency }) => ({ value, currency, fact: { ...piece, sentence } })),
    ),
  );
  const amounts = stated.filter(({ fact }) => fact.key !== "FORMER").slice(0, MOST_FIGURES);
  const taken = Object.entries(read.cash).flatMap(([name, cash]) => (name !== field && cash) || []);
  const isFree = ({ fact }: Cash): boolean =>
    !NO_TERM.test(fact.key) &&
    !taken.some((cash) => cash.fact.sentence === fact.sentence && cash.fact.at === fact.at);
  const counts = [
    "2",
    ...figuresWith(
      "none",
      sentences.flatMap(({ pieces }) => pieces),
    ),
  ];
  const percents = figuresWith(
    "percent",
    sentences.flatMap(({ pieces }) => pieces),
  );
  const derived = amounts.flatMap((cash) => {
    const amount = new Exact(cash.value);
    const others = amounts.filter((other) => other !== cash);
    return [
      // A special dividend that swallows the ordinary one is a formula's mistake.
      ...(read.cash.ordinary ? [] : others.map(({ value }) => amount.plus(value))),
      ...others.map(({ value }) => amount.minus(value)),
      ...counts.map((count) => amount.div(count)),
      ...(read.ratio ? [amount.times(read.ratio.received).div(read.ratio.held)] : []),
      ...percents.map((rate) => amount.times(100).div(new Exact(100).minus(rate))),
    ]
      .filter((value) => value.isFinite() && value.gt(0))
      .map((value) => ({ ...cash, value: value.toFixed(Math.max(2, value.decimalPlaces())) }));
  });
  return [...amounts.filter(isFree), ...derived];
}

function ratiosIn(
  read: Statement,
  account: Account,
  doubtful: ReadonlySet<Sentence>,
): (ShareRatio | undefined)[] {
  const { ratio } = read;
  const unread = account.left("NUMBER", "COUNT", "PERCENT", "PROPORTION");
  const isSettled =
    ratio?.fact && !unread.some(({ sentence }) => sentence === ratio.fact?.sentence);
  if (isSettled || !SHAPES[read.type].ratio) return [ratio];
  const pieces = [...doubtful].flatMap((sentence) => sentence.pieces);
  const counts = [...new Set([...figuresWith("none", pieces), "1"])];
  const pairs = [
    ...counts.flatMap((received) => counts.map((held) => ({ received, held }))),
    ...figuresWith("percent", pieces).map((received) => ({ received, held: "100" })),
  ].filter(
    (pair) => !ratio || !isProportional(pair, { received: ratio.held, held: ratio.received }),
  );
  // The words may count the added shares where the terms count all, or the other way round.
  const recounted = pairs.flatMap(({ received, held }) =>
    read.type === "split" || read.type === "bonus-issue"
      ? {
          held,
          received: new Exact(received).plus(read.type === "split" ? held : `-${held}`).toFixed(),
        }
      : [],
  );
  return [ratio, ...pairs, ...recounted];
}

function figuresWith(unit: "none" | "percent", pieces: readonly Piece[]): Amount[] {
  const figures = pieces.flatMap(figuresOf).filter((figure) => figure.unit === unit);
  return [...new Set(figures.map(({ value }) => value))].slice(0, MOST_FIGURES);
}
