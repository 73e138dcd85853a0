import { Exact } from "@exdate/domain";
import type { Amount, Currency } from "@exdate/schemas";
import { has } from "../grammar/phrase.ts";
import { sentencesIn } from "../grammar/sentences.ts";
import type { Spelling } from "../grammar/words.ts";
import { Account } from "../terms/account.ts";
import type { ActionKind } from "../terms/action-kind.ts";
import { readTerms } from "../terms/read-terms.ts";
import { shareRatioOf } from "../terms/share-ratio.ts";
import { CURRENCY, type Figure, figuresIn } from "../text/figures.ts";
import { ANY_ISIN } from "../text/identifiers.ts";
import { NUMBER_IN_WORDS } from "../text/numbers.ts";
import { lineAt, type Passage, pattern, quote, refuse, rewrite, slice } from "../text/passage.ts";

// In a package or a mixed offer, holders receive a list of things for their shares. All but the
// first shares are taken out of that list here. What is left reads as a plain demerger or merger, so
// the grammar of those still accounts for every other word.

/** What is received for every `held` shares. `cash` is for one of them. */
export interface Proceeds {
  readonly held: Amount;
  readonly shares: readonly { readonly name: string; readonly count: Amount }[];
  readonly cash?: { readonly amount: Amount; readonly currency: Currency | undefined };
}

const DIGITS = String.raw`(?<![\d.,])\d[\d.,]{0,15}(?<=\d)(?![.,]?\d)`;
const COUNT = `(?:${DIGITS}|${NUMBER_IN_WORDS})`;
const MONEY = `(?:(?:${CURRENCY}) ?${DIGITS}|${DIGITS} ?(?:${CURRENCY}))`;
const SUM_OF = "an? (?:cash )?(?:amount|payment|component|consideration) (?:in cash )?of ";
const CASH = `(?:${SUM_OF}|cash of )?(?<money>${MONEY})(?: in cash| cash)?`;
const AND = "(?:and|plus|as well as|together with|[+])";
const WORD = String.raw`(?!(?:shares?|for|and|or|per)\b)[\p{L}\d](?:[\p{L}\d&+'-]|[.](?=\p{L})){0,30}`;
const NAME = `${WORD}(?: ${WORD}){0,4}`;
const FOR_ONE = String.raw`(?<forOne> (?:per|a|for each) (?:\S{1,30} ){0,4}?share(?: held| tendered)?)`;
/** Cash may stand before the held shares, after them, or before the shares received. */
const CASH_CLAUSES = [
  pattern(`,? ${AND} ${CASH}(?= (?:for (?:each|every)|per) )(?<!(?:each|every|per) .{0,80})`, "g"),
  pattern(`(?<=shares?|held|tendered),? ${AND} ${CASH}${FOR_ONE}?(?=[.,;]|$)`, "g"),
  pattern(`${CASH} ${AND} (?=${COUNT} )`, "g"),
];
const SHARES = `(?:(?<name>${NAME})[.]? shares?|shares? (?:of|in) (?<owner>${NAME}))`;
const ITEM = `(?<count>${COUNT}) (?:new |ordinary ){0,2}${SHARES}`;
const FIRST_ITEM = pattern(String.raw`(?<!\b(?:each|every) )(?<![\w.,])${ITEM}`, "gu");
const FURTHER_ITEM = pattern(`(?<=shares?)(?:, |,? and )${ITEM}`, "gu");
const NAMED_ISIN = pattern(String.raw` ?\((?:ISIN(?: code)?:? ?)?${ANY_ISIN}\)`, "g");

export function hasCashBeside(details: Passage): boolean {
  const { text } = rewrite(details, NAMED_ISIN, "");
  return CASH_CLAUSES.some((clause) => text.search(clause) >= 0);
}

function soleFigure(passage: Passage, match: RegExpExecArray, spelling: Spelling): Figure {
  const words = slice(passage, match.index, match.index + match[0].length);
  const wanted = match.groups?.money ?? match.groups?.count ?? "";
  const at = words.text.indexOf(wanted);
  const [figure] = figuresIn(slice(words, at, at + wanted.length), spelling.mark);
  if (figure === undefined || figure.fault) refuse(`cannot read ${quote(words)}`, lineAt(words));
  return figure;
}

