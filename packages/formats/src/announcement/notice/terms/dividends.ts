import { Exact } from "@exdate/domain";
import { ORDINARY, SPECIAL, TOTAL } from "../grammar/cash.ts";
import { has, matches, type Piece, pattern, within } from "../grammar/phrase.ts";
import { isSame } from "../text/figures.ts";
import { type Account, type Cash, type Fact, quoted } from "./account.ts";
import type { Occasion } from "./action-kind.ts";
import { cashOf, oneOf } from "./amounts.ts";
import { dayOf } from "./dividend-day.ts";

/** "unnamed" is "a dividend", and "payment" an amount that is not even called that. */
type Class = "special" | "ordinary" | "total" | "unnamed" | "payment";

interface Dividend extends Cash {
  readonly class: Class;
  /** Every place that speaks of it. */
  readonly said: Fact[];
}

const BESIDE = pattern("(with | ALSO) [the | its | a] [YEAR] $");

export interface Dividends {
  readonly special?: Cash;
  readonly ordinary?: Cash;
}

/**
 * The cash that leaves the share on the effective date, apart from the ordinary dividend with it.
 */
export function dividendsOf(account: Account, occasion: Occasion): Dividends {
  const dividends = ofTheDay(statedIn(account, occasion), account, occasion);
  const of = (...classes: Class[]): Dividend[] =>
    dividends.filter((each) => classes.includes(each.class) && each !== whole);
  const whole = wholeOf(dividends, account);
  const isNamed = of("special").length > 0;
  const mayBeOrdinary = occasion.kind.mayBeOrdinary === true;
  // A dividend that is called neither is whichever of the two the details do not name.
  const [specials, ordinaries] =
    isNamed || mayBeOrdinary
      ? [
          isNamed ? of("special", "payment") : [],
          of("ordinary", "unnamed", ...(isNamed ? [] : ["payment" as const])),
        ]
      : [of("unnamed", "payment"), of("ordinary")];
  for (const list of [specials, ordinaries]) refuseTwins(list, account);
  const [special, ordinary] = [oneOf(specials, account), oneOf(ordinaries, account)];
  const [unnamed] = of("unnamed", "payment");
  if (unnamed && special && ordinary && !whole && !isAdded(special.fact, ordinary.fact)) {
    const question = `whether the dividend in ${quoted(unnamed.fact)} is paid in addition to the other one, or includes it`;
    account.doubt(unnamed.fact, `cannot tell ${question}`);
  }
  if (special && ordinary && !whole && !areListed(special.fact, ordinary.fact))
    account.doubt(
      ordinary.fact,
      `cannot tell how ${quoted(ordinary.fact)} relates to ${quoted(special.fact)}`,
    );
  const parts = { special, ordinary };
  // In "EUR 5, of which EUR 2 is ordinary and the rest special", the rest has its name.
  const [rest] = whole
    ? account.look("REST").filter((fact) => has(fact, special ? ORDINARY : SPECIAL))
    : [];
  if (rest) account.accept([rest]);
  const named = whole && rest && !special ? { ...whole, class: "special" as const } : whole;
  return [named, ...of("total")].reduce<Dividends>(
    (found, total) => (total ? withTotal(found, total, total === named, account) : found),
    parts,
  );
}

/** Takes the dividends of other days, which no action but a dividend has a use for. */
export function passOverOtherDays(account: Account, { effectiveDate }: Occasion): void {
  const all = account.left("DIVIDEND_OF", "DIVIDEND");
  account.accept(all.filter((fact) => dayOf([fact], all, account, effectiveDate) === "other"));
}

function statedIn(account: Account, { currency }: Occasion): Dividend[] {
  const dividends: Dividend[] = [];
  for (const fact of account.take("DIVIDEND_OF", "TWO_DIVIDENDS", "PAYMENT")) {
    for (const [name, money] of namedAmountsIn(fact)) {
      const dividend = {
        ...cashOf(fact, currency, money),
        class: classOf(name, fact),
        said: [fact],
      };
      const earlier = dividends.find((each) => restates(dividend, each));
      if (!earlier) dividends.push(dividend);
      else if (earlier.class === "payment" || earlier.class === "unnamed")
        dividends[dividends.indexOf(earlier)] = { ...dividend, said: [...earlier.said, fact] };
      else earlier.said.push(fact);
    }
  }
  return dividends;
}

