import { EVENTS, type EventName, type ExdateEvent, Isin, type Topic } from "@exdate/schemas";
import { decode } from "./cloud-events.ts";
import { join, setKeyOf } from "./parts.ts";
import type { Bus, Message, ReadOptions } from "./ports.ts";

/** A repeated part starts a set that never completes, so the oldest sets give way. */
const MAX_OPEN_SETS = 256;

export function topicsOf(names: readonly EventName[]): Topic[] {
  return [...new Set(names.map((name) => EVENTS[name].topic))];
}

/**
 * Whether its key alone shows that a message is of none of these shares, so that it need not be
 * opened. Another producer's message may have any key, or none.
 */
export function isOfOtherShare({ key = "" }: Message, shares: ReadonlySet<string>): boolean {
  return !shares.has(key) && Isin.safeParse(key).success;
}

/**
 * Turns messages into whole events, joining parts in memory. What is unreadable or not named gives
 * nothing.
 */
export function eventReader<Name extends EventName>(
  names: readonly Name[],
): (message: Message) => ExdateEvent<Name> | undefined {
  const wanted = (name: EventName): boolean => names.includes(name as Name);
  const sets = new Map<string, Map<number, string>>();

  return (message) => {
    let decoded = decode(message, wanted);
    if (decoded.kind === "part") {
      const { part } = decoded;
      const key = setKeyOf(message.topic, part);
      const set = (sets.get(key) ?? new Map<number, string>()).set(part.number, part.bytes);
      sets.delete(key);
      if (set.size < part.count) {
        sets.set(key, set);
        if (sets.size > MAX_OPEN_SETS) sets.delete(sets.keys().next().value ?? key);
        return undefined;
      }
      const slices = Array.from({ length: part.count }, (_, index) => set.get(index + 1) ?? "");
      decoded = join(message.topic, part, slices, wanted).decoded;
    }
    return decoded.kind === "event" ? (decoded.event as ExdateEvent<Name>) : undefined;
  };
}

/**
 * The named events on the bus, oldest first within a topic and share. A repeat comes again, with
 * the same id.
 */
export async function* readEvents<Name extends EventName>(
  bus: Pick<Bus, "read">,
  names: readonly Name[],
  options?: ReadOptions,
): AsyncIterable<ExdateEvent<Name>> {
  const read = eventReader(names);
  for await (const delivery of bus.read(topicsOf(names), options)) {
    const event = read(delivery);
    if (event !== undefined) yield event;
  }
}
