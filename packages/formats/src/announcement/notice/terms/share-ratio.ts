import { Exact } from "@exdate/domain";
import type { Amount } from "@exdate/schemas";
import { figuresOf, has, matches, type Piece, pattern, within } from "../grammar/phrase.ts";
import { LINKS } from "../grammar/shares.ts";
import { isSame } from "../text/figures.ts";
import { type Account, type Fact, quoted, type ShareRatio } from "./account.ts";
import type { ActionKind } from "./action-kind.ts";

/** Two counts that the words relate, each on its side. */
interface Pair {
  readonly received: Piece;
  readonly held: Piece;
  /** Whether the words say that the shares held are given up. */
  readonly replaces: boolean;
  readonly fact: Fact;
}

const EXTRA = "additional|extra|further|more|another|bonus|free";
const LINKED = LINKS.map((link) => ({
  ...link,
  pattern: pattern(`^ COUNT ${link.between} COUNT $`),
}));
const HOLDS_AFTERWARDS = pattern("(holds? | owns? | have | holding of) $");
const NEW_TO_OLD = pattern("(?<! NUMBER) new [shares] (: | to | for) (old | existing | held)");
const OLD_TO_NEW = pattern("(?<! NUMBER) (old | existing | held) [shares] (: | to) new");
const RECEIVES = pattern(
  "(receiv~ | gets? | giv~ | offer~ | issu~ | grant~ | allot~ | subscri~ [for] | buy | purchase) $",
);

/**
 * How many shares are received for how many held. A split or a merger counts the shares held
 * afterwards; a bonus or rights issue counts those that are added.
 */
export function shareRatioOf(account: Account, kind: ActionKind): ShareRatio | undefined {
  const pairs = account
    .take("RATIO", "SURRENDER")
    .flatMap((fact) => pairOf(fact, kind, account) ?? []);
  const ofShares = pairs.filter(({ received, held }) => !isRights(received) && !isRights(held));
  const ratios = [
    ...ofShares.flatMap((pair) => counted(pair, kind, account) ?? []),
    ...throughRights(pairs, ofShares.length > 0, account),
    ...inRows(account, kind),
    ...withLegend(account),
    // A bonus issue of 4% gives 4 shares for 100.
    ...account
      .take("GROWTH")
      .map((fact) => ({ received: figuresOf(fact)[0]?.value ?? "0", held: "100", fact })),
  ];
  const [ratio = withoutWords(account, kind), ...others] = ratios;
  if (!ratio) return undefined;
  const other = others.find((each) => !isProportional(each, ratio));
  if (other?.fact && ratio.fact) {
    const both = `${quoted(ratio.fact)} and ${quoted(other.fact)}`;
    return account.doubt(other.fact, `the details give two share ratios, ${both}`);
  }
  // "1:4" is written both ways round, so it can only confirm what the words say.
  account.accept(
    account.left("PROPORTION").filter((fact) => {
      const [first = "0", second = "0"] = figuresOf(fact).map(({ value }) => value);
      return [
        { received: first, held: second },
        { received: second, held: first },
      ].some((each) => isProportional(each, ratio));
    }),
  );
  return ratio;
}

function pairOf(fact: Fact, kind: ActionKind, account: Account): Pair | undefined {
  const [first, second] = fact.parts.filter(({ key }) => key === "COUNT");
  if (!first || !second) return undefined;
  const link = LINKED.find((each) => matches(fact.span, each.pattern));
  const isSurrender = fact.key === "SURRENDER";
  const replaces = isSurrender || (link !== undefined && "replaces" in link);
  const side = firstSide(fact, [first, second], isSurrender ? { first: "held" } : link, kind);
  if (side === undefined) {
    const message = `cannot tell which shares are received and which are held in ${quoted(fact)}`;
    return account.doubt(fact, message);
  }
  const [received, held] = side === "received" ? [first, second] : [second, first];
  return { received, held, replaces, fact };
}

/** Each sign is 1 if it makes the first count the one received, and -1 if the one held. */
function firstSide(
  fact: Fact,
  [first, second]: readonly [Piece, Piece],
  link: { readonly first: "received" | "held"; readonly isLoose?: boolean } | undefined,
  { type }: ActionKind,
): "received" | "held" | undefined {
  const sign = (keys: string): number => Number(has(first, keys)) - Number(has(second, keys));
  const isExchange = type === "share-merger" || type === "demerger";
  const byAge = [
    sign(`new|newly|consolidated|${EXTRA}`),
    -sign("existing|old|current|present|former|held|owned|hold|holds|tendered|surrendered"),
  ];
  const byLink = link?.first === "received" ? 1 : link ? -1 : 0;
  const signs = new Set([
    ...byAge,
    ...(isExchange
      ? [sign("NAME|absorbing|acquiring|incorporating|bidder|offeror"), -sign("COMPANY")]
      : []),
    // "Each new share replaces ten old ones" counts by the share received.
    byAge.some(Boolean) ? 0 : -sign("each|every|per"),
    link?.isLoose ? 0 : byLink,
  ]);
  signs.delete(0);
  if (signs.size === 0 && link?.isLoose) {
    const isBare = within(fact).every(({ key }) => !/^(?:shares?|rights?)$/.test(key));
    const isGiven = matches(before(fact), RECEIVES) || fact.span.some(({ key }) => key === "PRICE");
    if (link.first === "held" || isBare || isGiven) signs.add(byLink);
  }
  const [only] = signs;
  return signs.size !== 1 ? undefined : only === 1 ? "received" : "held";
}

