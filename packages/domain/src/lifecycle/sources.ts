import type {
  Advice,
  Announcement,
  Instant,
  IsoDate,
  Market,
  Source,
  Terms,
} from "@exdate/schemas";
import { compareText } from "../adjustment/ordering.ts";
import { fingerprint } from "../fingerprint.ts";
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
  if (later.notice !== earlier.notice || previous.replaces !== earlier.notice) return true;
  // Two replacements under one ISO event id. If neither is later, both stay current, and an
  // operator chooses.
  const byPreparation = Date.parse(next.preparedAt ?? "") - Date.parse(previous.preparedAt ?? "");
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

/** Sets every other source aside, even one that replaced the chosen one. */
export function withOnlySource(action: Action, sourceId: string): Action {
  const sources = action.sources.map(
    (source): Source => ({ ...source, standing: source.id === sourceId ? "current" : "set-aside" }),
  );
  return withSources({ ...action, sources });
}

/** The exchange's word comes before a custodian's, and a later notice before an earlier one. */
function byAuthority(a: Source, b: Source): number {
  const [first, second] = [messageOf(a), messageOf(b)];
  return (
    Number(a.announcement === undefined) - Number(b.announcement === undefined) ||
    Number(first.source !== undefined) - Number(second.source !== undefined) ||
    compareText(second.issueDate ?? "", first.issueDate ?? "") ||
    compareText(a.id, b.id)
  );
}

/** The sources that nothing replaces, the weightiest first. */
export function leadingSources({ sources }: Action): Source[] {
  return sources
    .filter(({ standing }) => standing === "current" || standing === "withdrawn")
    .sort(byAuthority);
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
  if (action.announcement !== undefined) return action.announcement;
  const source = leadingSources(action)[0] ?? action.sources[0];
  return source === undefined ? { notice: action.id } : messageOf(source);
}