function namedAmountsIn(fact: Fact): [name: Piece | undefined, money: Piece][] {
  const amounts = fact.parts.filter(({ key }) => key === "MONEY");
  const last = fact.parts.findLast(({ key }) => key === "DIVIDEND");
  const names = fact.key === "TWO_DIVIDENDS" ? [fact.parts[0], last] : [last];
  return amounts.map((money, index) => [names[index], money]);
}

function classOf(name: Piece | undefined, fact: Fact): Class {
  if (!name) return has(fact, "total|all") ? "total" : "payment";
  const isOrdinary = has(name, ORDINARY) && !/extra ordinary/.test(keysOf(name));
  // "A special interim dividend" is special. "An additional ordinary dividend" is not.
  if (has(name, SPECIAL) && !(isOrdinary && has(name, "ordinary|regular"))) return "special";
  const isSum = has(fact, TOTAL) || (fact.key !== "TWO_DIVIDENDS" && has(name, "dividends"));
  return isSum && !isOrdinary ? "total" : isOrdinary ? "ordinary" : "unnamed";
}

function keysOf(piece: Piece): string {
  return within(piece)
    .map(({ key }) => key)
    .join(" ");
}

/** An interim dividend is not the final one, though both are ordinary. */
function seasonOf(fact: Fact): string {
  return /final|interim/.exec(keysOf(fact))?.[0] ?? "";
}

/** "The dividend of EUR 1 is paid on…" is the dividend of EUR 1 that was named before. */
function restates(later: Dividend, earlier: Dividend): boolean {
  if (later.fact === earlier.fact || !isSame(later.value, earlier.value)) return false;
  const lead = later.fact.sentence.pieces.findLast(({ end }) => end <= later.fact.at)?.key ?? "";
  const isVague = [later, earlier].some(
    (each) => each.class === "payment" || each.class === "unnamed",
  );
  const isSameClass =
    later.class === earlier.class && seasonOf(later.fact) === seasonOf(earlier.fact);
  const isAdded = later.fact.sentence.pieces.some(({ key }) => key === "ALSO" || key === "and");
  // A table's row may repeat what a summary has said.
  const isRow = ({ fact }: Dividend): boolean =>
    fact.sentence.pieces.length === 1 && has(fact, ":");
  return (
    (isSameClass && !isAdded && isRow(later) !== isRow(earlier)) ||
    (/^(?:the|this|that)$/.test(lead) &&
      (isSameClass || (isVague && later.fact.sentence !== earlier.fact.sentence))) ||
    ([later, earlier].some((each) => each.class === "payment") && !isAdded)
  );
}

function ofTheDay(dividends: Dividend[], account: Account, occasion: Occasion): Dividend[] {
  const mentions = account.take("DIVIDEND");
  const unpriced = mentions.filter((mention) => {
    const meant = classOf(mention, mention);
    const same = dividends.filter(
      (each) =>
        (each.class === meant || (meant === "ordinary" && each.class === "unnamed")) &&
        ["", seasonOf(each.fact)].includes(seasonOf(mention)),
    );
    if (same.length === 1 && meant !== "unnamed") same[0]?.said.push(mention);
    return same.length === 0 && mayBeAnother(mention, meant, dividends);
  });
  const all = [...dividends.flatMap(({ said }) => said), ...unpriced].sort((first, second) =>
    account.precedes(first, second) ? -1 : 1,
  );
  for (const mention of unpriced) {
    if (dayOf([mention], all, account, occasion.effectiveDate) === "other") continue;
    account.lack(mention, `the amount of ${quoted(mention)}`);
  }
  // With one amount there is nothing to choose, and its dates are checked as the event's own.
  if (dividends.length < 2) {
    for (const { fact } of dividends.filter(({ fact }) => fact.span.at(-2)?.key === "was"))
      account.doubt(fact, `cannot tell whether ${quoted(fact)} still holds`);
    return dividends;
  }
  const days = dividends.map(({ said }) => dayOf(said, all, account, occasion.effectiveDate));
  return dividends.filter(({ fact, class: name }, index) => {
    const isMain =
      name === "special" &&
      !dividends.some((each, other) => each.class === "special" && other !== index);
    if (days[index] === "other" && isMain) {
      account.stop(
        fact,
        `the day of ${quoted(fact)} disagrees with the effective date, ${occasion.effectiveDate}`,
      );
    } else if (days[index] === "other") {
      occasion.warn(`the dividend in ${quoted(fact)} is of another day, and is not in the ratio`);
      return false;
    } else if (
      days[index] === "unclear" &&
      (!isMain || fact.sentence.pieces.some(({ key }) => key === "EX_ON" || key === "PAST"))
    ) {
      account.doubt(
        fact,
        `cannot tell whether the dividend in ${quoted(fact)} goes ex on the effective date`,
      );
    }
    return true;
  });
}