function nameIn({ groups = {} }: RegExpExecArray): string {
  return (groups.name ?? groups.owner ?? "").replace(/\b(?:new|ordinary) /gi, "").trim();
}

interface CashClause {
  readonly figure: Figure;
  /** Whom it is for: one share, or as many as the shares beside it are. */
  readonly basis: "one" | "list" | "unsaid";
}

function takeCash(details: Passage, spelling: Spelling): { rest: Passage; cash?: CashClause } {
  const clauses: CashClause[] = [];
  let rest = details;
  CASH_CLAUSES.forEach((clause, index) => {
    const before = rest;
    rest = rewrite(before, clause, (match) => {
      const basis = match.groups?.forOne ? "one" : index === 1 ? "unsaid" : "list";
      clauses.push({ figure: soleFigure(before, match, spelling), basis });
      return "";
    });
  });
  if (clauses.length > 1) refuse("the details give cash more than once", lineAt(details));
  return { rest, cash: clauses[0] };
}

function cashForOne({ figure, basis }: CashClause, held: Amount, line?: number): Proceeds["cash"] {
  const { value, currency, spelling } = figure;
  if (basis === "one" || new Exact(held).equals(1)) return { amount: value, currency };
  const each = new Exact(value).dividedBy(held);
  if (basis === "list" && each.decimalPlaces() <= 12) return { amount: each.toFixed(), currency };
  return refuse(`cannot tell what ${quote(spelling)} is for each one of ${held} shares`, line);
}

/** The grammar lets a demerger give any security, and has not seen the names that were taken out. */
function checkAreShares(details: Passage, spelling: Spelling, further: Proceeds["shares"]): void {
  const other = sentencesIn(details, spelling).find(({ pieces }) =>
    pieces.some((piece) => has(piece, "SECURITY")),
  );
  if (other) refuse(`${quote(other.text)} names another security than a share`, other.line);
  const odd = further.find(({ name }) => !/^[\p{Lu}\d]\S*(?: [\p{Lu}\d]\S*)*$/u.test(name));
  if (odd) refuse(`${quote(odd.name)} is not a company's name`, lineAt(details));
}

interface Occasion {
  readonly kind: ActionKind;
  readonly spelling: Spelling;
  readonly currency: Currency;
  warn(warning: string): void;
}

/** Refuses unless every word of the details is accounted for. */
export function proceedsIn(details: Passage, occasion: Occasion): Proceeds {
  const { kind, spelling } = occasion;
  const { rest: ofShares, cash } = takeCash(rewrite(details, NAMED_ISIN, ""), spelling);
  const further: Proceeds["shares"][number][] = [];
  const rest = rewrite(ofShares, FURTHER_ITEM, (match) => {
    further.push({ name: nameIn(match), count: soleFigure(ofShares, match, spelling).value });
    return "";
  });

  const sentences = sentencesIn(rest, { ...spelling, type: kind.type });
  const { effectiveDate } = spelling;
  const read = readTerms(sentences, { ...occasion, effectiveDate, formulas: [] });
  if (read.otherSecurity) refuse(`holders get ${read.otherSecurity}, which is not a share`);
  if (read.toFollow) refuse(`the notice does not yet give ${read.toFollow}`);
  const doubt = read.doubts.find(({ field }) => field !== "terms.demergedValue");
  if (doubt) refuse(doubt.message, doubt.line);
  const ratio = shareRatioOf(new Account(sentences), kind);
  if (!ratio) refuse("the details do not say how many shares are received", lineAt(details));

  const first = [...rest.text.matchAll(FIRST_ITEM)].find(
    (match) =>
      match.index >= (ratio.fact?.at ?? 0) &&
      new Exact(soleFigure(rest, match, spelling).value).equals(ratio.received),
  );
  const shares = [{ name: first ? nameIn(first) : "", count: ratio.received }, ...further];
  checkAreShares(details, spelling, further);
  return { held: ratio.held, shares, cash: cash && cashForOne(cash, ratio.held, lineAt(details)) };
}
