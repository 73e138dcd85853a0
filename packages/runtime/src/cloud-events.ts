import {
  Envelope,
  EVENTS,
  type EventData,
  type EventName,
  type EventType,
  type ExdateEvent,
  PART_TYPE,
  Part,
  type Topic,
  versionOf,
  versionsOf,
} from "@exdate/schemas";
import { z } from "zod";
import { Malformed, unpack } from "./content-modes.ts";
import type { Message } from "./ports.ts";

export const EVENT_NAMES = Object.keys(EVENTS) as EventName[];
const NAMES_BY_TYPE = new Map<string, EventName>(
  EVENT_NAMES.flatMap((name) => typesOf(name).map((type) => [type, name])),
);
const MAX_ISSUES_SHOWN = 5;

const compiledSchemas = new Map<z.ZodType, z.ZodType>();

/**
 * Several times faster, with the same errors. It is made at first use, since a process reads few of
 * the types.
 */
function compiled<Schema extends z.ZodType>(schema: Schema): Schema {
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.compile(schema));
  return compiledSchemas.get(schema) as Schema;
}

/** The type under which this data is sent: the lowest version whose readers get it right. */
export function typeOf<Name extends EventName>(name: Name, data: EventData<Name>): EventType<Name> {
  return `exdate.${name}.v${versionOf(name, data)}`;
}

/** Every type under which the event may come. */
export function typesOf<Name extends EventName>(name: Name): EventType<Name>[] {
  return versionsOf(name).map((version) => `exdate.${name}.v${version}` as const);
}

/** Whether the event has this name, in whichever version. */
export function isEvent<Name extends EventName>(
  event: ExdateEvent,
  name: Name,
): event is ExdateEvent & ExdateEvent<Name> {
  return nameOf(event) === name;
}

export function nameOf(event: ExdateEvent): EventName {
  return event.type.slice("exdate.".length, -".v1".length) as EventName;
}

export interface Origin {
  readonly id: string;
  readonly source: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly author?: string | undefined;
}

export function createEvent<Name extends EventName>(
  name: Name,
  data: EventData<Name>,
  origin: Origin,
): ExdateEvent {
  return {
    specversion: "1.0",
    id: origin.id,
    source: origin.source,
    type: typeOf(name, data),
    time: new Date(origin.time).toISOString(),
    ...("isin" in data && { subject: data.isin }),
    datacontenttype: "application/json",
    ...(origin.author !== undefined && { author: origin.author }),
    data,
  } as ExdateEvent;
}

export type Decoded =
  | { readonly kind: "event"; readonly event: ExdateEvent }
  | { readonly kind: "part"; readonly part: Part }
  | { readonly kind: "skipped" }
  | {
      readonly kind: "unreadable";
      readonly reason: string;
      /** Its type is a later version of a known one, which a later release may be able to read. */
      readonly isLater?: true;
    };

/**
 * Reads a structured or a binary CloudEvent. The data of a type that is not `wanted` is left
 * unchecked, and so is an event that this process built.
 */
export function decode(
  message: Message,
  wanted: (name: EventName) => boolean = () => true,
): Decoded {
  const { built } = message;
  if (built !== undefined)
    return wanted(nameOf(built)) ? { kind: "event", event: built } : { kind: "skipped" };
  try {
    return check(unpack(message), message.topic, wanted);
  } catch (error) {
    if (error instanceof Malformed) return unreadable(error.message);
    throw error;
  }
}

function check(
  { attributes, data }: ReturnType<typeof unpack>,
  topic: Topic,
  wanted: (name: EventName) => boolean,
): Decoded {
  const envelope = compiled(Envelope).safeParse(attributes);
  if (!envelope.success)
    return unreadable(`the message is not a CloudEvent 1.0: ${describe(envelope.error)}`);
  const { type } = envelope.data;

  if (type === PART_TYPE) {
    const part = Part.safeParse(data);
    return part.success
      ? { kind: "part", part: part.data }
      : unreadable(`${type}: ${describe(part.error)}`);
  }
  const name = NAMES_BY_TYPE.get(type);
  if (name === undefined) return ofUnknownType(type, topic, wanted);
  // Rights are granted by topic: whoever may announce must not be able to approve.
  if (EVENTS[name].topic !== topic)
    return unreadable(`${type} belongs on ${EVENTS[name].topic}, not on ${topic}`);
  if (!wanted(name)) return { kind: "skipped" };
  const parsed = compiled(EVENTS[name].data).safeParse(data);
  if (!parsed.success) return unreadable(`${type}: ${describe(parsed.error)}`);
  return { kind: "event", event: { ...envelope.data, data: parsed.data } as ExdateEvent };
}

function ofUnknownType(type: string, topic: Topic, wanted: (name: EventName) => boolean): Decoded {
  const stem = /^exdate\.(.+)\.v[1-9]\d*$/.exec(type)?.[1];
  const name = EVENT_NAMES.find((each) => each === stem && EVENTS[each].topic === topic);
  if (name === undefined && stem !== "part")
    return unreadable(`the event type ${JSON.stringify(type)} is not known`);
  if (name !== undefined && !wanted(name)) return { kind: "skipped" };
  const reason = `${type} is a later version than this exdate reads`;
  return { kind: "unreadable", reason, isLater: true };
}

function unreadable(reason: string): Decoded {
  return { kind: "unreadable", reason };
}

function describe({ issues }: z.ZodError): string {
  const shown = issues.slice(0, MAX_ISSUES_SHOWN).map(({ path, message }) => {
    return path.length === 0 ? message : `${path.join(".")}: ${message}`;
  });
  const more = issues.length - shown.length;
  return shown.join("; ") + (more > 0 ? `; and ${more} more` : "");
}
