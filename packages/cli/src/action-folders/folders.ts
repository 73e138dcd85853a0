import { join } from "node:path";
import { reversalOf } from "@exdate/domain";
import { fileNameOf, paymentsCsv } from "@exdate/formats/final-notice";
import { type Bus, EVENT_NAMES, isEvent, readEvents } from "@exdate/runtime";
import {
  type ActionStatus,
  type DecisionAnswer,
  EVENTS,
  type ExdateEvent,
  type FinalNotice,
  type PaymentsComputed,
} from "@exdate/schemas";
import type { Progress } from "../terminal/progress.ts";
import { surveyCancelledOrders } from "./cancelled-orders.ts";
import { type NoticeOptions, noticeFiles } from "./notice-files.ts";
import { outputFiles } from "./output-files.ts";
import { removeFormerFolder, removeStaleFiles } from "./stale-files.ts";

/** Market data and orders belong to the share, and are in the user's files already. */
export const TRAIL = EVENT_NAMES.filter(
  (name) => !["market-data", "orders"].includes(EVENTS[name].topic),
);

/** What became of one action, for the report. */
export interface Outcome {
  readonly action: ActionStatus;
  readonly folder: string;
  readonly cancelledOrders: number;
  readonly history: {
    readonly sequence: number;
    readonly time: string;
    readonly state: string;
    readonly cause: string;
  }[];
  readonly payments: Map<PaymentsComputed["kind"], PaymentsComputed>;
  /** What had been paid under a Final Notice that was then withdrawn. */
  readonly reversed: PaymentsComputed[];
  /** The latest decision, if it was refused. */
  refused?: DecisionAnswer;
  published?: Pick<FinalNotice, "method" | "ratio"> & { readonly series: number };
}

export interface FolderOptions extends NoticeOptions {
  readonly out: string;
}

/** Writes one folder an action from the topics, so that a repeated run writes the same. */
export async function writeFolders(
  actions: readonly ActionStatus[],
  bus: Pick<Bus, "read">,
  options: FolderOptions,
  progress: Progress,
): Promise<{ outcomes: Outcome[]; deadLetters: string[] }> {
  const { out } = options;
  const files = outputFiles();
  const notices = noticeFiles(files, options);
  const orders = await surveyCancelledOrders(bus);
  const outcomes = new Map<string, Outcome>();
  const byNotice = new Map<string, Outcome>();
  for (const [action, name] of folderNames(actions)) {
    const { actionId, isin, sources } = action;
    const outcome = {
      action,
      folder: join(out, name),
      cancelledOrders: orders.count(actionId),
      history: [],
      payments: new Map(),
      reversed: [],
    };
    outcomes.set(actionId, outcome);
    for (const { notice } of sources) byNotice.set(`${isin}/${notice}`, outcome);
    files.append(join(outcome.folder, "cancelled-orders.csv"), orders.header(actionId));
  }

  const seen = new Set<string>();
  const deadLetters: string[] = [];
  let written = 0;
  for await (const event of readEvents(bus, TRAIL)) {
    if (seen.size === seen.add(`${event.source} ${event.id}`).size) continue;
    const { data } = event;
    if (isEvent(event, "dead-lettered"))
      deadLetters.push(`${event.data.topic}: ${event.data.reason}`);
    const outcome =
      "actionId" in data
        ? outcomes.get(data.actionId ?? "")
        : "notice" in data && byNotice.get(`${data.isin}/${data.notice}`);
    if (!outcome) continue;
    files.append(join(outcome.folder, "events.jsonl"), `${JSON.stringify(event)}\n`);
    files.append(join(outcome.folder, "cancelled-orders.csv"), orders.rows(event));
    note(event, outcome);
    if (isEvent(event, "positions-adjusted")) notices.addPositions(event.data, outcome);
    if (!isEvent(event, "adjustment-published")) continue;
    const { version, method, ratio, series } = event.data.finalNotice;
    await notices.add(event.data.finalNotice, outcome);
    if (version === outcome.action.publishedVersion)
      outcome.published = { method, ratio, series: series.length };
    progress.show("Final Notices written", ++written, actions.length);
  }

  for (const { folder, payments, reversed, published } of outcomes.values()) {
    const sets = [...payments.values()].sort((a, b) => (a.kind < b.kind ? -1 : 1));
    if (published || reversed.length > 0)
      files.append(join(folder, "payments.csv"), paymentsCsv(sets));
    if (reversed.length > 0)
      files.append(join(folder, "reversals.csv"), paymentsCsv(reversed.map(reversalOf)));
  }
  files.finish();
  for (const { folder, action } of outcomes.values()) {
    removeStaleFiles(folder, files);
    for (const { notice } of action.sources)
      await removeFormerFolder(join(out, fileNameOf(notice)), action.actionId, files);
  }
  return { outcomes: [...outcomes.values()], deadLetters };
}

function note(event: ExdateEvent, outcome: Outcome): void {
  if (isEvent(event, "action-changed")) {
    const { sequence, cause, by, action } = event.data;
    outcome.history.push({
      sequence,
      time: event.time ?? "",
      state: action.state,
      cause: by ? `${cause} (${by})` : cause,
    });
  }
  if (isEvent(event, "decision-answered"))
    outcome.refused = event.data.refusal ? event.data : undefined;
  if (isEvent(event, "payments-computed")) {
    const { kind, sequence, reversed } = event.data;
    const last = outcome.payments.get(kind);
    if (sequence <= (last?.sequence ?? 0)) return;
    if (reversed && last !== undefined) outcome.reversed.push(last);
    outcome.payments.set(kind, event.data);
  }
}

/**
 * Where two notices give one name, as "A/1" and "a-1" do on some disks, the later action adds its
 * id.
 */
function folderNames(actions: readonly ActionStatus[]): Map<ActionStatus, string> {
  const taken = new Set<string>();
  const names = new Map<ActionStatus, string>();
  const markets = new Map<string, Set<string | undefined>>();
  for (const { isin, notice, market } of actions)
    markets.set(isin + notice, (markets.get(isin + notice) ?? new Set<string>()).add(market));
  // One message about a share is the notice of an action on each of its markets.
  const isShared = ({ isin, notice, market }: ActionStatus): boolean =>
    market !== undefined && (markets.get(isin + notice)?.size ?? 0) > 1;
  const withdrawnLast = actions.toSorted(
    (a, b) => Number(a.state === "withdrawn") - Number(b.state === "withdrawn"),
  );
  for (const action of withdrawnLast) {
    const name = fileNameOf(action.notice) + (isShared(action) ? `-${action.market}` : "");
    names.set(action, taken.has(name.toLowerCase()) ? `${name}-${action.actionId}` : name);
    taken.add(name.toLowerCase());
  }
  return names;
}
