import type { IsoDate, Market, Source, Withdrawal } from "@exdate/schemas";
import { type Action, isBeforePurge, isCommitted, newAction } from "./action.ts";
import { messageOf, replaces, statedBy, withSources } from "./sources.ts";

/**
 * Two unlinked announcements of one type within this many days may be one event with a moved date.
 */
const DUPLICATE_WITHIN_DAYS = 30;

export function areClose(a: IsoDate | undefined, b: IsoDate | undefined): boolean {
  return Math.abs(Date.parse(a ?? "") - Date.parse(b ?? "")) <= DUPLICATE_WITHIN_DAYS * 86_400_000;
}

function mayBeOneMarket(a: Market | undefined, b: Market | undefined): boolean {
  return a === undefined || b === undefined || a === b;
}

function noticesIn(source: Source): string[] {
  return [source.notice, messageOf(source).replaces ?? source.notice];
}

export function noticesOf(action: Action): string[] {
  return [...new Set(action.sources.flatMap(noticesIn))];
}

function isLinked(action: Action, source: Source): boolean {
  const notices = noticesOf(action);
  return noticesIn(source).some((notice) => notices.includes(notice));
}

/**
 * Replaced sources count too: a second source that still has the old date is the same event, and
 * must be compared.
 */
function isSameEvent(action: Action, { announcement }: Source): boolean {
  return action.sources.some(
    ({ announcement: known }) =>
      known !== undefined &&
      known.terms.type === announcement?.terms.type &&
      known.effectiveDate === announcement.effectiveDate,
  );
}

export function areLinked(a: Action, b: Action): boolean {
  return a.sources.some((source) => isLinked(b, source));
}

/**
 * What an operator accepts by calling two actions distinct. A notice that links them later opens
 * the question again.
 */
export function distinctId(action: Action, other: Action): string {
  return `distinct-from:${other.id}${areLinked(action, other) ? ":linked" : ""}`;
}

function areDeclaredDistinct(a: Action, b: Action): boolean {
  return a.accepted.includes(distinctId(a, b)) || b.accepted.includes(distinctId(b, a));
}

/** The action that has gone furthest takes the others in, because what it did cannot be undone. */
function byProgress(a: Action, b: Action): number {
  const progress = (action: Action): number =>
    Number(isCommitted(action)) + Number(!isBeforePurge(action));
  const firstSeen = ({ sources }: Action): number => Date.parse(sources[0]?.receivedAt ?? "");
  return progress(b) - progress(a) || firstSeen(a) - firstSeen(b);
}

/**
 * Gives a source to the action that it speaks of, or to a new one, and returns each action that
 * this changed. A source that shows two actions to be one event merges them.
 */
export function place(
  source: Source,
  actions: readonly Action[],
  withdrawals: readonly Withdrawal[],
): Action[] {
  const { market, isin } = messageOf(source);
  const candidates = actions.filter(
    (each) => !each.mergedInto && mayBeOneMarket(statedBy(each).market, market),
  );
  if (candidates.some(({ sources }) => sources.some(({ id }) => id === source.id))) return [];

  const open = candidates.filter(({ state }) => state !== "withdrawn");
  const linked = open.filter((each) => isLinked(each, source));
  const alike = open.filter(
    (each) => isSameEvent(each, source) && !linked.some((one) => areDeclaredDistinct(one, each)),
  );
  const matches = [...new Set([...linked, ...alike])].sort(byProgress);

  const outdatedIn = candidates.find(
    ({ state, sources }) =>
      state === "withdrawn" && sources.some((known) => replaces(known, source)),
  );
  if (matches.length === 0) {
    if (outdatedIn !== undefined) return [withSources(outdatedIn, [source])];
    if (source.advice?.reason === "no-adjustment" || source.advice?.reason === "ordinary-dividend")
      return [];
    const withdrawn = candidates.filter(({ state }) => state === "withdrawn").map(({ id }) => id);
    matches.push(newAction(source, isin, withdrawn));
  }
  const added = [source, ...(outdatedIn?.sources ?? [])];
  const overtaking = withdrawals.filter(({ notice }) => added.flatMap(noticesIn).includes(notice));
  return merge(matches).map((action) => {
    if (action.mergedInto !== undefined) return action;
    // What replaced this source, and was then withdrawn, is the last word on these actions too.
    const withdrawn = [...overtaking, ...(outdatedIn?.withdrawals ?? [])].reduce(
      withdrawnIn,
      action,
    );
    return withSources(withdrawn, added);
  });
}

function merge(matches: readonly Action[]): Action[] {
  const survivors: Action[] = [];
  const merged: Action[] = [];
  for (const action of matches) {
    const index = survivors.findIndex((each) =>
      mayBeOneMarket(statedBy(each).market, statedBy(action).market),
    );
    const survivor = survivors[index];
    // Two actions that have both cancelled orders stay two, and are held as duplicates.
    if (survivor === undefined || !isBeforePurge(action)) {
      survivors.push(action);
      continue;
    }
    survivors[index] = withSources(
      action.withdrawals.reduce(withdrawnIn, survivor),
      action.sources,
    );
    merged.push({ ...action, mergedInto: survivor.id });
  }
  return [...merged, ...survivors];
}

export function withdrawnIn(action: Action, withdrawal: Withdrawal): Action {
  if (action.withdrawals.some(({ notice }) => notice === withdrawal.notice)) return action;
  return withSources({ ...action, withdrawals: [...action.withdrawals, withdrawal] });
}

function rivalsOf(action: Action, others: readonly Action[]): Action[] {
  const { market } = statedBy(action);
  return others.filter(
    (other) => !other.mergedInto && mayBeOneMarket(statedBy(other).market, market),
  );
}

/**
 * Replaced sources count too: moving one of two twins far away does not show that they were two
 * events.
 */
function looksLike(action: Action, { announcement }: Source): boolean {
  return action.sources.some(
    ({ announcement: known }) =>
      known !== undefined &&
      known.terms.type === announcement?.terms.type &&
      areClose(known.effectiveDate, announcement.effectiveDate),
  );
}

function mayBeOneEvent(a: Action, b: Action): boolean {
  return a.sources.some((source) => looksLike(b, source)) || areLinked(a, b);
}

/** Other actions that may be this very event, and that no operator has declared distinct. */
export function possibleDuplicates(action: Action, others: readonly Action[]): Action[] {
  const rivals = rivalsOf(action, others).filter(
    ({ id, state }) => state !== "withdrawn" || action.comesAfter.includes(id),
  );
  // One that was withdrawn as a duplicate may be back with a date further off, so its twins are
  // this action's too.
  const selves = new Set([action]);
  for (const self of selves) {
    for (const rival of rivals)
      if (rival.state === "withdrawn" && mayBeOneEvent(self, rival)) selves.add(rival);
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
  const isSketch = ({ sources }: Action): boolean =>
    sources.every(({ advice }) => advice?.reason === "incomplete");
  return rivalsOf(action, others).filter(
    (other) =>
      other.state !== "withdrawn" &&
      statedBy(other).effectiveDate === effectiveDate &&
      !isSketch(other),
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
