import { calendarOf, Refusal } from "@exdate/domain";
import { tableBytes } from "@exdate/formats/tables";
import { ColumnMapping, EVENTS, type EventData, type Isin } from "@exdate/schemas";
import type { InputReceipt, TableQuery } from "@exdate/schemas/api";
import { counted, listed } from "@exdate/schemas/words";
import type { FastifyRequest } from "fastify";
import { bytesOf, formFilesOf, looksLikeJson, parseJson, type Upload } from "../http/bodies.ts";
import { ApiProblem, invalidFields } from "../http/problems.ts";
import type { Context } from "../settings.ts";
import { eventBy, hashOfBytes, type Sender, senderOf } from "./identity.ts";
import type { Intake, RecordEvent } from "./intakes.ts";
import { type TableReader, withMarkets } from "./table-files.ts";
import { catchUp } from "./waiting.ts";

/** The form's field that holds a mapping of columns. */
export const MAPPING_FIELD = "columns";

interface Read<Name extends RecordEvent> {
  readonly items: readonly EventData<Name>[];
  readonly warnings: string[];
}

/**
 * Checks all of the body, then sends all of it. Without a key the events are new each time: each
 * says how things stand, so a repeat changes nothing, and a price that is corrected back to an
 * earlier value still counts.
 */
export async function takeRecords<Name extends RecordEvent>(
  context: Context,
  request: FastifyRequest,
  intake: Intake<Name>,
  { dryRun, ...query }: TableQuery,
): Promise<InputReceipt> {
  const form = await formFilesOf(request);
  const body = bytesOf(request);
  const { table } = intake;
  const uploads =
    form ??
    new Map([[table?.fields[0] ?? "body", { file: query.file ?? "the body", bytes: body }]]);
  const isJson = table === undefined || (form === undefined && looksLikeJson(body));
  const read = isJson
    ? fromJson(intake.event, body)
    : await fromTables(context, table, uploads, query);
  const { items, warnings } = query.only === undefined ? read : ofOneShare(query.only, read);
  checkRecords(context, intake, items);

  if (!dryRun) {
    // A form's boundary differs at each try, so its files are compared, not its bytes.
    const content = [
      query,
      ...Array.from(uploads, ([field, { bytes }]) => [field, hashOfBytes(bytes)]),
    ];
    const sender = senderOf(context.host, request);
    await sendRecords(context, sender, intake, items, await sender.idFor(content));
  }
  const records = items.reduce((count, data) => count + intake.sizeOf(data), 0);
  return { dryRun, records, shares: new Set(items.map(({ isin }) => isin)).size, warnings };
}

export function checkRecords<Name extends RecordEvent>(
  { host }: Context,
  intake: Intake<Name>,
  items: readonly EventData<Name>[],
): void {
  if (items.length === 0) throw new Refusal("the body holds no records");
  intake.check?.(items, host.clock.now());
}

export async function sendRecords<Name extends RecordEvent>(
  context: Context,
  sender: Pick<Sender, "name">,
  { event }: Intake<Name>,
  items: readonly EventData<Name>[],
  id: string,
): Promise<void> {
  const { host } = context;
  await host.publish(
    items.map((data, index) => eventBy(host, sender, event, `${id}/${index + 1}`, data)),
  );
  // The next upload may need these contracts or numbers. Orders come too fast to wait for each.
  if (EVENTS[event].topic === "market-data") await catchUp(context);
}

/** A file of the whole market may be given for one action, and must then change no other. */
function ofOneShare<Name extends RecordEvent>(share: Isin, read: Read<Name>): Read<Name> {
  const items = read.items.filter(({ isin }) => isin === share);
  if (items.length === 0) throw new Refusal(`the body holds no records of ${share}`);
  const others = new Set(read.items.map(({ isin }) => isin)).size - 1;
  const shares = counted(others, "other share");
  const leftOut = others === 0 ? [] : [`the rows of ${shares} are left out`];
  return { items, warnings: [...read.warnings, ...leftOut] };
}

function fromJson<Name extends RecordEvent>(event: Name, body: Buffer): Read<Name> {
  const json = parseJson(body);
  const parsed = (Array.isArray(json) ? EVENTS[event].data.array() : EVENTS[event].data).safeParse(
    json,
  );
  if (parsed.success) return { items: [parsed.data].flat() as EventData<Name>[], warnings: [] };
  const faults = parsed.error.issues.map(({ path, message }) => ({
    field: path.join("."),
    message,
  }));
  throw invalidFields("input-refused", faults);
}

function fromTables<Name extends RecordEvent>(
  { host, settings: { markets } }: Context,
  reader: TableReader<EventData<Name>>,
  uploads: ReadonlyMap<string, Upload>,
  { decimal, dateOrder, only, isin = only, date, market }: Omit<TableQuery, "dryRun">,
): Promise<Read<Name>> {
  // A slip in the MIC would leave these series and orders to no action.
  if (market !== undefined) calendarOf(market, markets);
  const tables = new Map(
    Array.from(uploads, ([field, { file, bytes }]) => [field, tableBytes(file, bytes)]),
  );
  const columns = mappingIn(uploads.get(MAPPING_FIELD));
  tables.delete(MAPPING_FIELD);
  const [required, ...optional] = reader.fields;
  const main = tables.get(required);
  // A misspelt "positions" must not pass for a snapshot that has none.
  if (main === undefined || [...tables.keys()].some((field) => !reader.fields.includes(field))) {
    const others = listed([...optional, MAPPING_FIELD]);
    throw new ApiProblem(
      "bad-request",
      `The form must have the field ${required}, and may have ${others}; it has ${[...tables.keys()].join(", ")}.`,
    );
  }
  return withMarkets(host, markets, async (known) => {
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(message);
    const options = {
      decimal,
      dateOrder,
      columns,
      defaults: { isin, date, market },
      markets,
      ...known,
      ...(only && { shares: new Set([only]) }),
      warn,
    };
    return { items: await reader.read(main, options, tables, host), warnings };
  });
}

function mappingIn(upload: Upload | undefined): ColumnMapping | undefined {
  if (upload === undefined) return undefined;
  const parsed = ColumnMapping.safeParse(parseJson(upload.bytes, `The field ${MAPPING_FIELD}`));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => ({
    field: [MAPPING_FIELD, ...path].join("."),
    message,
  }));
  throw invalidFields("input-refused", faults);
}
