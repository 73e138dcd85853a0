import { Exact, netOf } from "@exdate/domain";
import type { Host, Rows } from "@exdate/runtime";
import type { ActionStatus, Amount, CheckMade } from "@exdate/schemas";
import type {
  CheckOutcome,
  Evidence,
  PaymentsAtStake,
  PaymentsPage,
  PaymentsQuery,
} from "@exdate/schemas/api";
import type { Caller } from "../access/callers.ts";
import { documentsOf } from "../documents/kept.ts";
import { keyOf, under } from "../keys.ts";
import { groups } from "../projection/pages.ts";
import { unapprovedOf } from "../projection/payments.ts";
import { DOCUMENTS, GROUNDS, type NoticeHead, PAYMENT_TALLIES } from "../tables.ts";
import { movesTheDay, publishedHeads, unapprovedHead } from "./notices.ts";
import { paymentHeads, paymentsPage } from "./payments.ts";

/** Nothing is computed here: the checks and payments are those of the workflow's own calculation. */
export async function evidenceOf(host: Host, status: ActionStatus): Promise<Evidence> {
  const share = host.rows(status.isin);
  const unapproved = await unapprovedHead(host, status);
  const shown =
    unapproved ??
    (await publishedHeads(host, status)).find(
      ({ results }) => results.version === status.publishedVersion,
    );
  const documents = await documentsOf(host.rows(DOCUMENTS), status);
  return {
    fingerprint: status.fingerprint,
    documents: documents.map(({ document }) => document),
    results: shown && (await resultsWithGrounds(share, status, shown)),
    payments: await paymentsAtStake(share, status, unapproved !== undefined),
  };
}

export async function unapprovedPayments(
  host: Host,
  status: ActionStatus,
  query: PaymentsQuery,
  caller: Caller,
): Promise<PaymentsPage> {
  const { kind, offset } = query;
  if ((await unapprovedHead(host, status)) === undefined)
    return { items: [], offset, total: 0, kind, net: netOf([]), warnings: [] };
  return paymentsPage(host.rows(status.isin), unapprovedOf(status.actionId), query, caller);
}

async function resultsWithGrounds(
  share: Rows,
  status: ActionStatus,
  { results }: NoticeHead,
): Promise<Evidence["results"]> {
  const { standing, version, method, cumPrice, ratio, seriesCount, inputsHash } = results;
  const kept = await share.get(GROUNDS, keyOf(status.actionId, version, inputsHash));
  return {
    ...kept,
    ...{ version, method, cumPrice, ratio, seriesCount },
    standing: standing === "published" ? standing : "unapproved",
    checks: kept?.checks.map((check) => outcomeOf(check, status, standing === "published")),
  };
}

/** A check may have raised a hold, or been released, since the results were computed. */
function outcomeOf(
  { releaseId, ...made }: CheckMade,
  { holds, releases = [] }: ActionStatus,
  isPublished: boolean,
): CheckOutcome {
  const hold = isPublished ? undefined : holds.find(({ check }) => check === made.check);
  if (hold !== undefined) return { ...made, outcome: "failed", finding: hold.reason };
  const release = releases.find(({ id }) => id === releaseId);
  const isReleased = release !== undefined || made.outcome === "failed";
  return isReleased ? { ...made, outcome: "released", releasedBy: release?.by } : made;
}

async function paymentsAtStake(
  share: Rows,
  { actionId, proposal, publishedVersion, state, waitingFor }: ActionStatus,
  hasUnapprovedResults: boolean,
): Promise<Evidence["payments"]> {
  const paid = (await paymentHeads(share, actionId)).filter(({ pageSizes }) => pageSizes.length);
  if (!hasUnapprovedResults) {
    // The gateway has yet to read the results that the action waits with.
    if (!proposal && state === "adjustmentComputed" && waitingFor.includes("approval")) return;
    if (publishedVersion === undefined || proposal === undefined) return [];
    const endsTheNotice =
      proposal.kind === "withdrawal" || proposal.decision === "withdraw" || movesTheDay(proposal);
    if (!endsTheNotice) return proposal.decision ? undefined : [];
    return Promise.all(paid.map((head) => compared(share, actionId, { ...head, warnings: [] })));
  }
  const [due] = await paymentHeads(share, unapprovedOf(actionId));
  if (due === undefined) return undefined;
  // A correction to another method takes back what the former one paid.
  const former = paid.filter(({ kind }) => kind !== due.kind && kind !== "variation-margin");
  const all = await Promise.all([
    compared(share, actionId, due, unapprovedOf(actionId)),
    ...former.map((head) => compared(share, actionId, { ...head, warnings: [] })),
  ]);
  return all.filter(({ accounts, warnings }) => accounts.length + warnings.length > 0);
}

/** The payments under `dueKey`, or none at all, beside those that were published. */
async function compared(
  share: Rows,
  actionId: string,
  { kind, currency, warnings }: Pick<PaymentsAtStake, "kind" | "currency" | "warnings">,
  dueKey?: string,
): Promise<PaymentsAtStake> {
  const before = await netsByAccount(share, keyOf(actionId, kind));
  const after = dueKey
    ? await netsByAccount(share, keyOf(dueKey, kind))
    : new Map<string, Amount>();
  const nothing = netOf([]);
  const accounts = [...new Set([...after.keys(), ...before.keys()])].sort().map((account) => {
    const [amount, was] = [after.get(account) ?? nothing, before.get(account) ?? nothing];
    const change = netOf([amount, new Exact(was).negated().toFixed()]);
    return { account, amount, ...(before.size > 0 && { was, change }), moved: new Exact(change) };
  });
  const sumOf = (sign: 1 | -1): Amount =>
    netOf(accounts.map(({ moved }) => Exact.max(moved.times(sign), 0).toFixed()));
  return {
    ...{ kind, currency, warnings, received: sumOf(1), paid: sumOf(-1) },
    accounts: accounts
      .sort((a, b) => b.moved.abs().comparedTo(a.moved.abs()))
      .map(({ moved: _moved, ...account }) => account),
  };
}

async function netsByAccount(share: Rows, key: string): Promise<Map<string, Amount>> {
  const lines = (await share.scan(PAYMENT_TALLIES, under(key))).flatMap(({ value }) => value);
  return new Map(
    groups(lines, ({ account }) => ({ account })).map(({ fields, rows }) => [
      fields.account,
      netOf(rows.map(({ net }) => net)),
    ]),
  );
}
