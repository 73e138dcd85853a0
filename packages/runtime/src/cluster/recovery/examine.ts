import { FORMAT, refuseLaterFormat } from "../../format.ts";
import type { Bus } from "../../ports.ts";
import { SetupError } from "../../setup-error.ts";
import {
  BEGINNING,
  Checkpoint,
  type ScopeSummary,
  type Survey,
  showsWork,
  surveyFrom,
} from "../changelog/survey.ts";
import { fromFormat1 } from "../changelog/versions.ts";
import type { RedisConnection } from "../redis/connection.ts";
import {
  claimField,
  HOME_SHARD,
  MARK_KEY,
  REPAIRER_KEY,
  SHARDS,
  STORE_KEY,
  serviceKey,
  shardOf,
} from "../redis/keys.ts";
import { pagesOf } from "../redis/rows.ts";

// Redis keeps a checkpoint: all that the changelog had before it was found in this Redis. A backup
// or a replica holds Redis as it was at one moment, checkpoint included. So comparing the rest of
// the changelog is exact, and costs only what was written since that moment.

/** What a repair puts in place of the shards' marks, followed by " by " and an id of its own. */
export type Depth = "repairing" | "rebuilding";

export type Verdict = {
  /** The home shard's, as it was seen. */
  readonly mark: string | null;
} & (
  | {
      readonly kind: "in step";
      readonly generation: number;
      readonly checkpoint: Checkpoint;
      /** Why a new generation must begin before anything is written, if it must. */
      readonly change: string | undefined;
    }
  | { readonly kind: "new" | "empty" | "behind" | "under repair" }
  | { readonly kind: "partly repaired"; readonly depth: Depth }
);

interface Head {
  readonly marks: readonly (string | null)[];
  readonly fields: Readonly<Record<string, string>>;
  readonly repairer: string | null;
}

/** Compares Redis with the changelog since the checkpoint or, if `wholly`, with all of it. */
export async function examine(redis: RedisConnection, bus: Bus, wholly = false): Promise<Verdict> {
  for (let head = await readHead(redis); ; ) {
    const verdict = await judge(redis, bus, head, wholly);
    // Another copy may have begun or ended a repair meanwhile.
    const again = await readHead(redis);
    if (again.marks.join() === head.marks.join()) return verdict;
    head = again;
  }
}

async function readHead({ keyIn, use, address }: RedisConnection): Promise<Head> {
  const keys = [keyIn(HOME_SHARD, REPAIRER_KEY), ...SHARDS.map((shard) => keyIn(shard, MARK_KEY))];
  const [repairer = null, ...marks] = await use((redis) => redis.mget(keys));
  const fields = await use((redis) => redis.hgetall(keyIn(HOME_SHARD, STORE_KEY)));
  refuseLaterFormat(`the store in Redis at ${address}`, Number(fields.format ?? 0));
  return { marks, fields, repairer };
}

async function judge(
  redis: RedisConnection,
  bus: Bus,
  { marks, fields, repairer }: Head,
  wholly: boolean,
): Promise<Verdict> {
  const mark = marks[HOME_SHARD] ?? null;
  if (repairer !== null && repairer !== redis.owner && (await redis.isConnected(repairer)))
    return { mark, kind: "under repair" };
  if (marks.includes(null)) return { mark, kind: (await showsWork(bus)) ? "empty" : "new" };
  if (marks.some((each) => each !== mark) || Number.isNaN(Number(mark))) {
    const depth = mark?.startsWith("repairing") ? "repairing" : "rebuilding";
    return { mark, kind: "partly repaired", depth };
  }

  const survey = await surveyFrom(bus, wholly ? BEGINNING : checkpointIn(fields.checkpoint));
  if (fields.hasLogged !== undefined && Object.keys(survey.through.last).length === 0) {
    throw new SetupError(
      `Redis at ${redis.address} holds a store whose changelog is not in this Kafka: check the brokers, or use another topic prefix`,
    );
  }
  const generation = fields.format === "1" ? fromFormat1(Number(mark)) : Number(mark);
  if (await isBehind(redis, survey, generation)) return { mark, kind: "behind" };
  const change = changeOf(fields, await redis.serverId());
  return { mark, kind: "in step", generation, checkpoint: survey.through, change };
}

function changeOf({ format, server }: Head["fields"], serverId: string): string | undefined {
  if (Number(format) !== FORMAT) return `has format ${format}`;
  return server === serverId ? undefined : "has restarted or failed over";
}

export function checkpointIn(field: string | null | undefined): Checkpoint {
  return field ? Checkpoint.parse(JSON.parse(field)) : BEGINNING;
}

/** Redis is read after the changelog, since a commit reaches it first. */
async function isBehind(
  redis: RedisConnection,
  survey: Survey,
  generation: number,
): Promise<boolean> {
  if (survey.through.generation > generation) return true;
  const storeKey = redis.keyIn(HOME_SHARD, STORE_KEY);
  for (const name of survey.claims.keys())
    if (!(await redis.use((client) => client.hexists(storeKey, claimField(name))))) return true;
  return (await compare(redis, survey)).some(({ stored, version }) => stored < version);
}

export interface Comparison extends ScopeSummary {
  /** The scope's version in Redis. */
  readonly stored: number;
}

export async function compare(
  { keyIn, use }: RedisConnection,
  { scopes }: Survey,
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const page of pagesOf([...scopes.values()])) {
    const compared = page.map(async (summary) => {
      const versions = keyIn(shardOf(summary.scope), serviceKey(summary.service, "versions"));
      const stored = Number(await use((redis) => redis.hget(versions, summary.scope)));
      return { ...summary, stored };
    });
    comparisons.push(...(await Promise.all(compared)));
  }
  return comparisons;
}
