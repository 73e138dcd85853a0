import { has, matches, type Piece, pattern } from "../grammar/phrase.ts";
import { isShareWord } from "../grammar/shares.ts";
import { type Account, type Fact, quoted } from "./account.ts";
import type { ActionKind } from "./action-kind.ts";

const GIVEN =
  pattern(`(receiv~ | gets? | grant~ | given | allot~ | subscri~ (for | to) | buy | with | ALSO
  | and | carr~ | accompanied by | includ~ | issue of | (BONUS_ISSUE | RIGHTS_ISSUE) (of | for)
  | (shares? | RATIO | COUNT) ,) [a | an | the | NUMBER] [new | free]* $`);
const ATTACHED = pattern("^ ANY{0,3} (attach~ | stapled)");

/**
 * What holders get in place of the ordinary share, or with it, if the notice names such a thing.
 * The ratio of a bonus or rights issue holds only if a new share is worth as much as an old one.
 */
export function otherSecurityIn(account: Account, { type }: ActionKind): string | undefined {
  const isExchange = type === "share-merger" || type === "demerger";
  const counts = account.look("RATIO", "SURRENDER", "COUNT").flatMap(countsOf);
  const alone = account.look("COUNT").filter((count) => has(count, "SECURITY"));
  for (const count of counts) {
    if (has(count, "SECURITY")) {
      if (type !== "demerger" && (has(count, "NUMBER") || !alone.some(({ at }) => at === count.at)))
        return quoted(count);
    } else if (has(count, "NAME") && !isExchange) {
      if (!has(count, "each|every|existing|old|held")) return quoted(count);
      account.stop(count, `cannot tell whether ${quoted(count)} are this company's shares`);
    } else if (count.parts.some(({ key }) => /^[^A-Z]/.test(key) && !isShareWord(key))) {
      // In a text without capitals, a bidder's name is an unknown word too.
      const message = `cannot tell whether ${quoted(count)} is the same ordinary share or another security`;
      if (isExchange) account.doubt(count, message);
      else account.stop(count, message);
    }
  }
  const given = [...account.left("SECURITY"), ...alone].find(
    ({ sentence: { pieces }, at, end }) => {
      const side = (keep: (piece: Piece) => boolean): Piece[] => pieces.filter(keep);
      return (
        matches(
          side((piece) => piece.end <= at),
          GIVEN,
        ) ||
        matches(
          side((piece) => piece.at >= end),
          ATTACHED,
        )
      );
    },
  );
  return given && type !== "demerger" ? quoted(given) : undefined;
}

function countsOf(fact: Fact): Fact[] {
  const counts = fact.key === "COUNT" ? [fact] : fact.parts.filter(({ key }) => key === "COUNT");
  return counts.map((count) => ({ ...count, sentence: fact.sentence }));
}
