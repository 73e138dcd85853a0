import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "@exdate/domain";
import { isEvent } from "@exdate/runtime";
import type { ActionStatus, ExdateEvent } from "@exdate/schemas";
import type { HistoryLine } from "@exdate/schemas/api";
import { counted } from "@exdate/schemas/words";
import type { Step } from "@exdate/workflow";
import { complain, print, printableJson, printJson } from "../../terminal/output.ts";
import { actionText, listText } from "../../terminal/status-text.ts";
import {
  EVENTS_FILE,
  type EventLine,
  INDEX_FILE,
  type IndexLine,
  linesOf,
  ROWS_FILE,
  type RowLine,
  readHead,
  readIndex,
  SUMS_FILE,
  verifyFolder,
} from "./files.ts";

export interface ShowFlags {
  readonly json?: boolean;
  readonly events?: boolean;
  readonly rows?: boolean;
}

export async function verifyArchive(archive: string): Promise<void> {
  const index = readIndex(archive);
  const indexed = new Set(index.map(({ actionId }) => actionId));
  const faults = readdirSync(archive)
    .filter((name) => !indexed.has(name) && existsSync(join(archive, name, SUMS_FILE)))
    .map(
      (name) =>
        `${join(archive, name)} is not in ${INDEX_FILE}: if \`exdate archive\` was cut short, run it again`,
    );
  for (const { actionId, digest } of index) {
    await verifyFolder(join(archive, actionId), digest).catch((error: Error) =>
      faults.push(error.message),
    );
  }
  if (faults.length > 0) return complain(faults.join("\n"));
  print(`${archive}: ${counted(index.length, "action")}, each as it was written.`);
}

export async function show(
  archive: string,
  name: string | undefined,
  flags: ShowFlags,
): Promise<void> {
  const archived = readIndex(archive).map((line) => ({
    ...line,
    action: readHead(join(archive, line.actionId)).action,
  }));
  if (name === undefined) {
    if (flags.events || flags.rows) throw new Refusal("--events and --rows need an action");
    const actions = archived.map(({ action }) => action);
    actions.sort((a, b) => (a.effectiveDate ?? "").localeCompare(b.effectiveDate ?? ""));
    if (flags.json) return printJson(actions);
    return print(actions.length === 0 ? `${archive} holds no action.` : listText(actions));
  }

  const { actionId, digest, action } = theOneNamed(name, archived, archive);
  const folder = join(archive, actionId);
  await verifyFolder(folder, digest);
  if (flags.rows) return printLines(linesOf<RowLine>(join(folder, ROWS_FILE)), (row) => row);
  if (flags.events)
    return printLines(linesOf<EventLine>(join(folder, EVENTS_FILE)), ({ event }) => event);
  const history = await historyIn(folder);
  return flags.json ? printJson({ ...action, history }) : print(actionText(action, history));
}

function theOneNamed<Archived extends IndexLine & { readonly action: ActionStatus }>(
  name: string,
  archived: readonly Archived[],
  archive: string,
): Archived {
  const fitting = archived.filter(
    ({ actionId, action }) =>
      actionId === name || action.sources.some(({ notice }) => notice === name),
  );
  const [first, second] = fitting;
  if (first === undefined)
    throw new Refusal(`${archive} has no action with the id or notice ${name}`);
  if (second === undefined) return first;
  const ids = fitting.map(({ actionId }) => actionId).join(", ");
  throw new Refusal(`${name} fits several actions; give one id: ${ids}`);
}

/** Kafka keeps events for 30 days and the gateway keeps its lines for ever, so both are read. */
async function historyIn(folder: string): Promise<Step[]> {
  const steps = new Map<number, Step>();
  for await (const { service, table, value } of linesOf<RowLine>(join(folder, ROWS_FILE))) {
    if (service !== "gateway" || table !== "history") continue;
    const { sequence, at, state, cause, by } = value as HistoryLine;
    steps.set(sequence, { time: at, state, cause, by });
  }
  for await (const line of linesOf<EventLine>(join(folder, EVENTS_FILE))) {
    const event = line.event as ExdateEvent;
    if (!isEvent(event, "action-changed")) continue;
    const { sequence, action, cause, by } = event.data;
    steps.set(sequence, { time: event.time, state: action.state, cause, by });
  }
  return [...steps].sort(([a], [b]) => a - b).map(([, step]) => step);
}

async function printLines<Line>(
  lines: AsyncIterable<Line>,
  shown: (line: Line) => unknown,
): Promise<void> {
  for await (const line of lines) {
    if (!process.stdout.write(`${printableJson(shown(line))}\n`))
      await once(process.stdout, "drain");
  }
}
