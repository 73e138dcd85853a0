import type { Topic } from "@exdate/schemas";
import type { Message as KafkaRecord } from "kafkajs";
import type { Delivery, Message } from "../../ports.ts";
import type { FetchedRecord } from "./library.ts";
import { type PartitionId, splitId } from "./offsets.ts";

/**
 * Holds the type of the event, or of the event that a part belongs to. Other producers need not set
 * it.
 */
const TYPE_HEADER = "exdate-type";
const STRUCTURED = "application/cloudevents+json; charset=UTF-8";
/** Lengths, offset and timestamp. */
const RECORD_OVERHEAD_BYTES = 32;

export function toRecord({ topic, key, type, headers, value }: Message): KafkaRecord {
  // Left as text, it would be measured three times before it is encoded.
  const bytes = typeof value === "string" ? Buffer.from(value) : value;
  return {
    key,
    // On the compacted topic, an empty value deletes its key.
    value: topic === "changelog" && value.length === 0 ? null : bytes,
    headers:
      type === undefined
        ? headers
        : { "content-type": STRUCTURED, [TYPE_HEADER]: type, ...headers },
  };
}

export function sizeOf({ key, value, headers = {} }: KafkaRecord): number {
  const texts = [
    key ?? "",
    value ?? "",
    ...Object.entries(headers).map(([name, text]) => `${name}: ${text}`),
  ];
  return texts.reduce((bytes, text) => bytes + Buffer.byteLength(text), RECORD_OVERHEAD_BYTES);
}

export function toDelivery(prefix: string, id: PartitionId, record: FetchedRecord): Delivery {
  const { topic, partition } = splitId(id);
  // A header may be repeated, and the last one counts.
  const headers = Object.entries(record.headers ?? {}).map(([name, all]) => [
    name,
    String([all].flat().at(-1) ?? ""),
  ]);
  const named: Record<string, string> = Object.fromEntries(headers);
  return {
    topic: topic.slice(prefix.length) as Topic,
    position: `${partition}:${record.offset}`,
    key: record.key?.toString(),
    type: named[TYPE_HEADER],
    headers: headers.length === 0 ? undefined : named,
    value: record.value ?? Buffer.alloc(0),
  };
}
