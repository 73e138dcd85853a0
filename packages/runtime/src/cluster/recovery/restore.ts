import type { Logger } from "pino";
import { sha256 } from "../../parts.ts";
import type { Bus, Message } from "../../ports.ts";
import { encodeEntry } from "../changelog/entries.ts";
import { type Lineage, lineageOf, stateOf } from "../changelog/lineage.ts";
import type { Survey } from "../changelog/survey.ts";
import { nextVersion } from "../changelog/versions.ts";
import { outlastsRebuild, SHARDS, scopeKey, serviceKey, shardOf } from "../redis/keys.ts";
import { createOutbox, settle } from "../redis/outbox.ts";
import type { Pass } from "../redis/pass.ts";
import { register } from "../redis/snapshot.ts";
import { NO_OWNER, write } from "../redis/write.ts";
import { type Comparison, compare } from "./examine.ts";
import { stage, stagedFor, unstage } from "./staging.ts";

const SCAN_COUNT = 1000;

/** What was restored of one scope. */
export interface Restored {
  readonly service: string;
  readonly rows: number;
  readonly timers: number;
  /** Messages that were committed and may be on no topic. The service sends them. */
  readonly unsent: number;
}

interface Means {
  readonly bus: Bus;
  readonly log: Logger;
}

/**
 * Adds to each scope the commits that it lacks. As after a crash, a message that is not known to
 * have left is sent again. Rejects with a `Gap` if those commits do not build on what Redis holds.
 */
export async function catchUp(pass: Pass, survey: Survey, means: Means): Promise<Restored[]> {
  const scopes = await compare(pass.connection, survey);
  // An old copy of Redis may hold as pending what was sent long ago.
  const sent = scopes.filter(({ stored, sentThrough }) => stored > 0 && stored === sentThrough);
  for (const service of new Set(sent.map(({ service }) => service))) {
    const commits = sent
      .filter((scope) => scope.service === service)
      .map(({ scope, stored }) => ({ scope, version: stored, isDone: true }));
    await settle(pass, service, commits);
  }
  const behind = scopes.filter(({ stored, version }) => stored < version);
  return restoreGroups(pass, await stage(pass, means.bus, survey.from, behind), () => true, means);
}

/** Replaces all that Redis holds, but not before the changelog is known to have no gap. */
export async function restoreAll(pass: Pass, survey: Survey, means: Means): Promise<Restored[]> {
  const scopes = [...survey.scopes.values()].map((summary) => ({ ...summary, stored: 0 }));
  const groups = await stage(pass, means.bus, survey.from, scopes);
  const unseen = new Set<string>();
  const topics = new Set<Message["topic"]>();
  for (const group of groups) {
    for (const lineage of await Promise.all(group.map((scope) => stagedLineage(pass, scope)))) {
      for (const { topic, value } of lineage?.unconfirmed ?? []) {
        unseen.add(sha256(value));
        topics.add(topic);
      }
    }
  }
  // A copy may have sent its messages and lost Redis before it could say so. The topics tell.
  if (topics.size > 0)
    for await (const { value } of means.bus.read([...topics])) unseen.delete(sha256(value));
  await erase(pass);
  return restoreGroups(pass, groups, ({ value }) => unseen.has(sha256(value)), means);
}

async function stagedLineage(pass: Pass, scope: Comparison): Promise<Lineage | undefined> {
  return lineageOf(await stagedFor(pass, scope), scope);
}

async function erase(pass: Pass): Promise<void> {
  const { keyIn, use } = pass.connection;
  for (const shard of SHARDS) {
    const start = keyIn(shard, "");
    let cursor = "0";
    do {
      const [next, found] = await use((redis) =>
        redis.scan(cursor, "MATCH", `${start}*`, "COUNT", SCAN_COUNT),
      );
      const keys = found.map((key) => key.slice(start.length));
      const doomed = keys.filter((key) => !outlastsRebuild(key));
      if (doomed.length > 0) await pass.run("erase", shard, doomed);
      cursor = next;
    } while (cursor !== "0");
  }
}

async function restoreGroups(
  pass: Pass,
  groups: readonly Comparison[][],
  isUnsent: (message: Message) => boolean,
  means: Means,
): Promise<Restored[]> {
  const restored: Restored[] = [];
  for (const group of groups) {
    const lineages = await Promise.all(group.map((scope) => stagedLineage(pass, scope)));
    await unstage(pass, group);
    const restoring = group.flatMap((scope, index) => {
      const lineage = lineages[index];
      if (lineage === undefined) return [];
      return restore(pass, scope, lineage, lineage.unconfirmed.filter(isUnsent), means);
    });
    restored.push(...(await Promise.all(restoring)));
  }
  return restored;
}

/**
 * As one commit of the new generation, whose entry names the version that was restored, and so
 * outranks any straggler.
 */
async function restore(
  pass: Pass,
  { service, scope, stored }: Comparison,
  lineage: Lineage,
  messages: readonly Message[],
  { bus, log }: Means,
): Promise<Restored> {
  const place = { service, scope };
  const { isWhole, names, entries } = lineage;
  if (isWhole && stored > 0) {
    const keys = [
      ...(["versions", "due", "pending"] as const).map((kind) => serviceKey(service, kind)),
      ...(["timers", "rows", "keys", "inbox", "head"] as const).map((kind) =>
        scopeKey(place, kind),
      ),
    ];
    await pass.run("forget", shardOf(scope), keys, [scope]);
  }

  const version = nextVersion(lineage.version, pass.generation);
  const entry = encodeEntry({ parent: lineage.version, inbox: [], rows: [], timers: [], messages });
  const change = { ...stateOf(lineage), version: isWhole ? 0 : stored };
  const commit = { scope, version, entry, messages, change };
  if ((await write(pass, service, [commit], NO_OWNER)).length === 0)
    throw new Error(`${service}'s ${scope} changed while Redis was being repaired`);

  const sizes = entries.map(({ length }) => length);
  const snapshotBytes = isWhole ? sizes.shift() : undefined;
  const addedBytes = sizes.reduce((sum, bytes) => sum + bytes, 0);
  await register(pass, place, { version, snapshotBytes, addedBytes, names });
  await createOutbox(bus, log).release(pass, service, [commit]);
  const { rows, timers } = change;
  return { service, rows: rows.length, timers: timers.length, unsent: messages.length };
}
