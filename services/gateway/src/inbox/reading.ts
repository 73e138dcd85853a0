import { Refusal } from "@exdate/domain";
import { ColumnsRefusal, type TableOptions } from "@exdate/formats/tables";
import { ApiProblem } from "../http/problems.ts";
import { raiseKeyed } from "../projection/alerts.ts";
import type { Context } from "../settings.ts";
import { OVERVIEW } from "../tables.ts";
import { withMarkets } from "../writes/table-files.ts";
import type { Arrival, Arrivals } from "./arrivals.ts";

/** The author of whatever comes by the inbox. */
export const INBOX_NAME = "inbox";

export interface InboxSettings extends Pick<TableOptions, "columns" | "decimal" | "dateOrder"> {
  readonly folder: string;
  /** How long a file must stay unchanged before it is read. */
  readonly settleMs: number;
  /** How long a day's series wait for its positions. */
  readonly positionsWaitMs: number;
}

/** What each step of the inbox works with. */
export interface Work extends Context {
  readonly inbox: InboxSettings;
  readonly arrivals: Arrivals;
}

export interface TableRead<Result> {
  readonly result: Result;
  readonly warnings: string[];
  /** Why some shares were left out. The others are in the result. */
  readonly faults: string[];
}

export function tableOptionsOf({ inbox, settings }: Work): TableOptions {
  const { columns, decimal, dateOrder } = inbox;
  return { columns, decimal, dateOrder, markets: settings.markets };
}

/** Nobody is there to mend a file at once, so one share's bad row must not stop the others. */
export function readTable<Result>(
  work: Work,
  read: (options: TableOptions) => Promise<Result>,
): Promise<TableRead<Result>> {
  return withMarkets(work.host, work.settings.markets, async (known) => {
    const [warnings, faults]: [string[], string[]] = [[], []];
    const result = await read({
      ...tableOptionsOf(work),
      ...known,
      warn: (message) => warnings.push(message),
      withhold: (shares, why) =>
        faults.push(`${why.message}\nNo row of ${[...shares].join(", ")} was taken.`),
    });
    return { result, warnings, faults };
  });
}

/** Why a file is refused. A failure of the store or the disk is not the file's, and is thrown on. */
export function faultIn({ name }: Arrival, error: unknown): string {
  if (error instanceof ColumnsRefusal) return error.message;
  if (error instanceof Refusal) return error.inFile(name).message;
  if (!(error instanceof Error) || "syscall" in error) throw error;
  if (!(error instanceof ApiProblem)) return `${name}: exdate failed to read it: ${error.message}`;
  if (error.code === "unavailable") throw error;
  return error.draft
    ? `${error.message}\nThe console can complete it too, under New notice.`
    : error.message;
}

/** Each fault raises one alert, however often a restart comes upon it. */
export async function noteFaults(
  { host }: Work,
  arrival: Arrival,
  faults: readonly string[],
): Promise<void> {
  for (const fault of faults.filter((each) => !arrival.faults.includes(each))) {
    const key = `inbox/${arrival.id}/${arrival.faults.length}`;
    // The rest may be a whole mapping, or many rows of private data.
    const [first = "", ...rest] = fault.split("\n");
    const named = first.startsWith(arrival.name) ? first : `${arrival.name}: ${first}`;
    const more = rest.length > 0 ? ". The .reason.txt beside it says more" : "";
    const message = `the inbox refused ${named.replace(/\.$/, "")}${more}`;
    await host.transact(OVERVIEW, (tx) => raiseKeyed(key, { kind: "file-refused", message }, tx));
    arrival.faults.push(fault);
  }
}
