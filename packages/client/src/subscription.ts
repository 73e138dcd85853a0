import { setTimeout as sleep } from "node:timers/promises";
import type { Bus, Subscription } from "@exdate/runtime";
import type { ExdateEvent, Topic } from "@exdate/schemas";
import { z } from "zod";
import { checked } from "./checked-event.ts";
import { ClientError } from "./client-error.ts";
import type { SubscribeOptions } from "./types.ts";
import { wholeEvents } from "./whole-events.ts";

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 30_000;

const Group = z
  .string()
  .regex(/^[\w.-]{1,100}$/, 'must be up to 100 letters, digits, ".", "_" or "-"');

interface Subscriber extends SubscribeOptions {
  readonly topic: Topic;
  /** Starts the group's name, so that one called "workflow" cannot take the workflow's messages. */
  readonly family: string;
}

/** The group's offset passes an event only after `handler` has resolved for it. */
export async function subscribeWhole(
  bus: Bus,
  { topic, family, group, onError = (error) => process.emitWarning(error) }: Subscriber,
  handler: (event: ExdateEvent) => void | Promise<void>,
): Promise<Subscription> {
  const name = `${family}.${checked("group", Group, group)}`;
  const stopping = new AbortController();
  const whole = wholeEvents(bus, onError);

  async function handOver(event: ExdateEvent): Promise<void> {
    for (let waitMs = FIRST_RETRY_MS; ; waitMs = Math.min(2 * waitMs, LONGEST_RETRY_MS)) {
      // A batch that rejects is not committed, and comes again at the next start.
      stopping.signal.throwIfAborted();
      try {
        return await handler(event);
      } catch (cause) {
        const message = `the handler failed on ${event.id}, and will get it again: ${cause}`;
        onError(new ClientError("handler-failed", message, { cause }));
        await sleep(waitMs, undefined, { signal: stopping.signal });
      }
    }
  }

  const subscription = await bus.subscribe(
    {
      group: name,
      topics: [topic],
      skipTypes: [],
      onGap: (gap) => onError(new ClientError("gap", gap)),
      onRefusal: (reason) => onError(new ClientError("unavailable", reason)),
    },
    async (batch) => {
      for (const delivery of batch) {
        const event = await whole(delivery);
        if (event !== undefined) await handOver(event);
      }
    },
  );

  return {
    ...subscription,
    stop() {
      stopping.abort();
      return subscription.stop();
    },
  };
}