/** Whether a dividend that is named without an amount may be a further one, on the same day. */
function mayBeAnother(mention: Fact, meant: Class, dividends: readonly Dividend[]): boolean {
  if (meant === "ordinary") return true;
  const lead = mention.sentence.pieces.filter(({ end }) => end <= mention.at);
  if (!matches(lead, BESIDE)) return false;
  // "With the special dividend, holders receive EUR 2" does not say how much of that it is.
  if (meant === "special") return mention.at < (dividends[0]?.fact.at ?? 0);
  return dividends.length < 2 && !has(mention, "dividends");
}

/** The amount that others are said to be parts of. */
function wholeOf(dividends: readonly Dividend[], account: Account): Dividend | undefined {
  const [link] = [
    ...account.look("INCLUDING"),
    ...dividends
      .map(({ fact }) => fact)
      .filter((fact) => has(fact, "part|portion|component|element")),
  ];
  if (!link) return undefined;
  // "The payout consists of…" gives the parts of no stated amount.
  if (
    !dividends.some(({ fact }) => account.precedes(fact, link)) &&
    has(link, "consists|comprises|made|composed")
  )
    account.accept([link]);
  const whole = dividends.findLast(({ fact }) => account.precedes(fact, link));
  const hasParts = dividends.some(
    ({ fact }) => fact.sentence === link.sentence && fact.at >= link.at,
  );
  if (!whole || !hasParts) return undefined;
  account.accept([link]);
  if (
    account.look("DIVIDEND_OF", "PAYMENT").length >
    dividends.flatMap(({ said }) => said).filter(({ key }) => key !== "DIVIDEND").length
  )
    account.doubt(
      whole.fact,
      `cannot tell how much of ${quoted(whole.fact)} goes ex on the effective date`,
    );
  return whole;
}

/**
 * Checks a total against its parts. A part that is not given is the rest of an amount that includes
 * the other.
 */
function withTotal(
  parts: Dividends,
  total: Dividend,
  includes: boolean,
  account: Account,
): Dividends {
  const { special, ordinary } = parts;
  const known = [special, ordinary].flatMap((part) => part ?? []);
  const rest = known.reduce((left, { value }) => left.minus(value), new Exact(total.value));
  if (rest.isZero() || known.length === 0) return parts;
  const isOneCurrency = known.every(
    ({ currency = total.currency }) => currency === (total.currency ?? currency),
  );
  if (includes && known.length === 1 && rest.gt(0) && isOneCurrency) {
    const part = { ...total, value: rest.toFixed(Math.max(2, rest.decimalPlaces())) };
    if (special && total.class !== "special") return { special, ordinary: part };
    if (ordinary && total.class === "special") return { special: part, ordinary };
  }
  const amounts = known.map(({ value }) => value).join(" and ");
  account.doubt(
    total.fact,
    `the total in ${quoted(total.fact)} disagrees with its parts, ${amounts}`,
  );
  return parts;
}

/** Two dividends of one size are two dividends. */
function refuseTwins([first, second]: readonly Dividend[], account: Account): void {
  if (first && second && isSame(first.value, second.value))
    account.doubt(second.fact, `cannot tell whether ${quoted(second.fact)} is paid once or twice`);
}

/** Whether two dividends stand side by side, with no words between them that could relate them. */
function areListed(first: Fact, second: Fact): boolean {
  if (first.sentence !== second.sentence || isAdded(first, second)) return true;
  const [from, to] = [Math.min(first.end, second.end), Math.max(first.at, second.at)];
  const between = first.sentence.pieces.filter(({ at }) => at >= from && at < to);
  return between.every(({ key }) => /^(?:[,;:]|an?|the|its|with|[A-Z_]+)$/.test(key));
}

/** Whether the words join two dividends as "and" does. */
function isAdded(first: Fact, second: Fact): boolean {
  const [from, to] = [Math.min(first.end, second.end), Math.max(first.at, second.at)];
  if (
    first.sentence === second.sentence &&
    first.sentence.pieces.some(({ key, at }) => key === "and" && at >= from && at < to)
  )
    return true;
  return [first, second].some(({ sentence }) => sentence.pieces.some(({ key }) => key === "ALSO"));
}
