import { lstat, readFile } from "node:fs/promises";
import { Refusal } from "@exdate/domain";
import { type TableSource, tableBytes } from "@exdate/formats/tables";
import type { TableName } from "@exdate/schemas";
import type { Upload } from "../http/bodies.ts";
import { submitDocument } from "../writes/announcements.ts";
import { INTAKES, type Intake, type RecordEvent } from "../writes/intakes.ts";
import { checkRecords, sendRecords } from "../writes/records.ts";
import type { Arrival } from "./arrivals.ts";
import { isUnfinished } from "./dropped-files.ts";
import { tableIn } from "./kind-of-file.ts";
import {
  faultIn,
  INBOX_NAME,
  noteFaults,
  readTable,
  tableOptionsOf,
  type Work,
} from "./reading.ts";
import {
  sourceOf,
  surveyDividends,
  surveyPositions,
  surveySeries,
  tablesOf,
} from "./snapshot-tables.ts";

const MIB = 1024 * 1024;

/** Each may need those before it: a table's months and times are read by the share's market. */
const IN_TURN: readonly (TableName | undefined)[] = [
  ...["contracts", undefined, "prices", "rates", "history"],
  ...["dividends", "series", "positions", "orders"],
] as (TableName | undefined)[];

/** Reads the files that have been picked up. What belongs to a snapshot is only checked and noted. */
export async function takeFiles(work: Work, arrivals: readonly Arrival[]): Promise<void> {
  const kinds: { arrival: Arrival; table: TableName | undefined }[] = [];
  for (const arrival of arrivals) {
    await orRefuse(work, arrival, async () => {
      kinds.push({
        arrival,
        table: await tableIn(await uploadOf(work, arrival), tableOptionsOf(work)),
      });
    });
  }
  kinds.sort((a, b) => IN_TURN.indexOf(a.table) - IN_TURN.indexOf(b.table));
  for (const { arrival, table } of kinds) {
    await orRefuse(work, arrival, async () => {
      const upload = await uploadOf(work, arrival);
      await take(work, arrival, table, upload);
      arrival.size = upload.bytes.length;
      await work.arrivals.save(arrival);
    });
  }
}

export async function orRefuse(
  work: Work,
  arrival: Arrival,
  step: () => Promise<void>,
): Promise<void> {
  try {
    await step();
  } catch (error) {
    await noteFaults(work, arrival, [faultIn(arrival, error)]);
    Object.assign(arrival, { table: undefined, days: undefined, unsent: [] });
    await work.arrivals.moveAside(arrival);
  }
}

async function uploadOf({ arrivals, settings }: Work, arrival: Arrival): Promise<Upload> {
  const path = arrivals.pathOf(arrival);
  const stats = await lstat(path);
  // A link could make us read, and quote in a refusal, a file that its sender may not see.
  if (!stats.isFile()) throw new Refusal("it is not a plain file");
  if (isUnfinished(arrival.name)) throw new Refusal("its upload was never finished: send it again");
  if (stats.size === 0) throw new Refusal("the file is empty");
  if (stats.size > settings.maxUploadBytes)
    throw new Refusal(`it is larger than ${settings.maxUploadBytes / MIB} MiB; raise --max-upload`);
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EACCES" ? new Refusal("exdate has no permission to read it") : error;
  });
  return { file: arrival.name, bytes };
}

async function take(
  work: Work,
  arrival: Arrival,
  table: TableName | undefined,
  upload: Upload,
): Promise<void> {
  const source = tableBytes(upload.file, upload.bytes);
  switch (table) {
    case undefined: {
      const sender = { name: INBOX_NAME, idFor: async () => `inbox/${arrival.id}` };
      arrival.warnings = (await submitDocument(work, sender, upload)).warnings;
      return;
    }
    case "series":
    case "positions":
    case "dividends": {
      await work.arrivals.keepCopy(arrival, upload.bytes);
      const survey = {
        series: surveySeries,
        positions: surveyPositions,
        dividends: surveyDividends,
      };
      return survey[table](work, arrival);
    }
    case "orders": {
      // The series give their ids to orders that name only their terms.
      const series = tablesOf(work, "series").at(-1);
      const beside = new Map(series && [["series", await sourceOf(work, series)]]);
      return takeTable(work, arrival, INTAKES.orders, source, beside);
    }
    default:
      return takeTable<RecordEvent>(work, arrival, INTAKES[table], source, new Map());
  }
}

async function takeTable<Name extends RecordEvent>(
  work: Work,
  arrival: Arrival,
  intake: Intake<Name>,
  source: TableSource,
  beside: ReadonlyMap<string, TableSource>,
): Promise<void> {
  const { result, warnings, faults } = await readTable(
    work,
    async (options) => (await intake.table?.read(source, options, beside, work.host)) ?? [],
  );
  // What is wrong with a table that is only consulted has been said already.
  const isOwn = (text: string): boolean =>
    ![...beside.values()].some(({ file }) => text.startsWith(file));
  if (result.length > 0) {
    checkRecords(work, intake, result);
    await sendRecords(work, { name: INBOX_NAME }, intake, result, `inbox/${arrival.id}`);
  }
  arrival.warnings =
    result.length + faults.length > 0 ? warnings.filter(isOwn) : ["it has no rows"];
  await noteFaults(work, arrival, faults.filter(isOwn));
}
