import manifest from "../../package.json" with { type: "json" };
import { TOPICS } from "../../packages/schemas/src/index.ts";
import { MESSAGE_TYPES } from "./messages.ts";

/** Their records are the store's own, and no events. */
const NOT_EVENTS = ["changelog", "generations"];
const topics = Object.entries(TOPICS).filter(([topic]) => !NOT_EVENTS.includes(topic));
/** What other systems send. */
const INPUTS = [
  "announcements",
  "decisions",
  "market-data",
  "orders",
  "order-cancellation-requested",
];

const KEY = {
  type: "string",
  description:
    "The share's ISIN. exdate partitions as Java's producer does: by murmur2 of the key, which librdkafka calls murmur2_random.",
};

const HEADERS = {
  type: "object",
  description: "exdate sets both. Other producers need set neither.",
  properties: {
    "content-type": { type: "string", description: "application/cloudevents+json; charset=UTF-8" },
    "exdate-type": {
      type: "string",
      description: "The event's type or, on a part, that of the whole event.",
    },
  },
};

function ref(pointer: string): { $ref: string } {
  return { $ref: pointer };
}

export function asyncApi(schemasFile: string): object {
  const channels = topics.map(([topic, { private: isPrivate }]) => {
    const carried = MESSAGE_TYPES.filter((message) => (message.topic ?? topic) === topic);
    const channel = {
      address: `{prefix}${topic}`,
      description: isPrivate
        ? "Private: grant rights on it sparingly."
        : "Holds no account, position or order.",
      parameters: { prefix: ref("#/components/parameters/prefix") },
      messages: Object.fromEntries(
        carried.map(({ key }) => [key, ref(`#/components/messages/${key}`)]),
      ),
    };
    return [topic, channel];
  });
  const operations = topics.map(([topic]) => {
    const action = INPUTS.includes(topic) ? "receive" : "send";
    return [`${action}-${topic}`, { action, channel: ref(`#/channels/${topic}`) }];
  });
  const components = MESSAGE_TYPES.map(({ key, type, summary, examples }) => [
    key,
    {
      name: type,
      summary,
      payload: ref(`./${schemasFile}#/definitions/${type}`),
      traits: [ref("#/components/messageTraits/keyed")],
      examples: examples.slice(0, 1).map((payload) => ({ payload })),
    },
  ]);
  return {
    asyncapi: "3.0.0",
    info: {
      title: manifest.name,
      version: manifest.version,
      description: `${manifest.description}. Events are CloudEvents 1.0, delivered at least once; a repeat has the same source and id.`,
      license: { name: manifest.license },
    },
    defaultContentType: "application/cloudevents+json",
    channels: Object.fromEntries(channels),
    operations: Object.fromEntries(operations),
    components: {
      messages: Object.fromEntries(components),
      parameters: {
        prefix: { description: "The setting EXDATE_TOPIC_PREFIX.", default: "exdate." },
      },
      messageTraits: {
        keyed: {
          headers: HEADERS,
          bindings: { kafka: { key: KEY } },
        },
      },
    },
  };
}
