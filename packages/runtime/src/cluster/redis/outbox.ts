import type { Logger } from "pino";
import type { Bus, OutboxEntry, Place } from "../../ports.ts";
import { changelogMessage, decodeEntry, entryMessages, nameEntry } from "../changelog/entries.ts";
import { byShard, scopeKey, serviceKey, shardOf } from "./keys.ts";
import type { Pass } from "./pass.ts";
import { isOvergrown, takeSnapshot } from "./snapshot.ts";
import type { Pending } from "./write.ts";

// A commit stays pending in Redis until first its changelog entry and then its messages are in
// Kafka, and its scope takes no other commit meanwhile. So whatever the world has seen, the
// changelog can restore the state that led to it.

/** After this long, a copy that is connected but frozen loses its pending commits to another. */
const LEASE_MS = 10_000;

type Settled = Pick<Pending, "scope" | "version"> & { readonly isDone: boolean };

export interface Outbox {
  /**
   * Writes the entries to the changelog, and returns the messages, which may be sent from then on.
   */
  release(pass: Pass, service: string, commits: readonly Pending[]): Promise<OutboxEntry[]>;
  /** A commit's messages share one id, and are acknowledged together. */
  acknowledge(pass: Pass, service: string, entries: readonly OutboxEntry[]): Promise<void>;
}

/** Closes the commits that are done. Returns the sizes of those scopes' logs and snapshots. */
export async function settle(
  pass: Pass,
  service: string,
  commits: readonly Settled[],
): Promise<[scope: string, logBytes: string, snapshotBytes: string | null][]> {
  const shards = byShard(commits).map(([shard, itsCommits]) => {
    const heads = itsCommits.map(({ scope }) => scopeKey({ service, scope }, "head"));
    const keys = [serviceKey(service, "versions"), serviceKey(service, "pending"), ...heads];
    const args = itsCommits.flatMap(({ scope, version, isDone }) => [
      scope,
      version,
      Number(isDone),
    ]);
    return pass.run<[string, string, string | null][]>("settle", shard, keys, args);
  });
  return (await Promise.all(shards)).flat();
}

export function createOutbox(bus: Bus, log: Logger): Outbox {
  async function close(pass: Pass, service: string, commits: readonly Settled[]): Promise<void> {
    for (const [scope, logBytes, snapshotBytes] of await settle(pass, service, commits)) {
      if (!isOvergrown(Number(logBytes), Number(snapshotBytes))) continue;
      await takeSnapshot(pass, bus, { service, scope }).catch((error) =>
        log.warn(
          { service, scope, reason: String(error) },
          "a snapshot failed, so the changelog keeps its entries",
        ),
      );
    }
  }

  return {
    async release(pass, service, commits) {
      const entries = commits.flatMap(({ scope, version, entry }) =>
        entryMessages({ service, scope }, nameEntry(version, entry), entry),
      );
      // The first confirmation runs beside the send, so that the second seldom has to ask Kafka.
      await Promise.all([bus.send(entries), pass.confirm()]);
      // Only now is it sure that a repair would see the entries. Had one begun already, on another
      // Redis or on this one, the confirmation or the closing would fail.
      await pass.confirm();
      const logged = commits.map(({ scope, version, messages }) => ({
        scope,
        version,
        isDone: messages.length === 0,
      }));
      await close(pass, service, logged);
      return commits.flatMap(({ scope, version, messages }) =>
        messages.map((message) => ({ id: JSON.stringify([scope, version]), message })),
      );
    },

    async acknowledge(pass, service, entries) {
      const sent = Array.from(new Set(entries.map(({ id }) => id)), (id): Settled => {
        const [scope, version] = JSON.parse(id) as [string, number];
        return { scope, version, isDone: true };
      });
      const marks = sent.map(({ scope, version }) =>
        changelogMessage({ kind: "sent", service, scope }, `${version}`),
      );
      await Promise.all([bus.send(marks), close(pass, service, sent)]);
    },
  };
}

/**
 * Takes over a pending commit, unless another copy is still at work on it. A service commits one
 * batch at a time, so one of this process's own can only be left from a failure. `now` is by
 * Redis's clock.
 */
export async function adopt(
  pass: Pass,
  place: Place,
  pending: string,
  now: number,
): Promise<Pending | undefined> {
  const { connection } = pass;
  const [version, owner, since] = JSON.parse(pending) as [string, string, number];
  if (owner !== connection.owner && now - since < LEASE_MS && (await connection.isConnected(owner)))
    return undefined;

  const keys = [serviceKey(place.service, "pending"), scopeKey(place, "head")];
  const args = [place.scope, pending, connection.owner];
  const entry = await pass.run<Buffer | null>("adoptBuffer", shardOf(place.scope), keys, args);
  if (entry === null) return undefined;
  return {
    scope: place.scope,
    version: Number(version),
    entry,
    messages: decodeEntry(entry).messages,
  };
}
