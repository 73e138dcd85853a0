import {
  type Bus,
  type Delivery,
  EVENT_NAMES,
  eventReader,
  isEvent,
  isOfOtherShare,
  type Leaving,
  topicsOf,
} from "@exdate/runtime";
import type { ExdateEvent } from "@exdate/schemas";
import type { Drafts } from "./drafts.ts";
import type { Engine, ServiceRows } from "./engine.ts";
import { EVENTS_FILE, type EventLine, ROWS_FILE, type RowLine } from "./files.ts";

/** Few, because one row can hold a thousand orders. */
const ROWS_AT_A_TIME = 50;
/** Prices and resting orders are the share's, whatever actions it has. */
const TOPICS = topicsOf(EVENT_NAMES).filter(
  (topic) => !["market-data", "orders", "dead-letter"].includes(topic),
);

/** Copies the actions' rows and events to their drafts. It changes nothing in the store. */
export async function copyOut(
  { bus, services }: Engine,
  actions: readonly Leaving[],
  drafts: Drafts,
): Promise<void> {
  for (const each of services) await copyRows(each, actions, drafts);
  await copyEvents(bus, actions, drafts);
}

async function copyRows(
  { service, host, archivist }: ServiceRows,
  actions: readonly Leaving[],
  drafts: Drafts,
): Promise<void> {
  const wanted = new Set(actions.map(({ status }) => status.actionId));
  for (const holding of await archivist.holdings(actions, host)) {
    const { scope, table, prefix } = holding;
    const place = { service, scope, table: table.name, stays: holding.stays || undefined };
    let after: string | undefined;
    do {
      const page = await host.rows(scope).scan(table, { prefix, after, limit: ROWS_AT_A_TIME });
      for (const entry of page) {
        const owner = holding.ownerOf(entry);
        if (owner === undefined || !wanted.has(owner)) continue;
        drafts.append(owner, ROWS_FILE, { ...place, ...entry } satisfies RowLine);
      }
      after = page[ROWS_AT_A_TIME - 1]?.key;
    } while (after !== undefined);
  }
}

async function copyEvents(bus: Bus, actions: readonly Leaving[], drafts: Drafts): Promise<void> {
  const statuses = actions.map(({ status }) => status);
  const shares = new Set<string>(statuses.map(({ isin }) => isin));
  const wanted = new Set(statuses.map(({ actionId }) => actionId));

  function ownersOf(event: ExdateEvent): string[] {
    const { data } = event;
    if ("actionId" in data)
      return data.actionId && wanted.has(data.actionId) ? [data.actionId] : [];
    const message = "reading" in data ? data.reading.data : data;
    const named = "notice" in message ? [message] : [];
    const messages = isEvent(event, "document-kept") ? event.data.messages : named;
    return statuses
      .filter(({ isin, sources }) =>
        messages.some(
          (each) => isin === each.isin && sources.some(({ notice }) => notice === each.notice),
        ),
      )
      .map(({ actionId }) => actionId);
  }

  const read = eventReader(EVENT_NAMES);
  for await (const delivery of bus.read(TOPICS)) {
    if (isOfOtherShare(delivery, shares)) continue;
    const { topic, position } = delivery;
    const event = read(delivery);
    if (event === undefined) continue;
    for (const owner of ownersOf(event)) {
      const line: EventLine = { topic, position, event: asSent(delivery, event) };
      drafts.append(owner, EVENTS_FILE, line);
      if (!isEvent(event, "adjustment-published")) continue;
      // Each Final Notice is also a file of its own, which `exdate verify` takes.
      const { finalNotice } = event.data;
      drafts.write(owner, `final-notice-v${finalNotice.version}.json`, finalNotice);
    }
  }
}

/** With the fields that exdate does not know, unless it came in parts or in headers. */
function asSent({ value }: Delivery, event: ExdateEvent): unknown {
  const sent: { type?: unknown; id?: unknown } = JSON.parse(value.toString());
  return sent.type === event.type && sent.id === event.id ? sent : event;
}
