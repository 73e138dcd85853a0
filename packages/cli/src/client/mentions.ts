import { type Bus, eventReader, topicsOf } from "@exdate/runtime";
import { type EventName, type ExdateEvent, PART_TYPE } from "@exdate/schemas";

/**
 * The named events that hold `id`, and perhaps a few others, from the oldest on. With `waitMs` it waits that long for
 * more. Messages are searched as bytes first, since nearly all are about something else.
 */
export async function* eventsMentioning<Name extends EventName>(
  bus: Bus,
  names: readonly Name[],
  id: string,
  waitMs?: number,
): AsyncIterable<ExdateEvent<Name>> {
  const read = eventReader(names);
  const quoted = JSON.stringify(id);
  const followUntil = waitMs === undefined ? undefined : AbortSignal.timeout(waitMs);
  for await (const delivery of bus.read(topicsOf(names), { followUntil })) {
    if (!delivery.value.includes(quoted) && !delivery.value.includes(PART_TYPE)) continue;
    const event = read(delivery);
    if (event !== undefined) yield event;
  }
}
