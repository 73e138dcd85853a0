import { isUtf8 } from "node:buffer";
import { z } from "zod";
import type { Message } from "./ports.ts";

// The ways in which CloudEvents 1.0 lets an event be written: its JSON format, and the structured
// and binary modes of its Kafka binding.

const ATTRIBUTE_PREFIX = "ce_";
const JSON_MEDIA_TYPE = /^[^/]+\/([^;]*\+)?json\s*(;|$)/i;
const OTHER_EVENT_FORMAT = /^application\/cloudevents\+(?!json)/i;
const BYTE_ORDER_MARK = "\ufeff";
const Base64 = z.base64();

type Fields = Record<string, unknown>;

/** The message is no CloudEvent in JSON, for the reason given. */
export class Malformed extends Error {}

/** An event's attributes and data, both unchecked, in whichever way they were written. */
export function unpack({ value, headers = {} }: Message): { attributes: Fields; data: unknown } {
  const contentType = headers["content-type"] ?? "";
  if (OTHER_EVENT_FORMAT.test(contentType))
    throw new Malformed(`the message is ${contentType}: send application/cloudevents+json`);
  const body = parseJson("the message", value);

  // Some producers copy a structured event's attributes into the headers, so the body decides.
  if ("ce_specversion" in headers && !isStructured(body))
    return { attributes: normalised(attributesIn(headers)), data: body };
  if (Array.isArray(body))
    throw new Malformed("the message is a batch, which Kafka's binding lacks: send one event each");
  const attributes = normalised(Object.entries(body ?? {}));
  const data = dataOf(attributes);
  if (data !== attributes.data) attributes.datacontenttype = "application/json";
  return { attributes, data };
}

function isStructured(body: unknown): boolean {
  if (typeof body !== "object" || body === null) return false;
  return "specversion" in body && ("data" in body || "data_base64" in body);
}

/** A header that is null arrives empty. */
function attributesIn(headers: Readonly<Record<string, string>>): [string, string][] {
  return Object.entries(headers)
    .filter(([name, value]) => name.startsWith(ATTRIBUTE_PREFIX) && value !== "")
    .map(([name, value]) => [name.slice(ATTRIBUTE_PREFIX.length), value]);
}

/** Null means unset. RFC 3339 allows lower case and a leap second, which JavaScript does not. */
function normalised(entries: readonly [string, unknown][]): Fields {
  const attributes = Object.fromEntries(entries.filter(([, value]) => value !== null));
  if (typeof attributes.time === "string")
    attributes.time = attributes.time.toUpperCase().replace(/:59:60(\.\d+)?/, ":59:59.999");
  return attributes;
}

function dataOf({ data, data_base64: encoded, datacontenttype: type }: Fields): unknown {
  if (encoded === undefined) {
    const isText = typeof type === "string" && !JSON_MEDIA_TYPE.test(type);
    return isText && typeof data === "string" ? parseJson("data", data) : data;
  }
  if (data !== undefined) throw new Malformed("the event has both data and data_base64: give one");
  const checked = Base64.safeParse(encoded);
  if (!checked.success) throw new Malformed("data_base64 is not base64");
  return parseJson("data_base64", Buffer.from(checked.data, "base64"));
}

function parseJson(what: string, bytes: string | Buffer): unknown {
  if (typeof bytes !== "string" && !isUtf8(bytes)) throw new Malformed(`${what} is not UTF-8 text`);
  const text = bytes.toString();
  try {
    return JSON.parse(text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text);
  } catch (error) {
    throw new Malformed(`${what} is not JSON: ${(error as Error).message}`);
  }
}
