import { createHandOver } from "../../hand-over.ts";
import type { Bus, Delivery } from "../../ports.ts";

/**
 * For services that share a process. A message can be fetched before its sender has heard its
 * offset, so it is known by its whole text.
 */
export function handingOver(bus: Bus): Bus {
  const handOver = createHandOver<string>();

  function withEvent(delivery: Delivery): Delivery {
    const sent = handOver.isEmpty() ? undefined : handOver.take(delivery.value.toString());
    return sent?.topic === delivery.topic ? { ...delivery, built: sent.built } : delivery;
  }

  return {
    ...bus,
    send(messages) {
      for (const message of messages)
        if (typeof message.value === "string") handOver.keep(message.value, message);
      return bus.send(messages);
    },
    async subscribe(interest, handle) {
      const subscription = await bus.subscribe(interest, (batch) => handle(batch.map(withEvent)));
      const leave = handOver.join(interest);
      return { ...subscription, stop: () => subscription.stop().finally(leave) };
    },
  };
}
