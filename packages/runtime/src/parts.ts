import { createHash } from "node:crypto";
import {
  EVENTS,
  type EventName,
  type ExdateEvent,
  PART_TYPE,
  type Part,
  type Topic,
} from "@exdate/schemas";
import { type Decoded, decode, nameOf } from "./cloud-events.ts";
import type { Message } from "./ports.ts";

/** Room for a part's envelope, whose id, source and set id may each be 500 characters long. */
const ENVELOPE_BYTES = 4096;

export function sha256(bytes: string | Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** One structured CloudEvent or, if that would be too large, its numbered parts. */
export function toMessages(
  event: ExdateEvent,
  maxMessageBytes: number,
  json = JSON.stringify(event),
): Message[] {
  const route = { topic: EVENTS[nameOf(event)].topic, key: event.subject, type: event.type };
  // A character is three bytes at most, so most events need not be measured.
  const fits = json.length * 3 <= maxMessageBytes || Buffer.byteLength(json) <= maxMessageBytes;
  if (fits) return [{ ...route, value: json }];

  const whole = Buffer.from(json);
  const hash = sha256(whole);
  // Base64 makes four bytes of three.
  const size = Math.floor(((maxMessageBytes - ENVELOPE_BYTES) * 3) / 4);
  const count = Math.ceil(whole.length / size);
  return Array.from({ length: count }, (_, index) => {
    const bytes = whole.subarray(index * size, (index + 1) * size).toString("base64");
    const data: Part = {
      isin: event.subject,
      setId: event.id,
      number: index + 1,
      count,
      hash,
      bytes,
    };
    return {
      ...route,
      value: JSON.stringify({ ...event, id: `${hash}/${data.number}`, type: PART_TYPE, data }),
    };
  });
}

/** Tells sets apart even where a sender reused a set id, or cut the same event in two ways. */
export function setKeyOf(topic: Topic, part: Part): string {
  return `${topic}/${part.hash}/${part.count}`;
}

export interface Joined {
  readonly message: Message;
  readonly decoded: Exclude<Decoded, { kind: "part" }>;
}

/** `slices` are the `bytes` of all the parts of the set, in order. */
export function join(
  topic: Topic,
  part: Part,
  slices: readonly string[],
  wanted?: (name: EventName) => boolean,
): Joined {
  const value = Buffer.concat(slices.map((slice) => Buffer.from(slice, "base64")));
  const message = { topic, key: part.isin, value };
  const decoded = sha256(value) === part.hash ? decode(message, wanted) : undefined;
  if (decoded !== undefined && decoded.kind !== "part") return { message, decoded };
  const reason = `the ${part.count} parts of ${part.setId} do not join into an event with their hash`;
  return { message, decoded: { kind: "unreadable", reason } };
}
