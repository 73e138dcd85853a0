import type { z } from "zod";
import { createEvent, EVENT_NAMES, typesOf } from "../../packages/runtime/src/cloud-events.ts";
import { sha256 } from "../../packages/runtime/src/parts.ts";
import {
  EVENTS,
  type EventName,
  type ExdateEvent,
  PART_TYPE,
  Part,
  type Topic,
} from "../../packages/schemas/src/index.ts";
import { EXAMPLES } from "./examples.ts";

/** One type of message on the wire. An event has one for each of its versions. */
export interface MessageType {
  /** Its key in the AsyncAPI document. */
  readonly key: string;
  readonly type: string;
  /** A part travels on the topic of its event. */
  readonly topic: Topic | undefined;
  readonly summary: string;
  readonly data: z.ZodType;
  readonly examples: readonly object[];
}

const VERSION_2 = "Version 2 is sent only where a reader of version 1 would refuse or misread it.";
const ORIGIN = { source: "example", time: Date.parse("2021-06-14T16:45:00Z") };

function examplesOf(name: EventName): ExdateEvent[] {
  return (EXAMPLES[name] ?? []).map((data, index) =>
    createEvent(name, data, { ...ORIGIN, id: `${name}-${index + 1}` }),
  );
}

function versionsOf(name: EventName): MessageType[] {
  const { topic, summary, data } = EVENTS[name];
  return typesOf(name).map((type) => ({
    ...(type.endsWith(".v1")
      ? { key: name, summary }
      : { key: `${name}-v2`, summary: `${summary} ${VERSION_2}` }),
    type,
    topic,
    data,
    examples: examplesOf(name).filter((event) => event.type === type),
  }));
}

/** A small event in two parts, so that a reader can try its joining on them. */
function inTwoParts(event: ExdateEvent): object[] {
  const whole = Buffer.from(JSON.stringify(event));
  const hash = sha256(whole);
  const middle = Math.ceil(whole.length / 2);
  return [whole.subarray(0, middle), whole.subarray(middle)].map((slice, index) => {
    const [number, bytes] = [index + 1, slice.toString("base64")];
    const data: Part = { isin: event.subject, setId: event.id, number, count: 2, hash, bytes };
    return { ...event, id: `${hash}/${number}`, type: PART_TYPE, data };
  });
}

export const MESSAGE_TYPES: readonly MessageType[] = [
  ...EVENT_NAMES.flatMap(versionsOf),
  {
    key: "part",
    type: PART_TYPE,
    topic: undefined,
    summary: "One slice of an event that is too large for one message.",
    data: Part,
    examples: examplesOf("close-reported").flatMap(inTwoParts),
  },
];
