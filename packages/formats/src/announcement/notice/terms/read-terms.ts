import { describeTerms } from "@exdate/domain";
import { type Currency, type Isin, Terms } from "@exdate/schemas";
import { figuresOf, matches, pattern } from "../grammar/phrase.ts";
import type { Sentence } from "../grammar/sentences.ts";
import { Account, type Cash, type TermsDoubt } from "./account.ts";
import type { Occasion } from "./action-kind.ts";
import { currencyNamedApart, type ExchangeRate } from "./currencies.ts";
import { checkFormulas, confirms, type Formula } from "./formula.ts";
import { acceptRemarks } from "./remarks.ts";
import { otherSecurityIn } from "./securities.ts";
import { statementsInReach } from "./settle.ts";
import { currenciesOf, lacksOf, type PartialTerms, type Surroundings, termsOf } from "./shapes.ts";
import { weighSideFacts } from "./side-facts.ts";
import { type Statement, statementOf } from "./statement.ts";

export interface Evidence extends Occasion {
  readonly formulas: readonly Formula[];
  readonly rate?: ExchangeRate;
  readonly newIsin?: Isin;
}

export interface TermsReading {
  /** Whole and right if there is no doubt, and nothing below is set. */
  readonly terms: PartialTerms;
  readonly doubts: readonly (TermsDoubt & { readonly field: string })[];
  /** A formula in figures gives the ratio of these terms. */
  readonly isConfirmed?: boolean;
  /** What holders get that is not the ordinary share. */
  readonly otherSecurity?: string;
  /** A term that the notice says is still to be announced. */
  readonly toFollow?: string;
  /** The amount of a notice that announces nothing but an ordinary dividend. */
  readonly ordinaryAlone?: Cash;
}

const TERM_TO_FOLLOW =
  pattern(`(?<! exchange | adjusted | adjustment) (amount | terms | price | DIVIDEND
  | DIVIDEND_OF | PRICE | exchange ratio | parity) ((?! date | day | timetable | rate) ANY){0,4}
  TO_FOLLOW (?! in the notices?)`);

/**
 * Reads the terms from the sentences that hold them. Each must be understood whole, or a printed
 * formula must confirm the terms. If neither, the doubts say which words stand in the way.
 */
export function readTerms(sentences: readonly Sentence[], evidence: Evidence): TermsReading {
  const { kind, currency, rate, newIsin } = evidence;
  const account = new Account(sentences);
  const otherSecurity = otherSecurityIn(account, kind);
  const stated = statementOf(account, evidence);
  weighSideFacts(account, stated, evidence);
  acceptRemarks(account, evidence);
  const named = Object.values(stated.cash)
    .flatMap((cash) => (cash ? figuresOf(cash.fact) : []))
    .flatMap((figure) => figure.currency ?? []);
  const namedApart = currencyNamedApart(
    account,
    named.length > 0 ? [...named, currency] : [currency],
  );
  const surroundings = { currency, rate, newIsin, namedApart };

  const lacks = lacksOf(stated, kind);
  const doubts = [...account.close(), ...mixedCurrencies(stated, surroundings)];
  const asRead = {
    terms: termsOf(stated, surroundings),
    doubts: [
      ...doubts.map((doubt) => ({ ...doubt, field: fieldOf(doubt, stated) })),
      ...lacks.map(({ field, what }) => ({
        field: `terms.${field}`,
        message: `the details do not give ${what}`,
        line: sentences[0]?.line,
      })),
    ],
  };
  if (otherSecurity) return { ...asRead, otherSecurity };
  const toFollow = termToFollow(account, lacks[0]?.what, doubts);
  if (toFollow) return { ...asRead, toFollow };
  const { ordinary, special } = stated.cash;
  if (kind.mayBeOrdinary && ordinary && !special && !stated.ratio)
    return {
      ...asRead,
      doubts: doubts.length > 0 ? asRead.doubts : [],
      ordinaryAlone: { ...ordinary, currency: ordinary.currency ?? namedApart },
    };

  const isSettled = asRead.doubts.length === 0;
  const statement = isSettled ? stated : settled(stated, account, doubts, surroundings, evidence);
  if (!statement) return asRead;
  const terms = termsOf(statement, surroundings);
  warnOfCurrency(statement, surroundings, evidence);
  const faults = faultsOf(terms, sentences[0]?.line, evidence);
  const isConfirmed =
    faults.length === 0 && confirms(evidence.formulas, Terms.parse(terms), currency);
  return { terms, doubts: faults, isConfirmed };
}

