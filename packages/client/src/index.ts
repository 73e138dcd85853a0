import { EVENT_NAMES, nameOf, publish } from "@exdate/runtime";
import { EVENTS, type EventName, type ExdateEvent } from "@exdate/schemas";
import { z } from "zod";
import { cancellationEvent, carryOut } from "./cancellation.ts";
import { checked, checkedEvent } from "./checked-event.ts";
import { asClientError, ClientError } from "./client-error.ts";
import { engineTime, type Topics } from "./engine-clock.ts";
import { subscribeWhole } from "./subscription.ts";
import {
  type Client,
  type ClientOptions,
  INPUT_NAMES,
  type SubscribeOptions,
  type Subscription,
} from "./types.ts";

export { ClientError } from "./client-error.ts";
export type {
  Cancellation,
  Client,
  ClientOptions,
  SubmitOptions,
  SubscribeOptions,
  Subscription,
} from "./types.ts";

const CANCEL_TIMEOUT_MS = 30_000;

type Subscriber = SubscribeOptions & { readonly version?: 1 | 2 };

/** Rejects, saying what to change, if Kafka or the folder cannot be used. */
export async function connect(options: ClientOptions): Promise<Client> {
  const { source = "exdate/client" } = options;
  const engine = await open(options).catch(asClientError);
  const { bus, close } = engine;
  const subscriptions: Subscription[] = [];

  return {
    async submit(name, data, origin) {
      checked("name", z.enum(INPUT_NAMES), name);
      const event = checkedEvent(name, data, { ...origin, source });
      await publish(bus, [event as ExdateEvent]).catch(asClientError);
      return event.id;
    },
    async subscribe(name: EventName, subscriber: Subscriber, handler: (event: never) => void) {
      const { topic } = EVENTS[checked("name", z.enum(EVENT_NAMES), name)];
      const { onError = (error) => process.emitWarning(error) } = subscriber;
      const version = checked("version", z.literal([1, 2]), subscriber.version ?? 1);
      const { stop } = await subscribeWhole(
        bus,
        { ...subscriber, topic, family: `client.${name}` },
        (event) => {
          if (nameOf(event) !== name) return;
          const isReadable = version === 2 || event.type.endsWith(".v1");
          return isReadable ? handler(event as never) : onError(tooNew(event));
        },
      ).catch(asClientError);
      subscriptions.push({ stop });
      return { stop };
    },
    async cancel(cancellation, { timeoutMs = CANCEL_TIMEOUT_MS } = {}) {
      const { now } = await engineTime(engine).catch(asClientError);
      return carryOut(bus, cancellationEvent(cancellation, source, now), timeoutMs).catch(
        asClientError,
      );
    },
    async close() {
      await Promise.all(subscriptions.splice(0).map(({ stop }) => stop()));
      await close();
    },
  };
}

function tooNew({ id, type }: ExdateEvent): ClientError {
  const message =
    `${id} is passed over: it is an ${type}, which a reader of version 1 would get wrong. ` +
    "Subscribe with version: 2 to receive such events";
  return new ClientError("unreadable", message);
}

async function open(options: ClientOptions): Promise<Topics & { close(): Promise<void> }> {
  if ("data" in options) {
    if (!options.data) throw new ClientError("invalid", "data must name a folder");
    const { openEmbedded } = await import("@exdate/runtime/embedded");
    return openEmbedded(options.data, { mustExist: true });
  }
  const { brokers, prefix = "exdate.", tls, sasl } = options;
  if (!Array.isArray(brokers) || brokers.length === 0) {
    throw new ClientError("invalid", "give brokers, as a list of host:port, or a data folder");
  }
  const { openKafka } = await import("@exdate/runtime/kafka");
  return openKafka({ brokers, prefix, tls, sasl });
}
