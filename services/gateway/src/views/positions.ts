import type { Statement } from "@exdate/formats/final-notice";
import type { ActionStatus } from "@exdate/schemas";
import type { HolderFilter, PositionsPage, PositionsQuery, Results } from "@exdate/schemas/api";
import { type Caller, isStaff, seesAccount, seesMember } from "../access/callers.ts";
import { listTokens } from "../access/tokens.ts";
import { ApiProblem } from "../http/problems.ts";
import { keyOf } from "../keys.ts";
import { countOf } from "../projection/pages.ts";
import type { Reader } from "../settings.ts";
import { POSITION_PAGES, POSITION_TALLIES } from "../tables.ts";
import { noticeWithoutSeries, publishedHead } from "./notices.ts";
import { allPayments, paymentHeads } from "./payments.ts";
import { EVERY_ROW, passes, windowOf } from "./window.ts";

/** Market data names accounts alone. Only members' tokens say whose they are. */
async function accountsByMember(host: Reader): Promise<Map<string, string[]>> {
  const accounts = new Map<string, string[]>();
  for (const { member, accounts: own = [], revokedAt } of await listTokens(host)) {
    if (member !== undefined && revokedAt === undefined)
      accounts.set(member, [...(accounts.get(member) ?? []), ...own]);
  }
  return accounts;
}

type RowTest = (row: { readonly account: string }) => boolean;

/** Tells the rows that the filter asks for, and that the caller may see. */
async function rowTest(
  host: Reader,
  { account: wanted, member }: HolderFilter,
  caller: Caller,
): Promise<RowTest> {
  const isKnown = member !== undefined && seesMember(caller, member);
  const ofMember = isKnown ? (await accountsByMember(host)).get(member) : undefined;
  if (member !== undefined && ofMember === undefined) {
    const remedy = "Its accounts are named by `exdate token create --member --account`.";
    throw new ApiProblem("not-found", `No member ${member} is known. ${remedy}`);
  }
  return ({ account }) =>
    seesAccount(caller, account) &&
    passes(wanted, account) &&
    (ofMember?.includes(account) ?? true);
}

/** The wanted rows under the Final Notice in force. */
async function positionsInForce(
  host: Reader,
  status: ActionStatus,
  query: PositionsQuery,
  caller: Caller,
): Promise<{
  results: Results;
  window: Pick<PositionsPage, "items" | "offset" | "total">;
  isWanted: RowTest;
}> {
  const { results } = await publishedHead(host, status, undefined);
  const [share, key] = [host.rows(status.isin), keyOf(status.actionId, results.version)];
  const tallies = await share.get(POSITION_TALLIES, key);
  if (tallies === undefined) await refuseIfAnyAreHeld(host, status);
  const isWanted = await rowTest(host, query, caller);
  const pages = (tallies ?? []).map((lines, number) => ({
    key: keyOf(key, number),
    count: countOf(lines.filter(isWanted)),
  }));
  const window = await windowOf(pages, query, async (page) =>
    ((await share.get(POSITION_PAGES, page)) ?? []).filter(isWanted),
  );
  return { results, window, isWanted };
}

export async function positionsPage(
  host: Reader,
  status: ActionStatus,
  query: PositionsQuery,
  caller: Caller,
): Promise<PositionsPage> {
  const { results, window } = await positionsInForce(host, status, query, caller);
  const members = isStaff(caller) ? [...(await accountsByMember(host)).keys()].sort() : [];
  return { ...window, version: results.version, members };
}

/** An empty list must mean that nothing is held. Positions are sent just before the payments. */
async function refuseIfAnyAreHeld(host: Reader, status: ActionStatus): Promise<void> {
  const heads = await paymentHeads(host.rows(status.isin), status.actionId);
  const current = heads.filter(({ version }) => version === status.publishedVersion);
  if (current.length === 0)
    throw new ApiProblem("not-yet", `The positions of ${status.notice} are on their way.`);
  if (current.some(({ valueDate }) => valueDate === undefined)) {
    const why = "was published by release 0.1.0, which did not record positions";
    throw new ApiProblem("not-found", `${status.notice} ${why}. Its payments give them.`);
  }
}

export async function statementOf(
  host: Reader,
  status: ActionStatus,
  filter: HolderFilter,
  caller: Caller,
): Promise<Statement> {
  const query = { ...filter, ...EVERY_ROW };
  const { results, window, isWanted } = await positionsInForce(host, status, query, caller);
  const sets = await allPayments(host.rows(status.isin), status.actionId, {}, caller);
  return {
    holder: holderOf(filter, caller),
    notice: await noticeWithoutSeries(host, status, results),
    positions: window.items,
    payments: sets.map((set) => ({ ...set, payments: set.payments.filter(isWanted) })),
  };
}

/** Whose statement it is, in words. */
export function holderOf({ account, member }: HolderFilter, caller: Caller): string {
  if (account !== undefined) return `account ${account}`;
  const owner = member ?? caller.member;
  return owner === undefined ? "all accounts" : `member ${owner}`;
}
