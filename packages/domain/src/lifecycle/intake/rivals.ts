import { mayBeOneMarket } from "../../market-data/markets-of-codes.ts";
import { type Action, isWithdrawn } from "../record/action.ts";
import { offerTermsIn } from "../record/offer.ts";
import { leadingSources, statedBy } from "../record/sources.ts";
import { areClose, areDeclaredDistinct, areLinked, hasLike } from "./likeness.ts";

// The share's other actions that bear on one: its possible duplicates, and those of the same day.

function rivalsOf(action: Action, others: readonly Action[]): Action[] {
  const { market } = statedBy(action);
  return others.filter(
    (other) => !other.mergedInto && mayBeOneMarket(statedBy(other).market, market),
  );
}

/** A share is taken over only once, so two bids that stand are rivals however far apart. */
function areRivalBids(a: Action, b: Action): boolean {
  return [a, b].every((action) => !isWithdrawn(action) && action.sources.some(offerTermsIn));
}

function mayBeOneEvent(a: Action, b: Action): boolean {
  return (
    a.sources.some((source) => hasLike(b, source, areClose)) ||
    areLinked(a, b) ||
    areRivalBids(a, b)
  );
}

/** Other actions that may be this very event, and that no operator has declared distinct. */
export function possibleDuplicates(action: Action, others: readonly Action[]): Action[] {
  const rivals = rivalsOf(action, others).filter(
    (other) => !isWithdrawn(other) || action.comesAfter.includes(other.id),
  );
  // This may be an action that was withdrawn as a duplicate, announced again with a date further
  // off. So whatever may be the same event as that one is suspected too.
  const selves = new Set([action]);
  for (const self of selves) {
    for (const rival of rivals)
      if (isWithdrawn(rival) && mayBeOneEvent(self, rival)) selves.add(rival);
  }
  return rivals.filter(
    (other) =>
      [...selves].some((self) => mayBeOneEvent(self, other)) && !areDeclaredDistinct(action, other),
  );
}

/** The other actions that take effect on the same share, market and day. */
export function sameDayActions(action: Action, others: readonly Action[]): Action[] {
  const { effectiveDate } = statedBy(action);
  if (effectiveDate === undefined) return [];
  // A message without terms is most likely this same event, still incomplete.
  const lacksTerms = (other: Action): boolean =>
    [...other.sources, ...leadingSources(other)].every(
      ({ advice }) => advice?.reason === "incomplete",
    );
  return rivalsOf(action, others).filter(
    (other) =>
      !isWithdrawn(other) && statedBy(other).effectiveDate === effectiveDate && !lacksTerms(other),
  );
}

/** The actions of that day that an operator has put before, and after, this one. */
export function neighboursOf(
  action: Action,
  others: readonly Action[],
): { before: Action[]; after: Action[] } {
  const order = action.dayOrder ?? [];
  const sameDay = sameDayActions(action, others);
  const among = (ids: readonly string[]): Action[] =>
    ids.flatMap((id) => sameDay.find((each) => each.id === id) ?? []);
  const own = order.indexOf(action.id);
  return { before: among(order.slice(0, own)), after: among(order.slice(own + 1)) };
}