/** A notice may count either the added shares or all those held afterwards, for any action. */
function counted(pair: Pair, kind: ActionKind, account: Account): ShareRatio | undefined {
  const { fact, replaces } = pair;
  const ratio = ratioOf(pair);
  const { type, direction } = kind;
  if (type === "share-merger" || type === "demerger") return ratio;
  const isExtra = has(pair.received, EXTRA);
  const lead = [...before(fact), ...fact.span].filter(({ end }) => end <= pair.received.at);
  const isTotal =
    replaces ||
    has(pair.held, "tendered|surrendered") ||
    (!isExtra && matches(lead, HOLDS_AFTERWARDS)) ||
    has(pair.received, "total");
  const unclear = (): undefined =>
    account.doubt(
      fact,
      `cannot tell whether ${quoted(fact)} counts the added shares or all those held afterwards`,
    );

  if (type === "bonus-issue" || type === "rights-issue") {
    if (!isTotal) return ratio;
    const added = new Exact(ratio.received).minus(ratio.held);
    const isClear = type === "bonus-issue" && !isExtra && !has(pair.received, "new") && added.gt(0);
    return isClear ? { ...ratio, received: added.toFixed() } : unclear();
  }
  const isAdded = fact.sentence.pieces.some(({ key }) =>
    /^(?:FREE|ALSO|stays?|remains?)$/.test(key),
  );
  if (isExtra ? isTotal : type === "split" && isAdded && !isTotal) return unclear();
  if (isExtra) return { ...ratio, received: new Exact(ratio.received).plus(ratio.held).toFixed() };
  // A reverse split of ten shares into one is called both "1-for-10" and "10-for-1".
  const isBare = !has(fact, "share|shares|new|old|existing|held|each|every");
  return isBare && direction === "fewer" ? towards(ratio, direction) : ratio;
}

/** "New shares: 2" and "Existing shares: 7". */
function inRows(account: Account, kind: ActionKind): ShareRatio[] {
  const rows = account.look("COUNT_ROW");
  const held = rows.find((row) => has(row, "existing|old|current|held|required"));
  const received = rows.find((row) => row !== held && has(row, `new|offered|received|${EXTRA}`));
  if (!held || !received) return [];
  account.accept([held, received]);
  const ratio = counted({ received, held, replaces: false, fact: received }, kind, account);
  return ratio ? [ratio] : [];
}

/** "2:7 (new:old)" says which way round it is. */
function withLegend(account: Account): ShareRatio[] {
  return account.look("PROPORTION").flatMap((fact) => {
    const [first = "0", second = "0"] = figuresOf(fact).map(({ value }) => value);
    const { words } = fact.sentence;
    if (matches(words, NEW_TO_OLD)) return { received: first, held: second, fact };
    return matches(words, OLD_TO_NEW) ? { received: second, held: first, fact } : [];
  });
}

/** Each share gets so many rights, and so many rights get so many new shares. */
function throughRights(pairs: readonly Pair[], isStated: boolean, account: Account): ShareRatio[] {
  const [allotment, ...others] = pairs.filter(({ received }) => isRights(received)).map(ratioOf);
  const other = allotment && others.find((each) => !isProportional(each, allotment));
  if (other?.fact)
    account.doubt(other.fact, "the details give two numbers of rights for each share");
  const exercises = pairs.filter(({ received, held }) => isRights(held) && !isRights(received));
  return exercises.map(ratioOf).flatMap((exercise) => {
    if (allotment) {
      const received = new Exact(exercise.received).times(allotment.received).toFixed();
      const held = new Exact(exercise.held).times(allotment.held).toFixed();
      return { ...exercise, received, held };
    }
    if (exercise.fact && !isStated)
      account.doubt(exercise.fact, "the details do not say how many rights each share gets");
    return exercise;
  });
}

/** A split may be given only as "1:4", or by its nominal value. Its name then says which way. */
function withoutWords(account: Account, { type, direction }: ActionKind): ShareRatio | undefined {
  if (!direction || account.look("RATIO", "SURRENDER").length > 0) return undefined;
  const [proportion] = account.look("PROPORTION");
  const nominal = account.look("NOMINAL").find((fact) => figuresOf(fact).length === 2);
  const fact = proportion ?? (type === "split" ? nominal : undefined);
  const [first, second] = fact ? figuresOf(fact).map(({ value }) => value) : [];
  if (!first || !second) return undefined;
  if (proportion) return towards({ received: first, held: second, fact }, direction);
  const [received = "0", held = "0"] = new Exact(first).div(second).toFraction(1e6).map(String);
  return { received, held, fact };
}

function towards(ratio: ShareRatio, direction: "more" | "fewer"): ShareRatio {
  const isRight = new Exact(ratio.received).gt(ratio.held) === (direction === "more");
  return isRight ? ratio : { ...ratio, received: ratio.held, held: ratio.received };
}

function ratioOf({ received, held, fact }: Pair): ShareRatio {
  return { received: countOf(received), held: countOf(held), fact };
}

function countOf(count: Piece): Amount {
  return figuresOf(count).find(({ unit }) => unit === "none")?.value ?? "1";
}

function isRights(count: Piece): boolean {
  return has(count, "right|rights") && !has(count, "SECURITY");
}

function before({ sentence, at }: Fact): Piece[] {
  return sentence.pieces.filter(({ end }) => end <= at);
}

export function isProportional(first: ShareRatio, second: ShareRatio): boolean {
  const crossed = (one: ShareRatio, other: ShareRatio): Amount =>
    new Exact(one.received).times(other.held).toFixed();
  return isSame(crossed(first, second), crossed(second, first));
}
