import { type Bus, type Delivery, decode, EVENT_NAMES, eventReader } from "@exdate/runtime";
import type { ExdateEvent, Part, Topic } from "@exdate/schemas";
import { ClientError } from "./client-error.ts";

/**
 * Turns deliveries into whole events, for a reader that may have begun in the middle of a set of
 * parts, as after a restart or a rebalance. A set's last part is sent last, so by then the others
 * are on the topic, and are read again.
 */
export function wholeEvents(
  bus: Bus,
  onError: (error: ClientError) => void,
): (delivery: Delivery) => Promise<ExdateEvent | undefined> {
  const read = eventReader(EVENT_NAMES);

  function passOver({ topic, position }: Delivery, reason: string): undefined {
    onError(new ClientError("unreadable", `${topic} at ${position}: ${reason}`));
  }

  return async (delivery) => {
    const event = read(delivery);
    if (event !== undefined) return event;
    const decoded = decode(delivery);
    if (decoded.kind === "unreadable") return passOver(delivery, decoded.reason);
    if (decoded.kind !== "part" || decoded.part.number < decoded.part.count) return undefined;
    const { setId, count } = decoded.part;
    const recovered = await recover(bus, delivery.topic, decoded.part);
    return (
      recovered ??
      passOver(
        delivery,
        `the ${count} parts of ${setId} are not all there, or do not make an event`,
      )
    );
  };
}

async function recover(bus: Bus, topic: Topic, { hash }: Part): Promise<ExdateEvent | undefined> {
  const read = eventReader(EVENT_NAMES);
  for await (const delivery of bus.read([topic])) {
    // Nearly all messages are something else, so they are searched as bytes first.
    if (!delivery.value.includes(hash) && !delivery.value.includes("data_base64")) continue;
    const decoded = decode(delivery);
    if (decoded.kind !== "part" || decoded.part.hash !== hash) continue;
    const event = read(delivery);
    if (event !== undefined) return event;
  }
  return undefined;
}
