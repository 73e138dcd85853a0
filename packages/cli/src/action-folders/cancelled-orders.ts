import {
  CANCELLED_ORDERS_HEADER,
  cancelledOrdersCsvRows,
  withByteOrderMark,
} from "@exdate/formats/final-notice";
import { type Bus, isEvent, readEvents } from "@exdate/runtime";
import type { ExdateEvent, OrdersCancelled } from "@exdate/schemas";

interface Chunk {
  heading?: OrdersCancelled;
  /**
   * The event whose rows are written: the chunk's latest re-entry prices, else the chunk itself.
   */
  eventId?: string;
  sequence?: number;
}

export interface CancelledOrders {
  header(actionId: string): string;
  count(actionId: string): number;
  /** The rows that this event contributes; for most, none. */
  rows(event: ExdateEvent): string;
}

/**
 * Surveys the chunks first, so that their orders can then be joined with their new terms one chunk
 * at a time.
 */
export async function surveyCancelledOrders(bus: Pick<Bus, "read">): Promise<CancelledOrders> {
  const chunks = new Map<string, Chunk>();
  const counts = new Map<string | undefined, number>();
  const marks = new Map<string | undefined, string>();
  const keyOf = ({ requestId, chunk }: { requestId: string; chunk: number }): string =>
    `${requestId}/${chunk}`;
  const seen = new Set<string>();

  for await (const event of readEvents(bus, ["orders-cancelled", "reentries-priced"])) {
    if (seen.has(event.id)) continue;
    seen.add(event.id);
    const chunk = chunks.get(keyOf(event.data)) ?? {};
    chunks.set(keyOf(event.data), chunk);
    if (isEvent(event, "reentries-priced")) {
      const { sequence } = event.data;
      if (sequence > (chunk.sequence ?? 0)) Object.assign(chunk, { eventId: event.id, sequence });
      continue;
    }
    const { actionId, orders } = event.data;
    chunk.heading = { ...event.data, orders: [] };
    chunk.eventId ??= event.id;
    counts.set(actionId, (counts.get(actionId) ?? 0) + orders.length);
    if (withByteOrderMark(JSON.stringify(event.data)).startsWith("\uFEFF"))
      marks.set(actionId, "\uFEFF");
  }

  return {
    header: (actionId) => (marks.get(actionId) ?? "") + CANCELLED_ORDERS_HEADER,
    count: (actionId) => counts.get(actionId) ?? 0,
    rows(event) {
      if (!isEvent(event, "orders-cancelled") && !isEvent(event, "reentries-priced")) return "";
      const { heading, eventId } = chunks.get(keyOf(event.data)) ?? {};
      if (heading === undefined || eventId !== event.id) return "";
      if (isEvent(event, "orders-cancelled")) return cancelledOrdersCsvRows(event.data);
      const { reentries } = event.data;
      return cancelledOrdersCsvRows(
        { ...heading, orders: reentries.map(({ order }) => order) },
        reentries,
      );
    },
  };
}
