import { availableDecisions, eventFor } from "@exdate/domain";
import type { ActionStatus, AdjustedSeries, FinalNotice, Proposal } from "@exdate/schemas";
import type { Results, ResultsQuery, SeriesPage, SeriesQuery } from "@exdate/schemas/api";
import { type Caller, isStaff } from "../access/callers.ts";
import { ApiProblem } from "../http/problems.ts";
import { keyOf, under } from "../keys.ts";
import { countOf } from "../projection/pages.ts";
import type { Context, Reader } from "../settings.ts";
import { NOTICE_INPUTS, NOTICES, type NoticeHead, SERIES_PAGES, UNAPPROVED } from "../tables.ts";
import { indicativeResults } from "./preview.ts";
import { passes, windowOf } from "./window.ts";

export interface OpenNotice {
  readonly head: NoticeHead;
  page(number: number): Promise<readonly AdjustedSeries[]>;
}

export async function openNotice(
  context: Context,
  status: ActionStatus,
  version: ResultsQuery["version"],
  caller: Caller,
): Promise<OpenNotice> {
  if (typeof version === "string" && !isStaff(caller)) {
    throw new ApiProblem("forbidden", "A member sees results once they are published.");
  }
  if (version === "indicative") {
    const { head, pages } = await indicativeResults(context, status);
    return { head, page: async (number) => pages[number] ?? [] };
  }
  const { host } = context;
  const head = await (version === "unapproved"
    ? unapprovedHead(host, status)
    : publishedHead(host, status, version));
  if (head === undefined)
    throw new ApiProblem("not-found", "No results of this action await approval.");
  const key = keyOf(status.actionId, version === "unapproved" ? UNAPPROVED : head.results.version);
  return {
    head,
    page: async (number) =>
      (await host.rows(status.isin).get(SERIES_PAGES, keyOf(key, number))) ?? [],
  };
}

/**
 * Results that were turned down or overtaken stay stored, so the action must still be waiting for
 * approval.
 */
export async function unapprovedHead(
  host: Reader,
  status: ActionStatus,
): Promise<NoticeHead | undefined> {
  const { isin, actionId, state, proposal, waitingFor, publishedVersion } = status;
  const isAwaited = proposal
    ? proposal.kind === "correction" &&
      !proposal.decision &&
      publishedVersion !== undefined &&
      !movesTheDay(proposal)
    : state === "adjustmentComputed" && waitingFor.includes("approval");
  const canBeApproved = availableDecisions(status).includes("approve");
  return isAwaited && canBeApproved
    ? host.rows(isin).get(NOTICES, keyOf(actionId, UNAPPROVED))
    : undefined;
}

/** Oldest first. */
export async function publishedHeads(
  host: Reader,
  { isin, actionId }: ActionStatus,
): Promise<NoticeHead[]> {
  const range = { ...under(actionId), after: keyOf(actionId, UNAPPROVED) };
  return (await host.rows(isin).scan(NOTICES, range)).map(({ value }) => value);
}

export interface NoticeInForce {
  readonly status: ActionStatus;
  readonly head: NoticeHead;
  /** Each number that the notice has been published under. */
  readonly numbers: readonly string[];
}

/** The latest published version, unless it has been withdrawn. */
export async function noticeInForce(
  host: Reader,
  status: ActionStatus,
): Promise<NoticeInForce | undefined> {
  const heads = await publishedHeads(host, status);
  const head = heads.at(-1);
  if (head === undefined || head.results.version <= (status.withdrawnVersion ?? 0))
    return undefined;
  return { status, head, numbers: heads.map(({ results }) => results.notice) };
}

export async function publishedHead(
  host: Reader,
  status: ActionStatus,
  version: number | undefined,
): Promise<NoticeHead> {
  const head = (await publishedHeads(host, status)).findLast(({ results }) =>
    passes(version, results.version),
  );
  if (
    version === undefined &&
    head !== undefined &&
    head.results.version === status.withdrawnVersion
  ) {
    const advice = `Ask for version ${head.results.version} to see what it said.`;
    throw new ApiProblem(
      "not-found",
      `The Final Notice of ${status.notice} is withdrawn. ${advice}`,
    );
  }
  if (head !== undefined) return head;
  const what =
    version === undefined ? "No Final Notice" : `No version ${version} of the Final Notice`;
  throw new ApiProblem("not-found", `${what} has been published for ${status.notice}.`);
}

export async function seriesPage(
  { head, page }: OpenNotice,
  query: SeriesQuery,
): Promise<SeriesPage> {
  const matches = ({
    contract,
    expiry,
    right,
  }: Pick<AdjustedSeries, "contract" | "expiry" | "right">): boolean =>
    passes(query.contract, contract) && passes(query.expiry, expiry) && passes(query.right, right);
  const pages = head.tallies.map((lines, key) => ({ key, count: countOf(lines.filter(matches)) }));
  const window = await windowOf(pages, query, async (number) =>
    (await page(number)).filter(matches),
  );
  return { ...window, standing: head.results.standing };
}

/** A published notice, whole, for a download. */
export async function wholeNotice(
  host: Reader,
  status: ActionStatus,
  results: Results,
): Promise<FinalNotice> {
  const notice = await noticeWithoutSeries(host, status, results);
  const pages = await host
    .rows(status.isin)
    .scan(SERIES_PAGES, under(status.actionId, results.version));
  return { ...notice, series: pages.flatMap(({ value }) => value) };
}

export async function noticeWithoutSeries(
  host: Reader,
  status: ActionStatus,
  results: Results,
): Promise<FinalNotice> {
  const {
    standing: _standing,
    seriesCount: _seriesCount,
    contracts: _contracts,
    ...heading
  } = results;
  const share = host.rows(status.isin);
  const inputs = await share.get(NOTICE_INPUTS, keyOf(status.actionId, heading.version));
  if (inputs === undefined)
    throw new Error(`version ${heading.version} of ${status.actionId} has lost its inputs`);
  return { ...heading, series: [], inputs };
}

/** Approving it withdraws the Final Notice, and the action waits for its new cut-off. */
export function movesTheDay({ differences }: Proposal): boolean {
  return eventFor(differences, "published") === "purgeMoved";
}