/** The one meaning of the details that the formula agrees with. */
function settled(
  stated: Statement,
  account: Account,
  doubts: readonly TermsDoubt[],
  surroundings: Surroundings,
  { formulas, currency, kind, warn }: Evidence,
): Statement | undefined {
  if (formulas.length === 0 || doubts.some(({ isFirm }) => isFirm)) return undefined;
  const doubtful = new Set(doubts.flatMap(({ sentence }) => sentence ?? []));
  const printed = formulas.flatMap(({ numbers }) => numbers);
  for (const statement of statementsInReach(stated, account, doubtful, printed)) {
    if (lacksOf(statement, kind).length > 0 || currenciesOf(statement, surroundings).length > 1)
      continue;
    const terms = Terms.safeParse(termsOf(statement, surroundings)).data;
    if (!terms || !confirms(formulas, terms, currency)) continue;
    if (
      JSON.stringify(termsOf(stated, surroundings)) !==
      JSON.stringify(termsOf(statement, surroundings))
    )
      warn(
        `the details are not clear by themselves; the formula shows that they mean ${describeTerms(terms, currency)}`,
      );
    return statement;
  }
  return undefined;
}

function faultsOf(
  partial: PartialTerms,
  line: number | undefined,
  evidence: Evidence,
): TermsReading["doubts"] {
  const { data: terms, error } = Terms.safeParse(partial);
  if (terms) {
    const fault = checkFormulas(evidence.formulas, terms, evidence);
    return fault ? [{ ...fault, field: "terms" }] : [];
  }
  return error.issues.map(({ path, message }) => ({
    field: ["terms", ...path].join("."),
    message: `the details give impossible terms: ${path.join(".")} ${message}`,
    line,
  }));
}

function termToFollow(
  account: Account,
  lacks: string | undefined,
  doubts: readonly TermsDoubt[],
): string | undefined {
  const [words] = account.look("TO_FOLLOW");
  if (!words) return undefined;
  const isOpen =
    account.sentences.some(({ pieces }) => matches(pieces, TERM_TO_FOLLOW)) ||
    doubts.some(({ isLack }) => isLack);
  const what = lacks ?? (isOpen ? "its final terms" : undefined);
  return what && `${what}: "${words.sentence.text}"`;
}

function mixedCurrencies(stated: Statement, surroundings: Surroundings): TermsDoubt[] {
  const [first, second] = currenciesOf(stated, surroundings);
  const sentence = Object.values(stated.cash).find((cash) => cash)?.fact.sentence;
  if (second)
    return [
      {
        message: `the details mix amounts in ${first} and in ${second}`,
        sentence,
        line: sentence?.line,
        isFirm: true,
      },
    ];
  const inCents = sentence?.words.some(({ figure }) => figure?.unit === "money");
  return !first && inCents && !hasCents(surroundings.currency)
    ? [
        {
          message: "the details give cents of no named currency",
          sentence,
          line: sentence?.line,
          isFirm: true,
        },
      ]
    : [];
}

function hasCents(currency: Currency): boolean {
  return currency === "EUR" || currency === "USD";
}

function warnOfCurrency(
  statement: Statement,
  surroundings: Surroundings,
  { warn }: Evidence,
): void {
  const amounts = Object.values(statement.cash).flatMap((cash) => cash ?? []);
  const isBare = amounts.every(({ fact }) =>
    fact.sentence.words.every(({ figure }) => figure?.unit !== "money"),
  );
  if (amounts.length > 0 && isBare && currenciesOf(statement, surroundings).length === 0)
    warn(`the details name no currency; the share's, ${surroundings.currency}, was taken`);
}

/** The one amount that a doubtful sentence gave, or else the terms as a whole. */
function fieldOf({ sentence }: TermsDoubt, { cash, ratio }: Statement): string {
  const [only, other] = Object.entries(cash).filter(
    ([, amount]) => amount && amount.fact.sentence === sentence,
  );
  return only && !other && ratio?.fact?.sentence !== sentence ? `terms.${only[0]}` : "terms";
}
