import { type Bus, eventReader, type ReadOptions, topicsOf } from "@exdate/runtime";
import { type EventName, type ExdateEvent, PART_TYPE } from "@exdate/schemas";

/**
 * The named events that hold `id`, and perhaps a few others. Messages are searched as bytes first,
 * since nearly all are about something else.
 */
export async function* eventsMentioning<Name extends EventName>(
  bus: Bus,
  names: readonly Name[],
  id: string,
  options?: ReadOptions,
): AsyncIterable<ExdateEvent<Name>> {
  const read = eventReader(names);
  const quoted = JSON.stringify(id);
  for await (const delivery of bus.read(topicsOf(names), options)) {
    if (!delivery.value.includes(quoted) && !delivery.value.includes(PART_TYPE)) continue;
    const event = read(delivery);
    if (event !== undefined) yield event;
  }
}
