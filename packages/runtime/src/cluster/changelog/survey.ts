import { z } from "zod";
import { sha256 } from "../../parts.ts";
import type { Bus, Delivery, Mark, Place } from "../../ports.ts";
import { type Key, keyOf } from "./entries.ts";
import { FIRST_GENERATION, fromFormat1, generationOf } from "./versions.ts";

/** Enough of a value to tell two records of one key apart. */
const DIGESTED_BYTES = 64;

/** How far the changelog has been read. */
export const Checkpoint = z.object({
  /** The latest that it showed up to there. */
  generation: z.int(),
  /** By partition, the last record's offset and digest. */
  last: z.record(z.string(), z.tuple([z.int(), z.string()])),
});
export type Checkpoint = z.infer<typeof Checkpoint>;

export const BEGINNING: Checkpoint = { generation: FIRST_GENERATION, last: {} };

export interface ScopeSummary extends Place {
  /** The latest that the changelog shows. */
  version: number;
  /** The latest whose messages are known to have been sent. */
  sentThrough: number;
}

/** What a stretch of the changelog says. It holds no entry, so it grows with the scopes alone. */
export interface Survey {
  readonly from: Checkpoint;
  readonly through: Checkpoint;
  readonly scopes: Map<string, ScopeSummary>;
  readonly claims: Map<string, string>;
  /** How many records exdate did not write. */
  strangers: number;
}

export function idOf({ service, scope }: Place): string {
  return JSON.stringify([service, scope]);
}

/**
 * Reads from the checkpoint to the present end. It reads from the beginning if the checkpoint's
 * records are not where they were: they were compacted, or this Kafka is a mirror with other
 * offsets.
 */
export async function surveyFrom(bus: Bus, checkpoint: Checkpoint): Promise<Survey> {
  const survey = emptySurvey(checkpoint);
  const expected = new Map(Object.entries(checkpoint.last));
  const after = await markOf(bus, checkpoint, 0);
  for await (const record of bus.read(["changelog"], { after })) {
    const [partition, offset] = positionOf(record);
    const last = expected.get(partition);
    if (last === undefined) note(survey, record);
    else if (last[0] === offset && last[1] === digestOf(record)) expected.delete(partition);
    else break;
  }
  return expected.size === 0 ? survey : surveyFrom(bus, { ...checkpoint, last: {} });
}

/** Adds what has been written since the survey was made. */
export async function extend(bus: Bus, survey: Survey): Promise<void> {
  for await (const record of recordsAfter(bus, survey.through)) note(survey, record);
}

export async function* recordsAfter(bus: Bus, checkpoint: Checkpoint): AsyncIterable<Delivery> {
  yield* bus.read(["changelog"], { after: await markOf(bus, checkpoint, 1) });
}

/** Whether any service has committed or claimed anything. */
export async function showsWork(bus: Bus): Promise<boolean> {
  for await (const record of bus.read(["changelog"]))
    if (keyOf(record)?.kind !== "generation") return true;
  return false;
}

function emptySurvey(from: Checkpoint): Survey {
  const through = { ...from, last: { ...from.last } };
  return { from, through, scopes: new Map(), claims: new Map(), strangers: 0 };
}

async function markOf(bus: Bus, { last }: Checkpoint, skipped: number): Promise<Mark> {
  const partitions = [...(await bus.mark(["changelog"])).keys()];
  return new Map(
    partitions.flatMap((id) => {
      const offset = last[id.slice(id.lastIndexOf("/") + 1)]?.[0];
      return offset === undefined ? [] : [[id, offset + skipped]];
    }),
  );
}

function positionOf({ position }: Delivery): [partition: string, offset: number] {
  const [partition = "", offset] = position.split(":");
  return [partition, Number(offset)];
}

function digestOf({ key, value }: Delivery): string {
  return sha256(`${key}\n${value.slice(0, DIGESTED_BYTES).toString()}`).slice(0, 16);
}

function note(survey: Survey, record: Delivery): void {
  const [partition, offset] = positionOf(record);
  survey.through.last[partition] = [offset, digestOf(record)];
  const key = keyOf(record);
  if (key === undefined) survey.strangers++;
  else noteKey(survey, key, record.value);
}

function noteKey(survey: Survey, key: Key, value: Delivery["value"]): void {
  const { through, scopes, claims } = survey;
  if (key.kind === "claim") return void claims.set(key.name, value.toString());
  if (key.kind === "generation") {
    const generation = key.format === 1 ? fromFormat1(key.generation) : key.generation;
    through.generation = Math.max(through.generation, generation);
    return;
  }
  // An entry's parts are sent in order, and it counts only once the last has come.
  if (key.kind === "entry" && key.part < key.parts) return;
  const { service, scope } = key;
  const summary = scopes.get(idOf(key)) ?? { service, scope, version: 0, sentThrough: 0 };
  const version = key.kind === "entry" ? key.version : Number(value.toString()) || 0;
  summary.version = Math.max(summary.version, version);
  if (key.kind === "sent") summary.sentThrough = Math.max(summary.sentThrough, version);
  scopes.set(idOf(key), summary);
  through.generation = Math.max(through.generation, generationOf(version));
}
