import { randomUUID } from "node:crypto";
import type { Logger } from "pino";
import { FORMAT } from "../../format.ts";
import type { Bus } from "../../ports.ts";
import { changelogMessage } from "../changelog/entries.ts";
import { Gap } from "../changelog/lineage.ts";
import { extend, type Survey, surveyFrom } from "../changelog/survey.ts";
import type { RedisConnection } from "../redis/connection.ts";
import {
  claimField,
  HOME_SHARD,
  loggedField,
  MARK_KEY,
  REPAIRER_KEY,
  SHARDS,
  STORE_KEY,
} from "../redis/keys.ts";
import { createPass, type Pass } from "../redis/pass.ts";
import { checkpointIn, type Depth } from "./examine.ts";
import { type Fence, readFence } from "./fence.ts";
import { catchUp, type Restored, restoreAll } from "./restore.ts";

/** After this long without a sign of life, a repairer that is connected but frozen is replaced. */
const LEASE_MS = 30_000;
const RENEWAL_MS = 5000;

export interface Repair {
  /** The home shard's mark, as it was when the need was seen. */
  readonly mark: string | null;
  /** `repairing` adds what Redis lacks since its checkpoint; `rebuilding` replaces all of it. */
  readonly depth: Depth;
  readonly log: Logger;
}

/**
 * Starts a generation on this Redis, in step with the changelog. Undefined if another process has
 * begun to since the need was seen. May be run again after any failure.
 */
export async function repair(
  redis: RedisConnection,
  bus: Bus,
  { mark: seen, depth, log }: Repair,
): Promise<Restored[] | undefined> {
  // The marks come first. From here on no copy on this Redis, running or frozen, can finish a
  // commit. The format is raised with them, so a copy of an earlier release does not come back.
  const mark = `${depth} by ${randomUUID()}`;
  const fields = ["format", FORMAT];
  if (!(await replaceMarks(redis, { seen, mark, repairer: redis.owner, fields }))) return undefined;

  const repairerKey = redis.keyIn(HOME_SHARD, REPAIRER_KEY);
  const renew = (): Promise<unknown> =>
    redis.use((client) => client.pexpire(repairerKey, LEASE_MS)).catch(() => undefined);
  const renewing = setInterval(renew, RENEWAL_MS).unref();
  try {
    const { survey, fence, generation } = await beginGeneration(redis, bus, depth);
    if (survey.strangers > 0)
      log.warn({ count: survey.strangers }, "passing over strangers' messages in the changelog");
    const pass = createPass(redis, { generation, mark }, { isCurrent: fence.holds });
    const restore = depth === "repairing" ? catchUp : restoreAll;
    const restored = await restore(pass, survey, { bus, log });
    return (await reopen(pass, mark, survey)) ? restored : undefined;
  } catch (error) {
    // This Redis holds a commit that the changelog went on without, as an old primary can.
    if (error instanceof Gap && depth === "repairing")
      return await repair(redis, bus, { mark, depth: "rebuilding", log });
    throw error;
  } finally {
    clearInterval(renewing);
  }
}

/** Once this resolves, the survey shows every commit of earlier generations that counts. */
async function beginGeneration(
  redis: RedisConnection,
  bus: Bus,
  depth: Depth,
): Promise<{ survey: Survey; fence: Fence; generation: number }> {
  const storeKey = redis.keyIn(HOME_SHARD, STORE_KEY);
  const checkpoint = checkpointIn(await redis.use((client) => client.hget(storeKey, "checkpoint")));
  const from = depth === "repairing" ? checkpoint : { ...checkpoint, last: {} };
  const survey = await surveyFrom(bus, from);
  for (;;) {
    // Each rival names its generation before it raises the fence, so the winners' numbers differ.
    const standing = await readFence(bus);
    await extend(bus, survey);
    const generation = survey.through.generation + 1;
    await bus.send([changelogMessage({ kind: "generation", generation }, "begun")]);
    const fence = await standing.raise(generation);
    if (fence === undefined) continue;
    await extend(bus, survey);
    return { survey, fence, generation };
  }
}

async function reopen(pass: Pass, seen: string, { claims, through }: Survey): Promise<boolean> {
  const { connection, generation } = pass;
  await pass.confirm();
  const fields = [
    ...["hasLogged", 1, "server", await connection.serverId()],
    ...["checkpoint", JSON.stringify(through)],
    ...[...claims].flatMap(([name, value]) => [claimField(name), value, loggedField(name), 1]),
  ];
  return replaceMarks(connection, { seen, mark: `${generation}`, repairer: "", fields });
}

interface Marking {
  readonly seen: string | null;
  readonly mark: string;
  /** Empty once the repair is over. */
  readonly repairer: string;
  /** Names and values in turn, for the store's own hash. */
  readonly fields: readonly (string | number)[];
}

/** False if the marks are no longer as they were seen. */
async function replaceMarks(
  { keyIn, script }: RedisConnection,
  { seen, mark, repairer, fields }: Marking,
): Promise<boolean> {
  const keys = [
    keyIn(HOME_SHARD, STORE_KEY),
    keyIn(HOME_SHARD, REPAIRER_KEY),
    ...SHARDS.map((shard) => keyIn(shard, MARK_KEY)),
  ];
  const args = [seen ?? "", mark, repairer, LEASE_MS, ...fields];
  return (await script("replaceMarks", keys, args)) === 1;
}
