import { join } from "node:path";
import { type Leaving, table } from "@exdate/runtime";
import type { Engine } from "./engine.ts";
import {
  EVENTS_FILE,
  type EventLine,
  linesOf,
  ROWS_FILE,
  type RowLine,
  readHead,
} from "./files.ts";

// What is deleted is read from the verified files, so nothing leaves the store that they lack.

const BYTES_A_COMMIT = 2_000_000;

export async function clearRows(
  engine: Engine,
  { sequence }: Leaving,
  folder: string,
): Promise<void> {
  // After a command that was cut short, the store may have only a remnant of the status.
  const action = { status: readHead(folder).action, sequence };
  for (const { archivist, host } of engine.services) await archivist.close(action, host);

  const batch: RowLine[] = [];
  let bytes = 0;
  for await (const row of linesOf<RowLine>(join(folder, ROWS_FILE))) {
    if (row.stays) continue;
    const [first = row] = batch;
    if (first.service !== row.service || first.scope !== row.scope || bytes > BYTES_A_COMMIT) {
      await deleteRows(engine, batch.splice(0));
      bytes = 0;
    }
    batch.push(row);
    bytes += JSON.stringify(row.value).length;
  }
  await deleteRows(engine, batch);
}

/** Of one scope. A row that has changed since it was copied stays. */
async function deleteRows({ services }: Engine, rows: readonly RowLine[]): Promise<void> {
  const [first] = rows;
  if (first === undefined) return;
  const { host } = services.find(({ service }) => service === first.service) ?? {};
  await host?.transact(first.scope, async (tx) => {
    const stored = await Promise.all(rows.map((row) => tx.get(table(row.table), row.key)));
    for (const [index, row] of rows.entries()) {
      if (JSON.stringify(stored[index]) === JSON.stringify(row.value))
        tx.delete(table(row.table), row.key);
    }
  });
}

/** Published notices stay on their topic, for subscribers who start later. */
export async function clearEvents(
  { bus, services }: Engine,
  folders: readonly string[],
): Promise<void> {
  if (bus.erase === undefined) return;
  const positions: string[] = [];
  for (const folder of folders) {
    for await (const { topic, position } of linesOf<EventLine>(join(folder, EVENTS_FILE)))
      if (topic !== "adjustment-published") positions.push(position);
  }
  await bus.erase(
    positions,
    services.map(({ host }) => host.interest),
  );
}
