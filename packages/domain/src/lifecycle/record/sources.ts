import type {
  Advice,
  Announcement,
  Instant,
  IsoDate,
  Market,
  Source,
  Terms,
} from "@exdate/schemas";
import { isHalf, joinHalves } from "../../announcement/rights-halves.ts";
import { fingerprint } from "../../basics/fingerprint.ts";
import { compareText } from "../../basics/ordering.ts";
import type { Action } from "./action.ts";

/** The same content is the same source, whoever sends it and whatever its reader warned of. */
export function sourceOf(message: Announcement | Advice, receivedAt: Instant, by?: string): Source {
  const id = `${message.notice.slice(0, 180)}#${fingerprint({ ...message, warnings: undefined }).slice(0, 8)}`;
  const content = "terms" in message ? { announcement: message } : { advice: message };
  return { id, notice: message.notice, receivedAt, by, standing: "current", ...content };
}

export function messageOf(source: Source): Announcement | Advice {
  const message = source.announcement ?? source.advice;
  if (message === undefined)
    throw new Error(`source ${source.id} has neither an announcement nor an advice`);
  return message;
}

export function replaces(later: Source, earlier: Source): boolean {
  const [next, previous] = [messageOf(later), messageOf(earlier)];
  if (next.replaces !== earlier.notice || later.id === earlier.id) return false;
  // Some senders give both halves of a rights issue one event id.
  if (isHalf(next) && isHalf(previous) && next.rights.half !== previous.rights.half) return false;
  if (later.notice !== earlier.notice) return true;
  const byPreparation = Date.parse(next.preparedAt ?? "") - Date.parse(previous.preparedAt ?? "");
  // A reminder that was prepared after a replacement still stands, and is compared with it.
  if (previous.replaces !== earlier.notice) return !(byPreparation < 0);
  // Two replacements under one ISO event id. If neither is later, both stay current, and an
  // operator chooses.
  return (byPreparation || Date.parse(later.receivedAt) - Date.parse(earlier.receivedAt)) > 0;
}

/** The standings depend on which sources are there, never on the order in which they came. */
export function withSources(action: Action, added: readonly Source[] = []): Action {
  const fresh = added.filter(({ id }) => !action.sources.some((known) => known.id === id));
  const all = [...action.sources, ...fresh];
  const heeded = all.filter(({ standing }) => standing !== "set-aside");
  const standingOf = (source: Source): Source["standing"] => {
    if (source.standing === "set-aside") return "set-aside";
    if (heeded.some((other) => replaces(other, source))) return "replaced";
    return action.withdrawals.some(({ notice }) => notice === source.notice)
      ? "withdrawn"
      : "current";
  };
  return { ...action, sources: all.map((source) => ({ ...source, standing: standingOf(source) })) };
}

/**
 * Sets every other source aside, even one that replaced the chosen one. Half of a rights issue
 * keeps its other half.
 */
export function withOnlySource(action: Action, sourceId: string): Action {
  const joined = joinedSources(action.sources).find(({ id }) => id === sourceId);
  const chosen = joined?.halves ?? action.sources.filter(({ id }) => id === sourceId);
  const halfOf = ({ advice }: Source): string | undefined => advice?.rights?.half;
  const chosenHalves = chosen.flatMap((source) => halfOf(source) ?? []);
  const sources = action.sources.map((source): Source => {
    if (chosen.includes(source)) return { ...source, standing: "current" };
    const half = halfOf(source);
    const isOtherHalf = half && chosenHalves.length > 0 && !chosenHalves.includes(half);
    return isOtherHalf ? source : { ...source, standing: "set-aside" };
  });
  return withSources({ ...action, sources });
}

/** A source, or what two sources that are the halves of a rights issue say together. */
export interface LeadingSource extends Source {
  readonly halves?: readonly [Source, Source];
}

/** Each distribution with each exercise. These are worked out when needed, and never stored. */
function joinedSources(sources: readonly Source[]): LeadingSource[] {
  return sources.flatMap((first) => {
    const distribution = first.advice;
    if (!isHalf(distribution, "distribution")) return [];
    return sources.flatMap((second): LeadingSource[] => {
      if (!isHalf(second.advice, "exercise")) return [];
      const message = joinHalves(distribution, second.advice);
      return [
        {
          ...sourceOf(message, second.receivedAt, first.by),
          id: `${first.id}+${second.id}`,
          standing: first.standing === "current" ? second.standing : first.standing,
          halves: [first, second],
        },
      ];
    });
  });
}

/** The exchange's word comes before a custodian's, and a later notice before an earlier one. */
function byAuthority(a: LeadingSource, b: LeadingSource): number {
  const [first, second] = [messageOf(a), messageOf(b)];
  return (
    Number(a.announcement === undefined) - Number(b.announcement === undefined) ||
    Number(first.source !== undefined) - Number(second.source !== undefined) ||
    Number(a.halves === undefined) - Number(b.halves === undefined) ||
    Number(isHalf(first, "exercise")) - Number(isHalf(second, "exercise")) ||
    compareText(second.issueDate ?? "", first.issueDate ?? "") ||
    compareText(a.id, b.id)
  );
}

/** The sources that nothing replaces, the weightiest first. */
export function leadingSources({ sources }: Action): LeadingSource[] {
  const standing = sources.filter(
    ({ standing }) => standing === "current" || standing === "withdrawn",
  );
  return [...standing, ...joinedSources(standing)].sort(byAuthority);
}

/**
 * The conditional announcement that no later one has repeated without its condition. Custodians
 * seldom state conditions, so their silence does not lift one that the exchange has set.
 */
export function openConditionOf(action: Action): Announcement | Advice | undefined {
  const leading = leadingSources(action).filter(
    ({ announcement, advice }) => announcement ?? advice?.offer,
  );
  const arrivalOf = (source: LeadingSource): number =>
    Math.max(...(source.halves ?? [source]).map((each) => action.sources.indexOf(each)));
  const lifts = (later: LeadingSource, earlier: LeadingSource): boolean => {
    const [next, previous] = [messageOf(later), messageOf(earlier)];
    if (later.announcement === undefined || next.conditional) return false;
    if (next.source !== undefined && previous.source === undefined) return false;
    return (timeBetween(earlier, later) || arrivalOf(later) - arrivalOf(earlier)) > 0;
  };
  const open = leading.find(
    (source) => messageOf(source).conditional && !leading.some((other) => lifts(other, source)),
  );
  return open && messageOf(open);
}

/** By the dates that two messages bear. Not a number, or 0, if those do not tell. */
function timeBetween(earlier: Source, later: Source): number {
  const since = (field: "issueDate" | "preparedAt"): number =>
    Date.parse(messageOf(later)[field] ?? "") - Date.parse(messageOf(earlier)[field] ?? "");
  return since("issueDate") || since("preparedAt");
}

export function isLater(source: Source, other: Source): boolean {
  const byArrival = Date.parse(source.receivedAt) - Date.parse(other.receivedAt);
  return (timeBetween(other, source) || byArrival) > 0;
}

export interface Stated {
  readonly notice: string;
  readonly company?: string;
  readonly market?: Market;
  readonly effectiveDate?: IsoDate;
  readonly terms?: Terms;
}

/** The announcement in force or, before there is one, what the weightiest source says. */
export function statedBy(action: Action): Stated {
  const source = action.announcement ? undefined : (leadingSources(action)[0] ?? action.sources[0]);
  const stated: Stated =
    action.announcement ?? (source ? messageOf(source) : { notice: action.id });
  const { market = stated.market } = action;
  return market === stated.market ? stated : { ...stated, market };
}
